import type { Board } from "../../incident/board";
import { exteriorOnly } from "../../incident/radios/roster";
import { type Crew, callNames } from "../../incident/tags/view";
import { department } from "../../station/department";
import { Mark } from "../../ui/Mark";

/** Goes above the buttons that send a crew in, and disables none of them. */
export function ClearanceCaution({ board, crew }: { board: Board; crew: Crew }) {
  const people = exteriorOnly(board, department.value).filter((person) => person.crew === crew.id);
  if (people.length === 0) return null;
  return (
    <p class="small" role="status">
      <Mark kind="warn">Not cleared for interior work: {callNames(board, people)}</Mark>
    </p>
  );
}
