import { useSession } from "../../app/context";
import { factsOf } from "../../incident/mayday/view";
import { reportProgress } from "../../incident/rescue/actions";
import { workingTeams } from "../../incident/rescue/view";
import { Choices } from "../../ui/Choices";
import { Sheet } from "../../ui/Sheet";
import { closeSheet } from "../../ui/sheets";
import { withMayday } from "../frame/withBoard";
import { Timeline } from "../timeline/later";

const REPORTS = [
  "Searching",
  "We hear the PASS",
  "Way is blocked",
  "Giving air",
  "Freeing victim",
  "Need tools",
  "Need another team",
  "Low on air",
];

export const ProgressSheet = withMayday(({ board, mayday }) => {
  const { ownCrew, record } = useSession();
  const teams = workingTeams(mayday);
  const crew = ownCrew.value?.id ?? (teams.length === 1 ? teams[0]?.crew : undefined);
  return (
    <Sheet title="Progress report">
      <Choices
        other
        title="The rescue says"
        options={REPORTS}
        onChoose={(text) => {
          record(reportProgress(mayday, text, crew));
          closeSheet();
        }}
      />
      <Timeline board={board} facts={factsOf(mayday, "rescue.reported")} label="Earlier reports" />
    </Sheet>
  );
});
