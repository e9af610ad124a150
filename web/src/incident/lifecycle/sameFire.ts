import type { Board } from "../board";

/** Two devices with no signal open incidents for one fire within about this long of each other. */
export const SAME_ALARM_MS = 30 * 60_000;

export function joinable(board: Board, all: readonly Board[]): Board[] {
  return all.filter(
    (other) => other.closed_ms === undefined && other.id !== board.id && other.drill === board.drill,
  );
}

/** Real incidents that were opened at about the same time as this one, and are not named otherwise. */
export function maybeSameFire(board: Board, all: readonly Board[]): Board[] {
  const near = (other: Board) => Math.abs((other.opened_ms ?? 0) - (board.opened_ms ?? 0)) < SAME_ALARM_MS;
  const named = (each: Board) => each.details.name ?? each.details.address;
  const distinct = (other: Board) => named(board) && named(other) && named(board) !== named(other);
  return board.drill ? [] : joinable(board, all).filter((other) => near(other) && !distinct(other));
}
