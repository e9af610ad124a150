import { useSession } from "../../app/context";
import { play } from "../../device/sound";
import { theme } from "../../device/theme";
import { Button } from "../../ui/Button";
import { Section, Sheet } from "../../ui/Sheet";
import { PageButtons } from "../frame/PageButtons";
import { DEVICE_PAGES, INCIDENT_PAGES, STATION_PAGES } from "./pages";
import { ViewButtons } from "./ViewButtons";

export function ViewMenu() {
  const { ownCrew, sitAt, workspace } = useSession();
  return (
    <Sheet title="Change view">
      <Section title="View">
        <ViewButtons />
      </Section>
      {ownCrew.value && (
        <Button
          hint={`This phone is with ${ownCrew.value.name}`}
          onClick={() => sitAt(workspace.value.incident, workspace.value.role)}
        >
          Change crew
        </Button>
      )}
    </Sheet>
  );
}

export function IncidentMenu() {
  return (
    <Sheet title="This incident">
      <PageButtons pages={INCIDENT_PAGES} />
    </Sheet>
  );
}

export function SettingsMenu() {
  const night = theme.value === "night";
  return (
    <Sheet title="Settings">
      <div class="grid wide">
        <Button onClick={() => (theme.value = night ? "day" : "night")}>
          {night ? "Daylight colors" : "Night colors"}
        </Button>
        <Button onClick={() => play("urgent")}>Test the sound</Button>
      </div>
      <PageButtons pages={DEVICE_PAGES} />
    </Sheet>
  );
}

export function StationMenu() {
  return (
    <Sheet title="Station">
      <PageButtons pages={STATION_PAGES} />
    </Sheet>
  );
}
