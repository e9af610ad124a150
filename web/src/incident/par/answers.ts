import type { Board } from "../board";
import type { ParRow } from "./view";

/** When a crew last answered the running PAR, and whether a Mayday has been called since. */
export function lastAnswer(
  board: Board,
  { present }: ParRow,
): { time_ms: number; isStale: boolean } | undefined {
  const answer = board.timeline.findLast(
    (fact) =>
      fact.type === "par.answered" &&
      !fact.undone &&
      fact.data.present.some((id) => present.some((person) => person.id === board.person(id)?.id)),
  );
  if (!answer) return undefined;
  const isStale = board.openMaydays.some((mayday) =>
    mayday.declarations.some(({ clock }) => clock > answer.clock),
  );
  return { time_ms: answer.time_ms, isStale };
}
