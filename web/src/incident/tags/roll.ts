import { getOrAdd, least, unique } from "../collections";
import type { Delivery, Fact } from "../log/fact";
import type { BySeat } from "./danger";
import type { Identities } from "./identity";

/** An event by which someone is inside, or may be. */
export interface Sign {
  id: string;
  time_ms: number;
  /** An exit that is back-dated to before this does not end it. */
  moment_ms: number;
  /** Set if it spoke of seats, and nobody has said who is in which. */
  bySeat: BySeat | undefined;
}

export interface Entry extends Sign {
  side: string | undefined;
  /** An exit has been recorded that may have ended this stay. */
  doubted: boolean;
  /** An exit has named it without ending it. */
  named: boolean;
}

export interface Doubt extends Sign {
  /**
   * `ordered` into the hazard zone, or sent on a `rescue`; `moved` to a crew that is there, or while there;
   * `listed` by a second crew, which is there; reported `short` after the time of their exit; `matched`
   * with another tag, when only one of the two had come out; named in a `mayday` that was canceled.
   */
  why: "ordered" | "rescue" | "moved" | "listed" | "short" | "matched" | "mayday";
  place: string | undefined;
  /** The crew that listed them. */
  crew: string | undefined;
  device: string;
  late: Delivery | undefined;
}

export interface PersonState {
  id: string;
  crew: CrewState;
  /** The last known place in the hazard zone. It follows the crew only while the person is with it. */
  place: string | undefined;
  /** The time of the newest order that gave them a place. */
  placed_ms: number;
  /** Each crew that they have been with, or listed by. */
  crews: Set<CrewState>;
  /** Each of these four keeps an event until a later one clears it by its id. */
  checkIns: Set<string>;
  entries: Map<string, Entry>;
  doubts: Map<string, Doubt>;
  shorts: Set<string>;
  /** The id of the latest entry, even one that has ended. */
  lastEntry: string | undefined;
  /** The latest exit, even one that named no entry. */
  exited_ms: number | undefined;
  readings: Fact<"air.read">[];
  trail: Fact[];
}

export interface CrewState {
  id: string;
  name: string | undefined;
  department: string | undefined;
  members: PersonState[];
  /** The people whom another crew lists too, each with the id of the check-in that showed this. */
  listed: Map<PersonState, string>;
  assignment: string | undefined;
  place: string | undefined;
  placed_ms: number;
  rit: boolean;
  /** Set while it has no task. */
  area: "staging" | "rehab" | undefined;
  /** Changes of assignment in a Mayday that command has not approved. */
  unapproved: Set<string>;
}

export interface TagsState {
  identities: Identities;
  /** Each tag that a rule has looked up, with whom it was taken for. */
  met: Map<string, PersonState>;
  people: Map<string, PersonState>;
  crews: Map<string, CrewState>;
  first_check_in_ms: number | undefined;
  first_entry_ms: number | undefined;
  /** For an event about all of one crew, that crew, so that the timeline can say "Engine 42 entered". */
  wholeCrews: Map<string, string>;
}

export function crewOf(tags: TagsState, id: string): CrewState {
  return getOrAdd(tags.crews, id, () => ({
    id,
    name: undefined,
    department: undefined,
    members: [],
    listed: new Map(),
    assignment: undefined,
    place: undefined,
    placed_ms: 0,
    rit: false,
    area: "staging",
    unapproved: new Set(),
  }));
}

/** Anyone an event mentions exists, as a crew of one until more is known: a lost check-in hides nobody. */
export function personOf(tags: TagsState, tagId: string): PersonState {
  let person = tags.met.get(tagId);
  if (!person) {
    const id = tags.identities.of(tagId);
    person = tags.people.get(id) ?? addPerson(tags, id);
    tags.met.set(tagId, person);
  }
  return person;
}

function addPerson(tags: TagsState, id: string): PersonState {
  const person: PersonState = {
    id,
    crew: crewOf(tags, id),
    place: undefined,
    placed_ms: 0,
    crews: new Set(),
    checkIns: new Set(),
    entries: new Map(),
    doubts: new Map(),
    shorts: new Set(),
    lastEntry: undefined,
    exited_ms: undefined,
    readings: [],
    trail: [],
  };
  person.crew.members.push(person);
  tags.people.set(id, person);
  return person;
}

/** Takes on new identities, unless a rule has already taken some tag for someone else. Says whether it did. */
export function reidentify(tags: TagsState, identities: Identities): boolean {
  const ambiguities = ({ pools, shared }: Identities) => JSON.stringify([[...pools], shared]);
  const agree =
    ambiguities(identities) === ambiguities(tags.identities) &&
    [...tags.met].every(([id, person]) => identities.of(id) === person.id);
  if (agree) tags.identities = identities;
  return agree;
}

export function peopleOf(tags: TagsState, ids: readonly string[]): PersonState[] {
  const people = ids.map((id) => personOf(tags, id));
  // Nearly every rule asks this, and a list seldom has a repeat that would be worth making a set for.
  return people.every((person, at) => people.indexOf(person) === at) ? people : unique(people);
}

export function isInside(person: PersonState): boolean {
  return person.entries.size > 0;
}

export function isOnScene(person: PersonState): boolean {
  return person.checkIns.size > 0 || isInside(person) || person.shorts.size > 0;
}

/** Nobody knows where a missing person is, so no order to them or their crew changes their last known place. */
export function sendTo(person: PersonState, place: string | undefined): void {
  if (place !== undefined && person.shorts.size === 0) person.place = place;
}

export function moveTo(person: PersonState, crew: CrewState): void {
  if (person.crew === crew) return;
  person.crew.members = person.crew.members.filter((member) => member !== person);
  person.crew = crew;
  person.crews.add(crew);
  crew.members.push(person);
}

/** The earliest entry that stands, with the side that was given last: a second entry is how a side is put right. */
export function entryOf(person: PersonState): Entry | undefined {
  if (!isInside(person)) return undefined;
  const entries = [...person.entries.values()];
  const first = least(entries, ({ time_ms }) => time_ms);
  const side = entries.findLast((entry) => entry.side)?.side;
  return !first || first.side === side ? first : { ...first, side };
}
