import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { mark, reopenMayday } from "../../incident/mayday/actions";
import { maybeSameAs } from "../../incident/mayday/maybeSame";
import { radioCalls } from "../../incident/mayday/radio";
import { headline } from "../../incident/mayday/report";
import { possibleTwins } from "../../incident/mayday/suspects";
import { missingText } from "../../incident/mayday/unnamed";
import type { Mayday } from "../../incident/mayday/view";
import { maydayName } from "../../incident/mayday/who";
import { Button } from "../../ui/Button";
import { Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { withBoard } from "../frame/withBoard";
import { UndoButton } from "../timeline/UndoButton";
import { CallLine } from "./CallLine";
import { EndMayday, maydayState } from "./EndMayday";
import { SameSheet } from "./SameSheet";
import "./calls.css";

/**
 * Every call of the incident, or of one Mayday. A Mayday keeps its place when it ends or is back-dated,
 * so that no button passes to another.
 */
export const CallsSheet = withBoard<{ mayday?: string }>(({ board, mayday: only }) => {
  const maydays = board.maydays.filter(({ id, calls }) => !only || id === only || calls.includes(only));
  return (
    <Sheet wide title="Calls" subtitle={missingText(board)} footer={<UndoButton />}>
      {maydays.map((mayday) => (
        <MaydayCalls key={mayday.id} board={board} mayday={mayday} />
      ))}
      {maydays.length === 0 && "No Mayday has been called."}
    </Sheet>
  );
});

function MaydayCalls({ board, mayday }: { board: Board; mayday: Mayday }) {
  const { record, workspace } = useSession();
  const name = `${maydayName(board, mayday)}: ${headline(board, mayday)}`;
  const twins = maybeSameAs(board.openMaydays, mayday);
  return (
    <section class="card stack calls" aria-label={name}>
      <h3 class="spread">
        <span class={mayday.open ? "strong bad" : "strong"}>{name} </span>
        {!mayday.open && <span class="small muted">{maydayState(mayday)}</span>}
      </h3>
      <ol class="stack" aria-label="Calls">
        {radioCalls(board, mayday).map((call) => (
          <CallLine key={call.id} board={board} mayday={mayday} call={call} />
        ))}
      </ol>
      <div class="calls-actions">
        <Button disabled={!mayday.open} onClick={() => record(mark(mayday, "mayday.repeated"))}>
          Heard it again
        </Button>
        <Button
          tone={twins.length > 0 ? "act" : undefined}
          disabled={possibleTwins(board, mayday).length === 0}
          hint={twins.length > 0 && `as ${twins.map((twin) => maydayName(board, twin)).join(", ")}`}
          onClick={() => openSheet(<SameSheet mayday={mayday.id} />)}
        >
          {twins.length > 0 ? "Possibly the same" : "Same as another?"}
        </Button>
        {mayday.open && workspace.value.role === "command" && <EndMayday mayday={mayday} />}
        {!mayday.open && (
          <Button hint="on its first clock" onClick={() => record(reopenMayday(mayday))}>
            Reopen this Mayday
          </Button>
        )}
      </div>
    </section>
  );
}
