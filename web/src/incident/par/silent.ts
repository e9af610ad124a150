import type { Board } from "../board";
import { dueMs } from "../log/timing";
import { type Crew, mayBeInside, type Person } from "../tags/view";

/** For a guideline that does not set `par.answer_within_s`. */
const ANSWER_WITHIN_S = 60;

export interface SilentCrew {
  crew: Crew;
  /** Those of it who are inside, or may be, and have not been answered for. */
  people: Person[];
  /** When the PAR began, or when they went in if that was later. */
  asked_ms: number;
}

/** The crews inside that have left the running PAR unanswered for too long, longest first. */
export function silentCrews(board: Board, now_ms: number): SilentCrew[] {
  const { par, guideline } = board;
  const wait_s = guideline.par.answer_within_s ?? ANSWER_WITHIN_S;
  if (!par || !wait_s || board.closed_ms !== undefined) return [];
  const inside = new Set(mayBeInside(board));
  return par.rows
    .flatMap(({ crew, waiting }) => {
      const people = waiting.filter((person) => inside.has(person));
      const asked_ms = Math.max(par.time_ms, Math.min(...people.map((each) => each.inside?.time_ms ?? 0)));
      return people.length > 0 && dueMs(asked_ms, wait_s / 60, now_ms) <= now_ms
        ? { crew, people, asked_ms }
        : [];
    })
    .sort((a, b) => a.asked_ms - b.asked_ms);
}
