import type { Board } from "../board";
import { seatNumber } from "./identity";
import type { Person } from "./view";

export interface SeatToName {
  id: string;
  number: number | undefined;
  state: "missing" | "inside" | "sent in" | "outside";
}

/** The crew in one of whose seats this person is guessed to be. They may have left it since. */
export function crewOfSeat(board: Board, person: Person): string | undefined {
  return board.countedCrews.find((crew) =>
    board.guessedSeats(crew).some((seat) => board.person(seat) === person),
  );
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
