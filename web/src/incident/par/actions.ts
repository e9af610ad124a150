import type { Board } from "../board";
import { ids, unique } from "../collections";
import type { Draft } from "../events";
import { dangersOf, ownDangersOf } from "../tags/actions";
import type { Person } from "../tags/view";
import type { ParRow } from "./view";

function unfinished(board: Board): string[] {
  return ids(board.pars.filter((par) => !par.result));
}

export function startPar(board: Board): Draft[] {
  const maydays = board.openMaydays.flatMap((mayday) => mayday.calls);
  const signals = board.signals.flatMap((signal) => (signal.ended ? [] : signal.ids));
  const clears = unique([...unfinished(board), ...ids(board.parTriggers), ...maydays, ...signals]);
  return [{ type: "par.started", data: { reason: board.parTriggers[0]?.trigger, clears } }];
}

/** One crew's answer: those who were seen, and so by name those who were not. */
export function answerPar(
  board: Board,
  row: Pick<ParRow, "crew" | "people">,
  seen: readonly Person[],
): Draft[] {
  const seenIds = ids(seen);
  const present = row.people.filter((person) => seenIds.includes(person.id) && !person.victim);
  const missing = row.people.filter((person) => !present.includes(person));
  // A seat that was short is settled only by an answer for everyone who might have had it.
  const isWhole = board.people.every(
    ({ id, lostSeats }) => lostSeats.length === 0 || ids(row.people).includes(id),
  );
  const clears = isWhole ? dangersOf(present) : ownDangersOf(present);
  const answer = { present: ids(present), missing: ids(missing), clears };
  const data = { pars: unfinished(board), crew: row.crew.id, ...answer };
  return [{ type: "par.answered", data }];
}

/** Those for whom one tap may answer. Anyone already missing has to be found by name. */
export function expected(row: ParRow): Person[] {
  return row.people.filter((person) => !person.missing);
}

export function abandonPar(board: Board): Draft[] {
  return unfinished(board).map((par) => ({ type: "par.abandoned", data: { par } }));
}
