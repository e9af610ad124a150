import { groupBy, least } from "../collections";
import type { Fact } from "../log/fact";
import { joined } from "../words";
import type { Identities } from "./identity";
import { fullName, shortNames } from "./names";
import { type CrewState, type Entry, isOnScene, type PersonState, type TagsState } from "./roll";
import { type HazardZone, sentIn } from "./sentIn";

export interface Person {
  id: string;
  /** In full, with an officer's rank. */
  name: string;
  /** As on a tag: as short as it can be without meaning someone else. */
  tag: string;
  /** A seat that is known only from a head count. */
  nameless: boolean;
  crew: string;
  /** The earliest entry that no exit has named: set while inside. */
  inside: Entry | undefined;
  /** Inside only by entries that are timed before an exit whose author had not seen them. */
  exitInDoubt: boolean;
  exited_ms: number | undefined;
  place: string | undefined;
  /** Reported short in a PAR, or the victim of an open Mayday and not yet out. */
  missing: boolean;
  victim: boolean;
  entries: Entry[];
  shorts: string[];
  checkIns: string[];
  readings: readonly Fact<"air.read">[];
  trail: readonly Fact[];
}

export interface Crew {
  id: string;
  /** With its department, if that is another one. */
  name: string;
  department: string | undefined;
  /** Officer first. */
  people: Person[];
  inside: Person[];
  /** The earliest entry of those inside. */
  entry: Entry | undefined;
  /** Some are inside and some are not. */
  split: boolean;
  /** Nobody is marked inside, but these were ordered to this place in the hazard zone, and may be there. */
  sentIn: { place: string; people: Person[] } | undefined;
  assignment: string | undefined;
  place: string | undefined;
  rit: boolean;
  area: "staging" | "rehab" | undefined;
  unapproved: string[];
}

export interface Tags {
  /** Those on scene. */
  people: Person[];
  crews: Crew[];
  /** What stands on more than one tag, because people share a whole name. */
  sharedTags: ReadonlySet<string>;
  /** Everyone and every crew that the log has known, released or not. */
  person(id: string): Person | undefined;
  crew(id: string | undefined): Crew | undefined;
  /** Whether this is a seat that was given its name only by the order of a riding list. */
  isGuessedSeat(id: string): boolean;
}

export function viewTags(tags: TagsState, victims: ReadonlySet<string>, hazardZone: HazardZone): Tags {
  const states = [...tags.people.values()];
  const short = shortNamesOf(tags);
  const people = new Map(states.map((state) => [state.id, viewPerson(tags, state, short, victims)]));
  const onScene = (state: PersonState) => isOnScene(state) || victims.has(state.id);

  const crews = new Map<string, Crew>();
  for (const state of tags.crews.values()) {
    const members = state.members.filter(onScene).flatMap(({ id }) => people.get(id) ?? []);
    crews.set(state.id, viewCrew(state, members, people.get(state.id), hazardZone));
  }
  const working = [...crews.values()].filter((crew) => crew.people.length > 0);
  const present = working.flatMap((crew) => crew.people);
  const shared = [...groupBy(present, ({ tag }) => tag)].filter(([, namesakes]) => namesakes.length > 1);
  return {
    people: present,
    crews: working,
    sharedTags: new Set(shared.map(([tag]) => tag)),
    isGuessedSeat: (id) => tags.identities.guessedSeats.has(id),
    person: (id) => people.get(tags.identities.of(id)),
    crew: (id) => (id === undefined ? undefined : crews.get(id)),
  };
}

const lastShortened = new WeakMap<
  TagsState,
  { identities: Identities; names: Map<string, string>; size: number }
>();

/** A third of a board's cost, and the same until someone is checked in or named: nobody leaves the state. */
function shortNamesOf(tags: TagsState): ReadonlyMap<string, string> {
  const { identities, people } = tags;
  const last = lastShortened.get(tags);
  if (last?.identities === identities && last.size === people.size) return last.names;
  const names = shortNames([...people.keys()].flatMap((id) => identities.tags.get(id) ?? []));
  lastShortened.set(tags, { identities, names, size: people.size });
  return names;
}

function viewPerson(
  tags: TagsState,
  state: PersonState,
  short: ReadonlyMap<string, string>,
  victims: ReadonlySet<string>,
): Person {
  const { id } = state;
  const entries = [...state.entries.values()];
  const name = fullName(id, tags.identities.tags.get(id));
  return {
    id,
    name,
    tag: short.get(id) || name,
    nameless: !short.get(id),
    crew: state.crew.id,
    inside: least(entries, (entry) => entry.time_ms),
    exitInDoubt: entries.length > 0 && entries.every((entry) => entry.doubted),
    exited_ms: state.exited_ms,
    place: entries.length > 0 ? state.place : state.crew.place,
    missing: state.shorts.size > 0 || victims.has(id),
    victim: victims.has(id),
    entries,
    shorts: [...state.shorts],
    checkIns: [...state.checkIns],
    readings: [...state.readings],
    trail: state.trail,
  };
}

function viewCrew(
  state: CrewState,
  people: Person[],
  namesake: Person | undefined,
  hazardZone: HazardZone,
): Crew {
  const inside = people.filter((person) => person.inside);
  const name = state.name || (namesake ?? people[0])?.name || "Unnamed crew";
  return {
    id: state.id,
    name: joined([state.department, name], " "),
    department: state.department,
    people,
    inside,
    entry: least(
      inside.flatMap((person) => person.inside ?? []),
      (entry) => entry.time_ms,
    ),
    split: inside.length > 0 && inside.length < people.length,
    sentIn: inside.length > 0 ? undefined : sentIn(people, hazardZone),
    assignment: state.assignment,
    place: inside.length > 0 ? inside[0]?.place : state.place,
    rit: state.rit,
    area: state.area,
    unapproved: [...state.unapproved],
  };
}

/** Those who are inside, or may be. */
export function mayBeInside(tags: Tags): Person[] {
  return tags.crews.flatMap((crew) =>
    crew.people.filter((person) => person.inside || person.missing || crew.sentIn?.people.includes(person)),
  );
}

/** A name that needs no crew card around it: "Reyes", but "Engine 69 seat 2" and "Jo Moss of Tower 42". */
export function callName(tags: Tags, person: Person): string {
  const crew = tags.crew(person.crew);
  if (!crew || crew.id === person.id) return person.tag;
  if (person.nameless) return `${crew.name} ${person.tag.toLowerCase()}`;
  return tags.sharedTags.has(person.tag) ? `${person.tag} of ${crew.name}` : person.tag;
}

export function callNames(tags: Tags, people: readonly Person[]): string {
  return people.map((person) => callName(tags, person)).join(", ");
}
