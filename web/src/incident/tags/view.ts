import { areSame, groupBy, ids, least, unique } from "../collections";
import type { Fact } from "../log/fact";
import { joined } from "../words";
import { lostSeats, type Uncertainty, uncertaintyOf } from "./doubt";
import { poolOf, seatNumber, type Tag } from "./identity";
import { fullName, shortNames } from "./names";
import {
  type CrewState,
  type Doubt,
  type Entry,
  entryOf,
  isOnScene,
  type PersonState,
  type TagsState,
} from "./roll";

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
  /** Set if they may be inside, or may not. If an entry stands too, they count as inside meanwhile. */
  doubt: Uncertainty | undefined;
  exited_ms: number | undefined;
  place: string | undefined;
  /** Reported short in a PAR, or the victim of an open Mayday and not yet out. */
  missing: boolean;
  victim: boolean;
  /** Missing as a seat, whose name is a guess. */
  guessed: boolean;
  /** The other crews that have them on their lists, each with the check-in that showed it. */
  alsoListed: { crew: string; checkIn: string }[];
  /** These five are what good news of them has to name. */
  entries: Entry[];
  doubts: Doubt[];
  lostSeats: string[];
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
  /** Those who may be inside, and are not missing. */
  inDoubt: Person[];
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
  /** The id of each person's latest entry, released or not. */
  lastEntries: string[];
  /** Everyone and every crew that the log has known, released or not. */
  person(id: string): Person | undefined;
  crew(id: string | undefined): Crew | undefined;
  /** Whether this is a seat that was given its name only by the order of a riding list. */
  isGuessedSeat(id: string): boolean;
  /** The ids of the crews that were counted before they were named. */
  countedCrews: string[];
  /** A crew's seats of which nobody has said who is in them, if there is more than one. */
  guessedSeats(crew: string): readonly string[];
}

export function viewTags(tags: TagsState, victims: ReadonlySet<string>): Tags {
  const states = [...tags.people.values()];
  const short = shortNamesOf(tags);
  const { identities } = tags;
  const lost = lostSeats(tags, (state) => state.shorts.size > 0 || victims.has(state.id));
  const people = new Map(states.map((state) => [state.id, viewPerson(tags, state, short, victims, lost)]));
  const onScene = (state: PersonState) => isOnScene(state) || isAtRisk(people.get(state.id) as Person);

  const crews = new Map<string, Crew>();
  for (const state of tags.crews.values()) {
    const members = state.members.filter(onScene).flatMap(({ id }) => people.get(id) ?? []);
    crews.set(state.id, viewCrew(state, members, people.get(state.id)));
  }
  const working = [...crews.values()].filter((crew) => crew.people.length > 0);
  const present = working.flatMap((crew) => crew.people);
  const shared = [...groupBy(present, ({ tag }) => tag)].filter(([, namesakes]) => namesakes.length > 1);
  return {
    people: present,
    crews: working,
    sharedTags: new Set(shared.map(([tag]) => tag)),
    lastEntries: unique(states.flatMap(({ lastEntry }) => lastEntry ?? [])),
    isGuessedSeat: (id) => tags.identities.guessedSeats.has(id),
    countedCrews: [...identities.pools.keys()],
    guessedSeats: (crew) => poolOf(identities, identities.pools.get(crew)?.[0] ?? ""),
    person: (id) => people.get(tags.identities.of(id)),
    crew: (id) => (id === undefined ? undefined : crews.get(id)),
  };
}

/** A cache, under the first of the tags: it was a third of a board's cost, and most events change no name. */
const lastShortened = new WeakMap<Tag, { tags: Tag[]; names: Map<string, string> }>();

function shortNamesOf({ identities, people }: TagsState): ReadonlyMap<string, string> {
  const tags = [...people.keys()].map((id) => identities.tags.get(id)).filter((tag) => tag !== undefined);
  const [first] = tags;
  if (!first) return new Map();
  const last = lastShortened.get(first);
  if (last && areSame(last.tags, tags)) return last.names;
  const names = shortNames(tags);
  lastShortened.set(first, { tags, names });
  return names;
}

function viewPerson(
  tags: TagsState,
  state: PersonState,
  short: ReadonlyMap<string, string>,
  victims: ReadonlySet<string>,
  lost: ReturnType<typeof lostSeats>,
): Person {
  const against = lost.against.get(state) ?? [];
  const { id } = state;
  const entries = [...state.entries.values()];
  const name = fullName(id, tags.identities.tags.get(id));
  return {
    id,
    name,
    tag: short.get(id) || name,
    nameless: !short.get(id),
    crew: state.crew.id,
    inside: entryOf(state),
    doubt: uncertaintyOf(state, against),
    exited_ms: state.exited_ms,
    place: entries.length > 0 ? state.place : state.crew.place,
    missing: state.shorts.size > 0 || victims.has(id),
    victim: victims.has(id),
    guessed: lost.guessed.has(state),
    alsoListed: alsoListed(state),
    entries,
    doubts: [...state.doubts.values()],
    lostSeats: ids(against),
    shorts: [...state.shorts],
    checkIns: [...state.checkIns],
    readings: [...state.readings],
    trail: state.trail,
  };
}

function alsoListed(person: PersonState): Person["alsoListed"] {
  const lists: Person["alsoListed"] = [];
  for (const crew of person.crews) {
    const checkIn = crew.listed.get(person);
    if (checkIn !== undefined && crew !== person.crew) lists.push({ crew: crew.id, checkIn });
  }
  return lists;
}

function viewCrew(state: CrewState, people: Person[], namesake: Person | undefined): Crew {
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
    inDoubt: people.filter((person) => person.doubt && !person.missing),
    assignment: state.assignment,
    place: inside.length > 0 ? inside[0]?.place : state.place,
    rit: state.rit,
    area: state.area,
    unapproved: [...state.unapproved],
  };
}

/** Inside, missing or in doubt: not known to be safe. */
export function isAtRisk(person: Person): boolean {
  return !!person.inside || person.missing || !!person.doubt;
}

/** Those who are inside, or may be. */
export function mayBeInside(tags: Tags): Person[] {
  return tags.people.filter(isAtRisk);
}

/** A name that needs no crew card around it: "Reyes", but "Engine 69 seat 2" and "Jo Moss of Tower 42". */
export function callName(tags: Tags, person: Person): string {
  return plainName(tags, person) + (person.guessed ? "?" : "");
}

/** Someone as an event spoke of them: "Seat 2 (Reyes?)" while the name in that seat is a guess. */
export function nameAs(tags: Tags, id: string, person: Person): string {
  const name = plainName(tags, person);
  return tags.isGuessedSeat(id) ? `Seat ${seatNumber(id)} (${name}?)` : name;
}

function plainName(tags: Tags, person: Person): string {
  const crew = tags.crew(person.crew);
  if (!crew || crew.id === person.id) return person.tag;
  if (person.nameless) return `${crew.name} ${person.tag.toLowerCase()}`;
  return tags.sharedTags.has(person.tag) ? `${person.tag} of ${crew.name}` : person.tag;
}

export function callNames(tags: Tags, people: readonly Person[]): string {
  return people.map((person) => callName(tags, person)).join(", ");
}
