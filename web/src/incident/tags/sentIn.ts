import type { Board } from "../board";
import type { Fact } from "../log/fact";
import type { Crew } from "./view";

/** Last ordered to a place in the hazard zone, and since then marked neither in nor out: it may well be inside. */
export function isSentIn(board: Board, crew: Crew): boolean {
  if (crew.entry || !board.guideline.lists.places.includes(crew.place ?? "")) return false;
  return crew.people.every(
    ({ trail }) => trail.findLastIndex(isPassage) <= trail.findLastIndex(isOrderToPlace),
  );
}

function isPassage({ type }: Fact): boolean {
  return type === "people.entered" || type === "people.exited" || type === "victim.progressed";
}

function isOrderToPlace(fact: Fact): boolean {
  return fact.type === "crew.assigned" && fact.data.place !== undefined;
}
