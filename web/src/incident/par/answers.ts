import type { Board } from "../board";
import type { Person } from "../tags/view";
import type { ParRow } from "./view";

/**
 * When a crew last answered the running PAR, and whether a Mayday has been called since. If its people were
 * answered for at different times, the oldest stands: news of one says nothing of the others.
 */
export function lastAnswer(
  board: Board,
  { present }: ParRow,
): { time_ms: number; isStale: boolean } | undefined {
  const answers = present.flatMap((person) => latestFor(board, person) ?? []);
  if (answers.length === 0) return undefined;
  const oldest = Math.min(...answers.map(({ clock }) => clock));
  const isStale = board.openMaydays.some(({ declarations }) =>
    declarations.some(({ clock }) => clock > oldest),
  );
  return { time_ms: Math.min(...answers.map(({ time_ms }) => time_ms)), isStale };
}

function latestFor(board: Board, person: Person) {
  return board.timeline.findLast(
    (fact) =>
      fact.type === "par.answered" &&
      !fact.undone &&
      fact.data.present.some((id) => board.person(id)?.id === person.id),
  );
}
