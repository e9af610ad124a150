import { useSession } from "../../app/context";
import { play } from "../../device/sound";
import { theme } from "../../device/theme";
import { Button } from "../../ui/Button";
import { Section, Sheet } from "../../ui/Sheet";
import { UndoButton } from "../timeline/UndoButton";
import { CloseIncident } from "./CloseIncident";
import { PageButtons } from "./PageButtons";
import { DEVICE_PAGES, INCIDENT_PAGES, STATION_PAGES } from "./pages";
import { ViewButtons } from "./ViewButtons";

export function Menu() {
  const session = useSession();
  const { board, callForPolice, guidelineInForce, ownCrew, sitAt, workspace } = session;
  const current = board.value;
  const { duress } = guidelineInForce();
  const night = theme.value === "night";
  const atDesk = workspace.value.role === "dispatch";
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
                onClick={() => sitAt(workspace.value.incident, workspace.value.role)}
              >
                Change crew
              </Button>
            )}
          </Section>
          <Section title="This incident">
            <PageButtons pages={INCIDENT_PAGES} />
          </Section>
          <Button
            hint="It stays open for others"
            onClick={() => sitAt(undefined, atDesk ? "dispatch" : undefined)}
          >
            Leave incident
          </Button>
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
      {STATION_PAGES.some((page) => page.when === undefined || page.when(session)) && (
        <Section title="Station">
          <PageButtons pages={STATION_PAGES} />
        </Section>
      )}
      {current && current.closed_ms === undefined && workspace.value.role === "command" && (
        <CloseIncident board={current} />
      )}
    </Sheet>
  );
}
