import { getOrAdd, unique } from "../collections";
import type { Schemas } from "../events";
import { Aliases } from "../log/aliases";
import type { Fact } from "../log/fact";
import { hasTrait } from "../log/traits";

export type Tag = Schemas["Tag"];

export interface Identities {
  /** The id of the person that a tag or seat stands for. */
  of(id: string): string;
  /** Names outlive an undone check-in: another device may have sent that person inside. */
  tags: Map<string, Tag>;
  /** The seats that riders took only by their order. */
  guessedSeats: Set<string>;
}

export function seatId(crew: string, seat: number): string {
  return `${crew}#${seat}`;
}

export function seatNumber(id: string): number | undefined {
  const seat = /#(\d+)$/.exec(id)?.[1];
  return seat === undefined ? undefined : Number(seat);
}

export function bearsOnIdentity(event: { type: string }): boolean {
  return hasTrait(event, "identifying");
}

/** Settles who is who before any rule runs. People are never merged by name. */
export function identify(facts: readonly Fact[]): Identities {
  const aliases = new Aliases();
  const tags = new Map<string, Tag>();
  const riders = new Map<string, string[]>();
  const spokenFor = new Set<string>();

  for (const fact of facts.filter(bearsOnIdentity)) {
    for (const tag of tagsCheckedIn(fact)) getOrAdd(tags, tag.id, () => tag);
    if (fact.undone) continue;
    if (fact.type === "crew.checked_in") {
      for (const tag of tagsCheckedIn(fact)) getOrAdd(riders, fact.data.crew, () => []).push(tag.id);
    } else if (fact.type === "person.named") {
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
  for (const [crew, named] of riders) {
    let seat = 0;
    for (const rider of unique(named.map(aliases.of))) {
      do seat++;
      while (spokenFor.has(seatId(crew, seat)) && aliases.of(seatId(crew, seat)) !== rider);
      if (!spokenFor.has(seatId(crew, seat))) guessedSeats.add(seatId(crew, seat));
      aliases.join(seatId(crew, seat), rider);
    }
  }
  return { of: aliases.of, tags, guessedSeats };
}

export function tagsCheckedIn(fact: Fact): Tag[] {
  if (fact.type === "crew.checked_in") return fact.data.people ?? [];
  return fact.type === "person.checked_in" ? [fact.data.person] : [];
}
