import { callForPolice, guidelineInForce, sitAt } from "../../app/incidents";
import { record } from "../../app/record";
import { board, ownCrew, seat } from "../../app/session";
import { play } from "../../device/sound";
import { theme } from "../../device/theme";
import type { Board } from "../../incident/board";
import { close } from "../../incident/life/actions";
import { Button } from "../../ui/Button";
import { HoldButton } from "../../ui/HoldButton";
import { Mark } from "../../ui/Mark";
import { Section, Sheet } from "../../ui/Sheet";
import { closeAllSheets } from "../../ui/sheets";
import { UndoButton } from "../timeline/UndoButton";
import { PageButtons } from "./PageButtons";
import { DEVICE_PAGES, INCIDENT_PAGES, STATION_PAGES } from "./pages";
import { ViewButtons } from "./ViewButtons";

export function Menu() {
  const current = board.value;
  const { duress } = guidelineInForce();
  const night = theme.value === "night";
  const atDesk = seat.value.role === "dispatch";
  return (
    <Sheet title="Menu" footer={current && <UndoButton />}>
      {duress && !atDesk && <Button onClick={callForPolice}>{duress.name}</Button>}
      {current ? (
        <>
          <Section title="View">
            <ViewButtons />
            {ownCrew.value && (
              <Button
                hint={`This phone is with ${ownCrew.value.name}`}
                onClick={() => sitAt(seat.value.incident, seat.value.role)}
              >
                Change crew
              </Button>
            )}
          </Section>
          <Section title="This incident">
            <PageButtons pages={INCIDENT_PAGES} />
          </Section>
          <Section title="When you are done" layout="row">
            <Button
              hint="It stays open for others"
              onClick={() => sitAt(undefined, atDesk ? "dispatch" : undefined)}
            >
              Leave incident
            </Button>
            {current.closed_ms === undefined && <CloseIncident board={current} />}
          </Section>
        </>
      ) : (
        <Button onClick={() => sitAt(undefined, atDesk ? undefined : "dispatch")}>
          {atDesk ? "Leave the dispatch desk" : "Dispatch desk"}
        </Button>
      )}
      <Section title="This device">
        <PageButtons pages={DEVICE_PAGES} />
        <div class="grid wide">
          <Button onClick={() => (theme.value = night ? "day" : "night")}>
            {night ? "Daylight colors" : "Night colors"}
          </Button>
          <Button onClick={() => play("urgent")}>Test the sound</Button>
        </div>
      </Section>
      {STATION_PAGES.some((page) => page.when === undefined || page.when()) && (
        <Section title="Station">
          <PageButtons pages={STATION_PAGES} />
        </Section>
      )}
    </Sheet>
  );
}

function CloseIncident({ board }: { board: Board }) {
  const { inside, missing } = board.counts;
  let warning = inside > 0 && `${inside} still inside`;
  if (missing > 0) warning = `${missing} still missing`;
  if (board.openMaydays.length > 0) warning = "stays open until the Mayday ends";
  return (
    <HoldButton
      hint={warning ? <Mark kind="warn">{warning} · hold 1 s</Mark> : undefined}
      onHold={() => {
        record(close(board));
        closeAllSheets();
      }}
    >
      Close incident
    </HoldButton>
  );
}
