import type { Read, Stamped } from "./fact";
import { named } from "./traits";

export interface Placed {
  event: Stamped;
  /** Its clock, raised above that of every event that it names. */
  rank: number;
}

interface Waiting extends Placed {
  /** How many of the events that it names have no final rank yet. */
  awaited: number;
  namers: Waiting[] | undefined;
  /** An event with the same id in a joined incident's log. */
  namesake: Waiting | undefined;
}

export interface Order {
  placed: Placed[];
  /** Some events name each other in a ring. No app writes that, and such events do not raise each other. */
  tangled: boolean;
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
export function inOrder(events: Iterable<Stamped>): Order {
  const placed: Waiting[] = [];
  const byId = new Map<string, Waiting>();
  for (const event of events) {
    const each = { event, rank: event.clock, awaited: 0, namers: undefined, namesake: byId.get(event.id) };
    placed.push(each);
    byId.set(event.id, each);
  }
  for (const later of placed) {
    for (const id of named(later.event)) {
      for (let earlier = byId.get(id); earlier; earlier = earlier.namesake) {
        earlier.namers ??= [];
        earlier.namers.push(later);
        later.awaited++;
      }
    }
  }
  // A topological sort: an event is ranked after all those that it names. The loop appends to this list.
  const settled = placed.filter(({ awaited }) => awaited === 0);
  for (const earlier of settled) {
    if (!earlier.namers) continue;
    for (const later of earlier.namers) {
      later.rank = Math.max(later.rank, earlier.rank + 1);
      if (--later.awaited === 0) settled.push(later);
    }
    earlier.namers = undefined;
  }
  return { placed: placed.sort(compare), tangled: settled.length < placed.length };
}

function byText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
