import { useSession } from "../../app/context";
import { loneThreat } from "../../incident/alerts/view";
import type { Board } from "../../incident/board";
import { maydayChannels, otherTraffic } from "../../incident/mayday/channels";
import { headline } from "../../incident/mayday/report";
import { missingText } from "../../incident/mayday/unnamed";
import { listed } from "../../incident/mayday/who";
import { dispatchPrompts } from "../../incident/prompts/next";
import { waitingForDispatch } from "../../incident/resources/waiting";
import { count, joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Section } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { byUrgency, IncidentButton } from "../details/IncidentButton";
import { DETAILS } from "../details/pages";
import { Elapsed } from "../frame/Clock";
import { Frame } from "../frame/Frame";
import { Header } from "../frame/Header";
import { openPage } from "../frame/PageButtons";
import { VictimPanel } from "../mayday/VictimPanel";
import { NextCard } from "../prompts/NextCard";
import { FindButton } from "../radios/FindSheet";
import { Requests, ResourcesSheet } from "../resources/ResourcesSheet";
import { TaskForceSheet } from "../task-force/TaskForceSheet";
import { Timeline } from "../timeline/later";
import { StepsAtAGlance } from "./StepsAtAGlance";
import "./dispatch.css";

/** A desk's view: every open incident, and the dispatcher's own steps for the one that is picked. */
export function DispatchView() {
  const { board: openBoard, focusedAmong, showMayday, sitAt, startIncident, underWay } = useSession();
  const board = openBoard.value;
  const open = byUrgency(underWay.value)
    .filter((each) => !each.drill || each === board)
    .sort((a, b) => claimOnDesk(b) - claimOnDesk(a));
  const mayday = board && focusedAmong(board.openMaydays);
  const header = mayday ? (
    <Header
      flag={board.openMaydays.length > 1 ? `${board.openMaydays.length} MAYDAYS` : "MAYDAY"}
      title={joined([board.counts.missing > 1 ? missingText(board) : headline(board, mayday), board.name])}
      subtitle={joined([
        `Mayday on ${listed(maydayChannels(board)) || "a channel not yet given"}`,
        otherTraffic(board, mayday),
      ])}
      tone="mayday"
      alert
      clock={<Elapsed since_ms={mayday.time_ms} />}
    />
  ) : (
    <Header title="Dispatch" subtitle={count(open.length, "open incident")} />
  );
  const actions = (
    <>
      <Button
        onClick={() => {
          startIncident("dispatch");
          openPage(DETAILS);
        }}
      >
        New incident
      </Button>
      <Button disabled={!board} onClick={() => openSheet(<ResourcesSheet />)}>
        Resources
      </Button>
      {board?.guideline.task_force && (
        <Button onClick={() => openSheet(<TaskForceSheet />)}>Task force</Button>
      )}
    </>
  );
  return (
    <Frame
      name={`dispatch ${board?.id} ${!mayday}`}
      header={header}
      // The list has every victim here, and a banner that came or went would move its rows.
      shows={(alarm) => !!board?.openMaydays.some((each) => each === alarm.mayday)}
      actions={actions}
      class={mayday ? "dispatch in-mayday" : "dispatch"}
    >
      <div class="stack">
        <Section title="Open incidents">
          {open.map((each) => (
            <IncidentButton
              key={each.id}
              board={each}
              chosen={each === board}
              wants={wantOf(each)}
              onClick={() => sitAt(each === board ? undefined : each.id, "dispatch")}
            />
          ))}
        </Section>
        <p class="small muted">
          Heard a Mayday on another channel? Pick its incident and tap MAYDAY. With none picked, it opens a
          new one.
        </p>
      </div>
      {board && (
        <>
          <Steps board={board} />
          <div class="stack">
            {mayday ? (
              <VictimPanel
                key={board.id}
                board={board}
                mayday={mayday}
                onMayday={({ id }) => showMayday(id)}
              />
            ) : (
              <Timeline board={board} />
            )}
          </div>
        </>
      )}
    </Frame>
  );
}

/** What the incident waits for dispatch to do, apart from a Mayday's steps. */
function wantOf(board: Board): string | undefined {
  const isThreatened = board.alerts.some(
    ({ open, acknowledged, raised }) => open && !acknowledged && raised.data.kind === "duress",
  );
  return isThreatened ? "Police wanted" : waitingForDispatch(board)[0]?.title;
}

function claimOnDesk(board: Board): number {
  if (board.drill) return 0;
  return board.openMaydays.length > 0 ? 2 : Number(!!wantOf(board));
}

function Steps({ board }: { board: Board }) {
  const { now } = useSession();
  const [next] = dispatchPrompts(board, now());
  return (
    <div class="stack">
      <NextCard
        prompt={next}
        about={joined([next?.about, !loneThreat(board) && board.name])}
        idle="Nothing is due."
      />
      <FindButton />
      <StepsAtAGlance board={board} next={next?.key} />
      <Requests board={board} />
    </div>
  );
}
