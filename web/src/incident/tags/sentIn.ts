import { least } from "../collections";
import type { Fact } from "../log/fact";

export interface HazardZone {
  places: readonly string[];
  /** The logical clock of the first order to evacuate that still stands. */
  evacuatedAt: number | undefined;
}

/**
 * The last order that sent a crew into the hazard zone, if nobody has been marked in since: the place, and
 * those not marked out, who may well be there. In an evacuation, an order to go outside brings nobody out.
 */
export function sentIn<Person extends { trail: readonly Fact[] }>(
  crew: readonly Person[],
  { places, evacuatedAt = Infinity }: HazardZone,
): { place: string; people: Person[] } | undefined {
  const sendsIn = (fact: Fact) => places.includes(placeOrdered(fact) ?? "");
  const counts = (fact: Fact) => sendsIn(fact) || (isOrderToMove(fact) && fact.clock < evacuatedAt);
  const orders = crew.flatMap(({ trail }) => trail.findLast(counts) ?? []);
  const order = least(orders, ({ clock }) => -clock);
  if (!order || !sendsIn(order)) return undefined;

  const since = ({ trail }: Person) => trail.slice(trail.findLastIndex(counts) + 1);
  // Someone who marked the others in has said who stayed out.
  if (crew.some((person) => since(person).some(({ type }) => type === "people.entered"))) return undefined;
  const people = crew.filter((person) => !since(person).some(isExit));
  return people.length > 0 ? { place: placeOrdered(order) ?? "", people } : undefined;
}

function isExit({ type }: Fact): boolean {
  return type === "people.exited" || type === "victim.progressed";
}

function isOrderToMove(fact: Fact): boolean {
  return fact.type === "crew.staged" || placeOrdered(fact) !== undefined;
}

function placeOrdered(fact: Fact): string | undefined {
  return fact.type === "crew.assigned" ? fact.data.place : undefined;
}
