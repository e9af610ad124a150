import { getOrAdd, unique } from "../collections";
import type { Fact } from "../log/fact";
import type { Identities } from "./identity";

export interface Entry {
  id: string;
  time_ms: number;
  side: string | undefined;
  /** It is timed before an exit that did not name it, and may be the stay that this exit ended. */
  doubted: boolean;
}

export interface PersonState {
  id: string;
  crew: CrewState;
  /** The last known place in the hazard zone. It follows the crew only while the person is with it. */
  place: string | undefined;
  /** Each of these three holds bad news until good news names it. */
  checkIns: Set<string>;
  entries: Map<string, Entry>;
  shorts: Set<string>;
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
  assignment: string | undefined;
  place: string | undefined;
  rit: boolean;
  /** Set while it has no task. */
  area: "staging" | "rehab" | undefined;
  /** Changes of assignment in a Mayday that command has not approved. */
  unapproved: Set<string>;
}

export interface TagsState {
  identities: Identities;
  /** Each tag that a rule has looked up. */
  met: Set<string>;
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
    assignment: undefined,
    place: undefined,
    rit: false,
    area: "staging",
    unapproved: new Set(),
  }));
}

/** Anyone an event mentions exists, as a crew of one until more is known: a lost check-in hides nobody. */
export function personOf(tags: TagsState, tagId: string): PersonState {
  const id = tags.identities.of(tagId);
  tags.met.add(tagId);
  return getOrAdd(tags.people, id, () => {
    const person: PersonState = {
      id,
      crew: crewOf(tags, id),
      place: undefined,
      checkIns: new Set(),
      entries: new Map(),
      shorts: new Set(),
      exited_ms: undefined,
      readings: [],
      trail: [],
    };
    person.crew.members.push(person);
    return person;
  });
}

/** Takes on new identities, unless a rule has already taken some tag for someone else. Says whether it did. */
export function reidentify(tags: TagsState, identities: Identities): boolean {
  const agree = [...tags.met].every((id) => identities.of(id) === tags.identities.of(id));
  if (agree) tags.identities = identities;
  return agree;
}

export function peopleOf(tags: TagsState, ids: readonly string[]): PersonState[] {
  return unique(ids.map((id) => personOf(tags, id)));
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
  crew.members.push(person);
}
