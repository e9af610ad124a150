import type { Board } from "../board";
import { silentCrews } from "../par/silent";
import { parDue } from "../par/view";

/** What command must be made to look up for, though nothing has arrived. Each key chimes once. */
export function chimesFor(board: Board, now_ms: number): string[] {
  // A PAR that a Mayday or an evacuation calls for has had its alarm.
  const due = parDue(board, now_ms);
  const isDue = due?.trigger === "timer" && due.due_ms <= now_ms;
  return [
    ...(isDue ? [`PAR due after ${board.pars.at(-1)?.id ?? board.id}`] : []),
    ...silentCrews(board, now_ms).map(({ crew }) => `${crew.id} silent in ${board.par?.id}`),
  ];
}
