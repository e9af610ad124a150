import { useComputed } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { Button } from "../../ui/Button";
import { closeAllSheets } from "../../ui/sheets";
import { openPage, type Page } from "../frame/PageButtons";
import { DEBRIEF, RADIO } from "./pages";
import { callsOn, captioned, hasLogged, onShow } from "./radio";
import { speakNew } from "./voice";
import "./drills.css";

/** On every screen of a drill. Its height never changes, so that a radio call moves no button. */
export function DrillBanner({ board }: { board: Board }) {
  const session = useSession();
  const { board: openBoard, callMayday, now, ownCrew, workspace } = session;
  const calls = useComputed(() => {
    const listener = { role: workspace.value.role, crew: ownCrew.value?.id };
    return openBoard.value ? callsOn(openBoard.value, listener) : [];
  });
  const line = useComputed(() => {
    const call = onShow(calls.value, now());
    return call ? captioned(call) : "Nobody outside this drill is alarmed.";
  });
  useEffect(() => speakNew(session, calls.value), [calls.value]);
  const over = (hasLogged(board, "drill.ended") || board.closed_ms !== undefined) && DEBRIEF.when?.(session);
  return (
    <section class="banner drill" aria-label="DRILL">
      <div class={over ? "drill-radio over" : "drill-radio"}>
        <p>
          <strong>DRILL </strong>
          <span role="log">{over ? "Over" : line}</span>
        </p>
        {!over && calls.value.length > 0 && (
          <button type="button" aria-label="Radio calls" onClick={() => show(RADIO)} />
        )}
      </div>
      {!!over && (
        <Button tone="main" onClick={() => show(DEBRIEF)}>
          Debrief
        </Button>
      )}
      <Button tone="danger" class="real-mayday" onClick={() => callMayday(true)}>
        Real Mayday
      </Button>
    </section>
  );
}

function show(page: Page): void {
  closeAllSheets();
  openPage(page);
}
