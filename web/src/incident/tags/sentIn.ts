import type { Fact } from "../log/fact";

/** Last ordered to a place in the hazard zone, and since then marked neither in nor out: it may well be inside. */
export function isSentIn(
  people: readonly { trail: readonly Fact[] }[],
  place: string | undefined,
  hazardZone: readonly string[],
): boolean {
  if (people.length === 0 || !hazardZone.includes(place ?? "")) return false;
  return people.every(({ trail }) => trail.findLastIndex(isPassage) <= trail.findLastIndex(isOrderToPlace));
}

function isPassage({ type }: Fact): boolean {
  return type === "people.entered" || type === "people.exited" || type === "victim.progressed";
}

function isOrderToPlace(fact: Fact): boolean {
  return fact.type === "crew.assigned" && fact.data.place !== undefined;
}
