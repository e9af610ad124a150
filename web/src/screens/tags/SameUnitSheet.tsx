import type { Board } from "../../incident/board";
import type { Arrival } from "../../incident/tags/actions";
import type { Crew } from "../../incident/tags/view";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { Sheet } from "../../ui/Sheet";
import { withBoard } from "../frame/withBoard";
import { spareTowns } from "./OtherUnit";

interface Props {
  crew: Crew;
  arrival: Arrival;
  onCheckIn: (arrival: Arrival, board: Board) => void;
}

/** `arrival` has the name of `crew`. If it is another town's, taking it for that crew leaves its people off the board. */
export const SameUnitSheet = withBoard<Props>(({ board, crew, arrival, onCheckIn }) => {
  const department = spareTowns(board, arrival.name).at(-1);
  return (
    <Sheet title={`${crew.name} is already here, with ${crew.people.length}`}>
      <p class="strong">
        <Mark kind="warn">Not checked in yet. Which is this?</Mark>
      </p>
      <Button
        hint={`adds ${arrival.head_count}, as ${department} ${arrival.name}`}
        onClick={() => onCheckIn({ ...arrival, id: undefined, department }, board)}
      >
        Another {arrival.name}
      </Button>
      <Button hint={crew.people.map(({ tag }) => tag).join(", ")} onClick={() => onCheckIn(arrival, board)}>
        The same crew
      </Button>
    </Sheet>
  );
});
