import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { assign } from "../../incident/tags/actions";
import type { Crew } from "../../incident/tags/view";
import { Button } from "../../ui/Button";
import { Section } from "../../ui/Sheet";
import { ChooseCrew } from "../crew/ChooseCrew";
import { CrewActions, CrewStatus } from "../crew/CrewStatus";
import { useEmergencyScreen } from "../crew/emergencyScreen";
import { Instructions } from "../crew/Instructions";
import { OwnPar } from "../crew/OwnPar";
import { RescuerScreen } from "../crew/RescuerScreen";
import { Frame } from "../frame/Frame";
import { Header } from "../frame/Header";
import { CrewLabel } from "../places/BuildingAtAGlance";
import { SmallBuilding } from "../places/SmallBuilding";

export function RitView({ board }: { board: Board }) {
  const { focusedAmong, ownCrew } = useSession();
  const crew = ownCrew.value;
  const urgent = useEmergencyScreen(board, crew);
  if (urgent) return urgent;
  if (!crew) return <ChooseCrew board={board} />;
  const mayday = focusedAmong(board.openMaydays);
  return mayday ? (
    <RescuerScreen board={board} mayday={mayday} crew={crew} />
  ) : (
    <StandBy board={board} crew={crew} />
  );
}

/** Before any Mayday: the team's own assignment, and everyone it may have to go in for. */
function StandBy({ board, crew }: { board: Board; crew: Crew }) {
  const { record } = useSession();
  const { team } = board.guideline;
  return (
    <Frame
      name="stand by"
      header={<Header title={crew.name} subtitle={board.name} />}
      actions={<CrewActions board={board} crew={crew} />}
    >
      <div class="stack narrow">
        <CrewStatus board={board} crew={crew} />
        {!crew.rit && !crew.entry && (
          <Button
            hint={`The board does not have you as ${team}`}
            onClick={() => record(assign(crew, { assignment: team, rit: true }))}
          >
            We are the {team}
          </Button>
        )}
        <OwnPar board={board} crew={crew} compact />
        <Instructions board={board} crew={crew} />
        <Section title="Crews inside">
          <SmallBuilding
            board={board}
            extent="folded"
            own={crew}
            drawCrew={(each) => <CrewLabel key={each.id} board={board} crew={each} own={crew} withTask />}
          />
        </Section>
      </div>
    </Frame>
  );
}
