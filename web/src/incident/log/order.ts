import type { Read } from "./fact";

export interface Placed {
  event: Read;
  /** Its clock, raised above that of every event that it names. */
  rank: number;
}

const NAMING_KEYS = ["mayday", "same_as", "par", "evacuation", "alert", "request", "about"];
const LISTING_KEYS = ["clears", "events", "pars", "closings"];

/** The ids of the events that this one's author must have seen. */
export function named(event: Read): string[] {
  const data = event.data as Record<string, string | string[] | undefined>;
  const ids: string[] = [];
  for (const key of NAMING_KEYS) if (data[key]) ids.push(data[key] as string);
  for (const key of LISTING_KEYS) if (data[key]) ids.push(...data[key]);
  return ids;
}

export function rankAfter(event: Read, ranks: ReadonlyMap<string, number>): number {
  return named(event).reduce((rank, id) => Math.max(rank, (ranks.get(id) ?? -Infinity) + 1), event.clock);
}

export function compare(a: Placed, b: Placed): number {
  return a.rank - b.rank || byText(a.event.id, b.event.id) || byText(a.event.incident, b.event.incident);
}

/**
 * The one order in which every device reads a set of events. The app's logical clock already puts an event
 * after all that its author had seen; raising ranks does the same for programs that send no such clock.
 */
export function inOrder(events: Iterable<Read>): Placed[] {
  const placed = Array.from(events, (event) => ({ event, rank: event.clock })).sort(compare);
  const ranks = new Map(placed.map(({ event, rank }) => [event.id, rank]));
  // Bounded, since events that name each other in a ring would rise for ever.
  for (let pass = 0, raised = true; raised && pass < 8; pass++) {
    raised = false;
    for (const each of placed) {
      const rank = rankAfter(each.event, ranks);
      if (rank <= each.rank) continue;
      each.rank = rank;
      ranks.set(each.event.id, rank);
      raised = true;
    }
    if (raised) placed.sort(compare);
  }
  return placed;
}

function byText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
