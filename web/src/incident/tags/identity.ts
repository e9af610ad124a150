import { getOrAdd, unique } from "../collections";
import type { Schemas } from "../events";
import { Aliases } from "../log/aliases";
import type { Fact } from "../log/fact";
import { hasTrait } from "../log/traits";
import { allAsMeant, type SharedIds, sharedIds, tagsCheckedIn } from "./sharedIds";

export type Tag = Schemas["Tag"];

export interface Identities {
  /** The id of the person that a tag or seat stands for. */
  of(id: string): string;
  /** Names outlive an undone check-in: another device may have sent that person inside. */
  tags: Map<string, Tag>;
  /** The seats that riders took only by their order. */
  guessedSeats: Set<string>;
  /**
   * For a crew that was counted before it was named, the seats of which nobody has said who is in them. What
   * is recorded of one of these seats may be true of whoever stands in any of them.
   */
  pools: Map<string, string[]>;
  shared: SharedIds;
}

export function seatId(crew: string, seat: number): string {
  return `${crew}#${seat}`;
}

export function seatNumber(id: string): number | undefined {
  const seat = /#(\d+)$/.exec(id)?.[1];
  return seat === undefined ? undefined : Number(seat);
}

/** The seats that this one may be mixed up with, itself included; none if it is known who is in it. */
export function poolOf({ pools }: Identities, seat: string): readonly string[] {
  const pool = pools.size > 0 ? pools.get(seat.slice(0, seat.lastIndexOf("#"))) : undefined;
  return pool && pool.length > 1 && pool.includes(seat) ? pool : [];
}

export function bearsOnIdentity(fact: { type: string }): boolean {
  return hasTrait(fact, "identifying");
}

/** Settles who is who before any rule runs. People are never merged by name. */
export function identify(all: readonly Fact[]): Identities {
  const identifying = all.filter(bearsOnIdentity);
  const shared = sharedIds(identifying);
  const aliases = new Aliases();
  const tags = new Map<string, Tag>();
  const lists = new Map<string, Fact<"crew.checked_in">[]>();
  const spokenFor = new Set<string>();

  for (const fact of allAsMeant(shared, identifying)) {
    for (const tag of tagsCheckedIn(fact)) getOrAdd(tags, tag.id, () => tag);
    if (fact.type === "crew.checked_in") getOrAdd(lists, fact.data.crew, () => []).push(fact);
    if (fact.undone) continue;
    if (fact.type === "person.named") {
      tags.set(fact.data.person.id, fact.data.person);
      spokenFor.add(fact.data.person.id);
    } else if (fact.type === "people.matched") {
      // Two devices that each take one tag for someone else must not make those two people one.
      if (aliases.of(fact.data.person) !== fact.data.person) continue;
      aliases.join(fact.data.person, fact.data.same_as);
      spokenFor.add(fact.data.person).add(fact.data.same_as);
    }
  }

  // Named riders take a crew's nameless seats in order, so "four aboard" and four names make four.
  const guessedSeats = new Set<string>();
  const pools = new Map<string, string[]>();
  for (const [crew, everListed] of lists) {
    const checkIns = everListed.filter(({ undone }) => !undone);
    const riders = unique(checkIns.flatMap(tagsCheckedIn).map(({ id }) => aliases.of(id)));
    if (riders.length === 0) continue;
    const counted = Math.max(...checkIns.map(({ data }) => data.head_count ?? 0));
    const seats = Array.from({ length: counted + riders.length }, (_, at) => seatId(crew, at + 1));
    const seated = new Set(seats.filter((seat) => spokenFor.has(seat)).map(aliases.of));
    const free = seats.filter((seat) => !spokenFor.has(seat));
    riders
      .filter((rider) => !seated.has(rider))
      .forEach((rider, at) => {
        const seat = free[at];
        if (seat === undefined) return;
        guessedSeats.add(seat);
        aliases.join(seat, rider);
      });
    // An undone head count matters too: another device may have sent its seats inside.
    const wasNameless = everListed.some(
      ({ data }) => (data.people?.length ?? 0) < Math.min(data.head_count ?? 0, riders.length),
    );
    const inUse = (seat: string) => guessedSeats.has(seat) || (seatNumber(seat) ?? 0) <= counted;
    if (wasNameless) pools.set(crew, free.some((seat) => guessedSeats.has(seat)) ? free.filter(inUse) : []);
  }
  return { of: aliases.of, tags, guessedSeats, pools, shared };
}
