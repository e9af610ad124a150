import { clear } from "../collections";
import type { Fact } from "../log/fact";
import type { Rules } from "../state";
import { seatId, tagsCheckedIn } from "./identity";
import {
  crewOf,
  isInside,
  isOnScene,
  moveTo,
  type PersonState,
  peopleOf,
  sendTo,
  type TagsState,
} from "./roll";

type CheckIn = Fact<"crew.checked_in" | "person.checked_in">;

export const tagRules: Rules = {
  "crew.checked_in"({ tags }, fact) {
    const crew = crewOf(tags, fact.data.crew);
    crew.name = fact.data.name;
    crew.department = fact.data.department;
    checkIn(tags, fact, crew.id);
  },
  "person.checked_in"({ tags }, fact) {
    checkIn(tags, fact, fact.data.crew);
  },
  "people.regrouped"({ tags }, fact) {
    const people = mention(tags, fact, fact.data.people);
    const isNew = !tags.crews.has(fact.data.crew);
    const crew = crewOf(tags, fact.data.crew);
    if (isNew && people[0]) {
      const { assignment, place, area, rit, department } = people[0].crew;
      Object.assign(crew, { assignment, place, area, rit, department });
    }
    crew.name = fact.data.name ?? crew.name;
    const place = crew.members.find(isInside)?.place;
    for (const person of people) {
      sendTo(person, place);
      moveTo(person, crew);
    }
  },
  "crew.assigned"({ tags }, fact) {
    assign(tags, fact, fact.data);
  },
  "crew.staged"({ tags }, fact) {
    const crew = crewOf(tags, fact.data.crew);
    Object.assign(crew, { area: fact.data.area, assignment: undefined, place: undefined, rit: false });
    for (const person of crew.members) if (!isInside(person)) person.trail.push(fact);
  },
  "people.entered"({ tags }, fact) {
    tags.first_entry_ms ??= fact.time_ms;
    for (const person of mention(tags, fact, fact.data.people)) {
      if (!isInside(person)) person.place = person.crew.place;
      const { id, time_ms, data } = fact;
      person.entries.set(id, { id, time_ms, side: data.side, doubted: predatesExit(person, fact) });
    }
  },
  "people.exited"({ tags }, fact) {
    for (const person of mention(tags, fact, fact.data.people)) exit(person, fact);
  },
  "people.released"({ tags }, fact) {
    for (const person of mention(tags, fact, fact.data.people)) clear(person.checkIns, fact.data.clears);
  },
  "air.read"({ tags }, fact) {
    for (const person of mention(tags, fact, fact.data.people)) {
      if (!predatesExit(person, fact)) person.readings.push(fact);
    }
  },
};

export function checkedIn(tags: TagsState, fact: CheckIn): PersonState[] {
  const named = tagsCheckedIn(fact).map((tag) => tag.id);
  if (fact.type === "person.checked_in") return peopleOf(tags, named);
  const seats = Array.from({ length: fact.data.head_count ?? 0 }, (_, at) => seatId(fact.data.crew, at + 1));
  return peopleOf(tags, [...named, ...seats]);
}

function checkIn(tags: TagsState, fact: CheckIn, crew: string | undefined): void {
  tags.first_check_in_ms ??= fact.time_ms;
  for (const person of checkedIn(tags, fact)) {
    // A second check-in, from a device that was offline, must not undo a move made since the first.
    const unattached = !isOnScene(person) || person.crew.id === person.id;
    if (unattached) moveTo(person, crewOf(tags, crew ?? person.id));
    person.checkIns.add(fact.id);
    person.trail.push(fact);
  }
}

interface Order {
  crew: string;
  people: string[];
  assignment?: string;
  place?: string;
  rit?: boolean;
}

export function assign(tags: TagsState, fact: Fact, order: Order): void {
  const crew = crewOf(tags, order.crew);
  crew.area = undefined;
  crew.place = order.place ?? crew.place;
  if (order.assignment !== undefined) Object.assign(crew, { assignment: order.assignment, rit: !!order.rit });
  for (const person of mention(tags, fact, order.people)) sendTo(person, order.place);
}

export function exit(person: PersonState, fact: Fact<"people.exited" | "victim.progressed">): void {
  clear(person.entries, fact.data.clears);
  clear(person.shorts, fact.data.clears);
  person.exited_ms = fact.time_ms;
  for (const entry of person.entries.values()) {
    if (entry.time_ms < fact.time_ms) person.entries.set(entry.id, { ...entry, doubted: true });
  }
  // The cylinder may be changed now, or not: either way the old readings say nothing more.
  if (!isInside(person)) person.readings = [];
}

/** Back-dated to before the last exit. An earlier time that is not back-dated is only a slow clock. */
function predatesExit(person: PersonState, fact: Fact): boolean {
  return fact.backdated_ms > 0 && fact.time_ms < (person.exited_ms ?? -Infinity);
}

/** The people that an event is about, with the event added to their trails. */
function mention(tags: TagsState, fact: Fact, ids: readonly string[]): PersonState[] {
  const people = peopleOf(tags, ids);
  for (const person of people) person.trail.push(fact);
  const crew = people[0]?.crew;
  const mentioned = new Set(people);
  const whole = crew?.members.every((member) => mentioned.has(member) || !isOnScene(member));
  if (crew && whole && people.every((person) => person.crew === crew)) tags.wholeCrews.set(fact.id, crew.id);
  return people;
}
