import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import type { Crew } from "../../incident/tags/view";
import { Frame } from "../frame/Frame";
import { Header } from "../frame/Header";
import { BuildingAtAGlance } from "../places/BuildingAtAGlance";
import { ClockNotice } from "../tags/ClockNotice";
import { UndoButton } from "../timeline/UndoButton";
import { ChooseCrew } from "./ChooseCrew";
import { CrewActions, CrewStatus } from "./CrewStatus";
import { ExitCountdown } from "./ExitCountdown";
import { useEmergencyScreen } from "./emergencyScreen";
import { Instructions } from "./Instructions";
import { OwnPar, owesPar } from "./OwnPar";
import "./crew.css";

export function CrewView({ board }: { board: Board }) {
  const { ownCrew } = useSession();
  const crew = ownCrew.value;
  const urgent = useEmergencyScreen(board, crew);
  return urgent ?? (crew ? <CrewScreen board={board} crew={crew} /> : <ChooseCrew board={board} />);
}

function CrewScreen({ board, crew }: { board: Board; crew: Crew }) {
  const counting = owesPar(board, crew);
  // The banners of an emergency leave room for the roll call and the orders only.
  const emergency = board.openMaydays.length > 0 || board.evacuation;
  // In another crew's Mayday the name tags give way to the victim's floor.
  const isBystander =
    board.openMaydays.length > 0 && crew.people.every(({ missing, doubt }) => !missing && !doubt);
  return (
    <Frame
      name={`crew ${counting}`}
      header={<Header title={crew.name} subtitle={board.name} />}
      actions={<CrewActions board={board} crew={crew} />}
    >
      <div class="stack narrow">
        <ClockNotice />
        {!(counting && emergency) && (
          <CrewStatus board={board} crew={crew} compact={counting || isBystander} />
        )}
        <OwnPar board={board} crew={crew} />
        <Instructions board={board} crew={crew} />
        {!counting && <BuildingAtAGlance board={board} own={crew} withDoors />}
        <div class="stack crew-foot">
          {crew.entry && <ExitCountdown seconds={board.guideline.call.find_exit_s} />}
          {!counting && <UndoButton />}
        </div>
      </div>
    </Frame>
  );
}
