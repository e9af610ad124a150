import type { Board } from "../board";
import type { Details } from "../lifecycle/rules";
import { arrivalId } from "../tags/actions";
import { byArrival, type Said } from "./offers";

export type DispatchedUnit = Said["units"][number];

/** What the pages say of the incident. A later one corrects an earlier one. */
export function detailsIn(pages: readonly Said[]): Details {
  const details: Details = {};
  for (const { kind, address, channel } of pages.toSorted(byArrival)) {
    Object.assign(details, { address }, kind && { kind }, channel && { channel });
  }
  return details;
}

/** Every unit that was paged, once, in the order in which they were. */
export function dispatchedUnits(board: Board): DispatchedUnit[] {
  const units = board.pages
    .map(({ data }) => data)
    .sort(byArrival)
    .flatMap((said) => said.units);
  const ids = units.map((unit) => arrivalId(board, unit));
  return units.filter((_, at) => ids.indexOf(ids[at] as string) === at);
}

/** Those that have not checked in. One that came and was released is not waited for again. */
export function waitingUnits(board: Board): DispatchedUnit[] {
  return dispatchedUnits(board).filter((unit) => !board.crew(arrivalId(board, unit).replace(/\/\d+$/, "")));
}
