import type { Board } from "../board";
import { briefly } from "../guideline/brief";
import type { Mayday } from "../mayday/view";
import { concerned, maydayName, whoIsIn } from "../mayday/who";
import { joined } from "../words";

/** Whom a prompt is about. A call with no name is told from the others by its unit, or else its number. */
export function aboutOf(board: Board, maydays: readonly Mayday[]): string {
  const [only, ...others] = maydays;
  if (!only || others.length > 0 || concerned(maydays).some(({ person }) => person)) return whoIsIn(maydays);
  const number = board.maydays.length > 1 && maydayName(board, only);
  return joined([whoIsIn(maydays), briefly(board, only, "unit", 0) ?? number]);
}
