import type { Board } from "../board";
import { seatNumber } from "./identity";
import type { Person } from "./view";

export interface SeatToName {
  id: string;
  number: number | undefined;
  state: "missing" | "inside" | "sent in" | "outside";
}

/** For someone who is missing only by a guess: the seat that was reported, and its crew, which they may have left. */
export function guessOf(board: Board, person: Person): { crew: string; seat: string } | undefined {
  if (!person.guessed) return undefined;
  const seats = board.countedCrews.flatMap((crew) =>
    board.guessedSeats(crew).map((seat) => ({ crew, seat })),
  );
  return seats.find(({ seat }) => board.person(seat) === person);
}

/** Whom to name in a Mayday for this person. If a guess were named, the RIT would take it for a fact. */
export function victimId(board: Board, person: Person): string {
  return guessOf(board, person)?.seat ?? person.id;
}

/**
 * The seats of a crew that was counted before it was named, while it matters who is in which. Someone missing
 * comes first, then the seats whose state the fewest share.
 */
export function seatsToName(board: Board, crew: string): SeatToName[] {
  const pool = board.guessedSeats(crew);
  const riders = pool.flatMap((seat) => board.person(seat) ?? []);
  if (!riders.some(({ doubt, guessed }) => guessed || doubt?.why === "seat")) return [];
  const holds = (signs: "entries" | "doubts", seat: string) =>
    riders.some((rider: Person) => rider[signs].some(({ bySeat }) => bySeat?.seats.includes(seat)));
  const stateOf = (seat: string): SeatToName["state"] => {
    if (board.person(seat)?.guessed) return "missing";
    if (holds("entries", seat)) return "inside";
    return holds("doubts", seat) ? "sent in" : "outside";
  };
  const seats = pool.map((id) => ({ id, number: seatNumber(id), state: stateOf(id) }));
  const alike = ({ state }: SeatToName) =>
    state === "missing" ? 0 : seats.filter((other) => other.state === state).length;
  return seats.toSorted((a, b) => alike(a) - alike(b));
}
