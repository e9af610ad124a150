import type { Board } from "../../incident/board";
import { SmallBuilding } from "../places/SmallBuilding";
import { CrewCard } from "./CrewCard";

/** Every crew's card, on its floor. */
export function CrewsByFloor({ board }: { board: Board }) {
  return (
    <SmallBuilding
      board={board}
      extent="folded"
      withDoors
      drawCrew={(crew) => <CrewCard key={crew.id} board={board} crew={crew} />}
    />
  );
}
