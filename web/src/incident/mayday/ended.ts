import type { Board } from "../board";
import type { Fact } from "../log/fact";
import { endingOf, type Mayday } from "./view";

/** Longer than a cylinder lasts. After it the ending is history, and an old log asks nothing. */
const TELL_FOR_MS = 60 * 60_000;

export interface EndedCall {
  mayday: Mayday;
  ending: Fact<"mayday.ended">;
}

/**
 * A Mayday that this phone speaks for, which another device has canceled, or ended while the phone's crew
 * is still inside. Command may have found the wrong person, so the phone says so until its user answers.
 */
export function endedCallOf(
  board: Board,
  { device, crew }: { device: string; crew: string | undefined },
  now_ms: number,
): EndedCall | undefined {
  for (const mayday of board.maydays.toReversed()) {
    const ending = endingOf(mayday);
    if (!ending || ending.device === device || ending.data.sent_to || now_ms - ending.time_ms > TELL_FOR_MS)
      continue;
    const calledHere = mayday.declarations.some((call) => call.device === device);
    const isCrews = mayday.victims.some(({ person }) => person && person.crew === crew);
    const concerns =
      ending.data.outcome === "canceled"
        ? calledHere || isCrews
        : calledHere && !isSeenOut(board, mayday, device, crew);
    if (concerns && !hasAnswered(board, mayday, ending, device)) return { mayday, ending };
  }
  return undefined;
}

/** The phone itself said who is out, or its whole crew is outside with the victims. */
function isSeenOut(board: Board, { victims }: Mayday, device: string, crew: string | undefined): boolean {
  const own = board.crew(crew);
  return (
    victims.every(({ progress }) => progress?.device === device) ||
    (!!own && own.people.length > victims.length && own.inside.length === 0)
  );
}

function hasAnswered(board: Board, mayday: Mayday, ending: Fact, device: string): boolean {
  const asked = mayday.facts.findLast((fact) => fact.device === device && fact.type !== "alarm.seen");
  return (
    asked?.type === "cancellation.requested" ||
    board.timeline.some(
      (fact) => fact.type === "alarm.seen" && fact.device === device && fact.data.alarm === ending.id,
    )
  );
}
