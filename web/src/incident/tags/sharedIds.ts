/**
 * Ids that have come to stand for two things, and which of them each event meant.
 *
 * - The first release made a nameless crew's id from the board's clock, so two offline phones could give two
 *   crews one id. Each phone's events are about its own crew.
 * - A tag that was handed to a stand-in ("Riding for") belongs to its owner again once the owner checks in.
 */
import { getOrAdd, unique } from "../collections";
import type { Schemas } from "../events";
import type { Fact } from "../log/fact";
import { nameKey } from "../words";

type Tag = Schemas["Tag"];

interface Swap {
  owner: string;
  standIn: Tag;
  /** The crew that the stand-in rides with, and the event that said so. */
  crew: string;
  said: string;
  /** The logical clock of the owner's own check-in. */
  until: number;
}

export interface SharedIds {
  /** For a crew's id, the devices that checked it in after the first. */
  twins: Record<string, string[]>;
  swaps: Swap[];
}

const MADE_FROM_THE_CLOCK = /^crew:\d+$/;
const ID_FIELDS = ["crew", "people", "person", "same_as", "present", "missing", "victim"];

export function tagsCheckedIn(fact: Fact): Tag[] {
  if (fact.type === "crew.checked_in") return fact.data.people ?? [];
  return fact.type === "person.checked_in" ? [fact.data.person] : [];
}

export function sharedIds(identifying: readonly Fact[]): SharedIds {
  const facts = identifying.filter(({ undone }) => !undone);
  return { twins: twinsIn(facts), swaps: swapsIn(facts) };
}

function twinsIn(facts: readonly Fact[]): SharedIds["twins"] {
  const devices = new Map<string, string[]>();
  for (const { type, data, device } of facts) {
    if (type !== "crew.checked_in" || !MADE_FROM_THE_CLOCK.test(data.crew)) continue;
    getOrAdd(devices, data.crew, () => []).push(device);
  }
  const later = [...devices].map(([crew, all]) => [crew, unique(all).slice(1)] as const);
  return Object.fromEntries(later.filter(([, others]) => others.length > 0));
}

function swapsIn(facts: readonly Fact[]): Swap[] {
  const listings = new Map<string, { tag: Tag; crew: string; at: number; fact: Fact }[]>();
  facts.forEach((fact, at) => {
    for (const tag of tagsCheckedIn(fact)) {
      const crew = (fact.data as { crew?: string }).crew ?? tag.id;
      getOrAdd(listings, tag.id, () => []).push({ tag, crew, at, fact });
    }
  });
  const before = (id: string, end: number) => (listings.get(id) ?? []).filter(({ at }) => at < end);

  const swaps = new Map<string, Swap>();
  facts.forEach((fact, now) => {
    let owner: string;
    let rider: { tag: Tag; crew: string } | undefined;
    if (fact.type === "people.matched") {
      owner = fact.data.person;
      rider = before(fact.data.same_as, now).at(-1);
    } else if (fact.type === "person.named") {
      owner = fact.data.person.id;
      const crew = before(owner, now)[0]?.crew;
      rider =
        crew === undefined ? undefined : { tag: { ...fact.data.person, id: `${owner}/stand-in` }, crew };
    } else return;
    const listed = before(owner, now).find(({ crew }) => crew === rider?.crew);
    if (!rider || !listed || swaps.has(owner) || nameKey(listed.tag.name) === nameKey(rider.tag.name)) return;
    // The crew's own list, sent again by another device, is only out of date.
    const back = listings
      .get(owner)
      ?.find(({ crew, at, fact }) => crew !== listed.crew || (at > now && fact.type === "person.checked_in"));
    if (!back) return;
    swaps.set(owner, { owner, standIn: rider.tag, crew: listed.crew, said: fact.id, until: back.fact.clock });
  });
  return [...swaps.values()];
}

function isPlain({ twins, swaps }: SharedIds): boolean {
  return swaps.length === 0 && Object.keys(twins).length === 0;
}

export function allAsMeant(shared: SharedIds, facts: readonly Fact[]): readonly Fact[] {
  return isPlain(shared) ? facts : facts.map((fact) => asMeant(shared, fact));
}

/** The fact with each shared id replaced by that of the crew or person whom its author meant. */
export function asMeant(shared: SharedIds, fact: Fact): Fact {
  if (isPlain(shared)) return fact;
  const { twins, swaps } = shared;
  const own = Object.keys(twins).filter((crew) => twins[crew]?.includes(fact.device));
  const standing = swaps.filter(({ crew, said, until }) =>
    fact.type === "crew.checked_in" ? fact.data.crew === crew : fact.clock < until || fact.id === said,
  );
  if (own.length + standing.length === 0) return fact;

  function meant(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(meant);
    const id = typeof value === "string" ? value : (value as Tag).id;
    const standIn = standing.find(({ owner }) => owner === id)?.standIn;
    if (standIn) return typeof value === "string" ? standIn.id : standIn;
    const crew = own.find((each) => id === each || id.startsWith(`${each}#`));
    if (crew === undefined) return value;
    const apart = `${crew}/${fact.device}${id.slice(crew.length)}`;
    return typeof value === "string" ? apart : { ...(value as Tag), id: apart };
  }
  const data: Record<string, unknown> = { ...fact.data };
  for (const field of ID_FIELDS) if (data[field] !== undefined) data[field] = meant(data[field]);
  return { ...fact, data } as Fact;
}
