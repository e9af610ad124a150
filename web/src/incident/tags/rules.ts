import { clear, getOrAdd } from "../collections";
import type { Guideline } from "../events";
import type { Fact } from "../log/fact";
import type { Rules } from "../state";
import { nameKey } from "../words";
import { doubt, enter, exit, isBefore, mayBeIn, mayHaveBeenIn, predatesExit, whoMayBeMeant } from "./danger";
import { seatId } from "./identity";
import {
  type CrewState,
  crewOf,
  isInside,
  isOnScene,
  moveTo,
  type PersonState,
  peopleOf,
  sendTo,
  type TagsState,
} from "./roll";
import { tagsCheckedIn } from "./sharedIds";

type CheckIn = Fact<"crew.checked_in" | "person.checked_in">;

export const tagRules: Rules = {
  "crew.checked_in"({ tags }, fact) {
    const crew = crewOf(tags, fact.data.crew);
    crew.name = distinctName(tags, crew, fact.data.name);
    crew.department = fact.data.department;
    checkIn(tags, fact, crew.id);
  },
  "person.checked_in"({ tags }, fact) {
    checkIn(tags, fact, fact.data.crew);
  },
  "people.matched"({ tags, guideline }, fact) {
    const person = tags.people.get(tags.identities.of(fact.data.same_as));
    if (!person) return;
    // Matches apply from the start of the log, so either tag's exit has ended an entry of both. Ask if the
    // other tag was never marked out.
    const named = [fact.data.person, fact.data.same_as].filter((id) => !isCountedSeat(tags, id));
    if (named.length === 2 && !mayBeIn(person) && named.some((id) => wasLeftInside(person, id, guideline))) {
      doubt(person, fact, { why: "matched", place: person.place });
    }
    person.trail.push(fact);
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
    for (const person of people) settleLists(person, crew, fact);
    const place = crew.members.find(isInside)?.place;
    const hazard = whereAtRisk(crew);
    for (const [person, bySeat] of whoMayBeMeant(tags, fact.data.people)) {
      const joinsHazard = hazard && (person.crew !== crew || !people.includes(person));
      if (joinsHazard || mayHaveBeenIn(person, fact.time_ms)) {
        doubt(person, fact, { why: "moved", place: hazard?.place, bySeat });
      }
    }
    for (const person of people.filter((each) => each.crew !== crew)) {
      sendTo(person, place);
      moveTo(person, crew);
    }
  },
  "crew.assigned"({ tags, guideline }, fact) {
    assign(tags, fact, fact.data);
    if (isHazardous(fact.data.place, guideline)) sendIn(tags, fact, "ordered");
  },
  "rescue.assigned"({ tags }, fact) {
    sendIn(tags, fact, "rescue");
  },
  "crew.staged"({ tags }, fact) {
    const crew = crewOf(tags, fact.data.crew);
    Object.assign(crew, { area: fact.data.area, assignment: undefined, place: undefined, rit: false });
    for (const person of crew.members) if (!isInside(person)) person.trail.push(fact);
  },
  "people.entered"({ tags }, fact) {
    tags.first_entry_ms ??= fact.time_ms;
    const people = mention(tags, fact, fact.data.people);
    for (const [person, bySeat] of whoMayBeMeant(tags, fact.data.people)) {
      if (!isInside(person) && !hasOwnPlace(person)) person.place = person.crew.place;
      enter(person, fact, bySeat);
    }
    doubtTheListed(fact, people);
  },
  "people.exited"({ tags }, fact) {
    const people = mention(tags, fact, fact.data.people);
    const [officer] = people;
    const moves = [...(officer?.doubts.values() ?? [])].filter(({ why }) => why === "moved");
    for (const [person, bySeat] of whoMayBeMeant(tags, fact.data.people)) {
      // If the officer was moved to another crew, their exit must not bring out those who
      // stayed: give those the same doubt.
      const parted = person.crew !== officer?.crew && mayBeIn(person);
      for (const move of parted ? moves : []) person.doubts.set(move.id, move);
      exit(person, fact, people, bySeat);
    }
    if (!fact.data.doubts) questionTwins(tags, fact);
    if (people.every(isStranger)) questionEntries(tags.people.values(), fact.data.clears);
  },
  "people.released"({ tags }, fact) {
    for (const person of mention(tags, fact, fact.data.people)) clear(person.checkIns, fact.data.clears);
  },
  "air.read"({ tags }, fact) {
    mention(tags, fact, fact.data.people);
    for (const person of whoMayBeMeant(tags, fact.data.people).keys()) {
      if (!predatesExit(person, fact)) person.readings.push(fact);
    }
  },
};

/** A cache: it is asked for each person at each move, and a fire has only a few places. */
const hazards = new WeakMap<Guideline, Map<string, boolean>>();

/** Any place counts, a typed one too, unless it is known to be outside. */
export function isHazardous(place: string | undefined, guideline: Guideline): boolean {
  const known = getOrAdd(hazards, guideline, () => new Map<string, boolean>());
  return getOrAdd(known, place ?? "", () => {
    const outside = ["", "outside", "staging", "rehab", ...guideline.lists.sides.map(nameKey)];
    return !outside.includes(nameKey(place ?? ""));
  });
}

/** They were sent in, but their check-in has been taken back, so they have no crew to give them the place. */
function hasOwnPlace({ crew, checkIns, doubts }: PersonState): boolean {
  return (
    !crew.place &&
    checkIns.size === 0 &&
    [...doubts.values()].some(({ why }) => why === "ordered" || why === "rescue")
  );
}

function isCountedSeat(tags: TagsState, id: string): boolean {
  return tags.identities.pools.has(id.slice(0, id.lastIndexOf("#")));
}

/** The last word on this one of a person's tags put it in the hazard zone. */
function wasLeftInside(person: PersonState, tag: string, guideline: Guideline): boolean {
  for (const { type, data } of person.trail.toReversed()) {
    if (type === "victim.progressed" && data.victim === tag && data.state === "out") return false;
    if (type === "people.exited" && data.people.includes(tag)) return false;
    const isOrderIn = type === "crew.assigned" && isHazardous(data.place, guideline);
    if ((isOrderIn || type === "people.entered" || type === "rescue.assigned") && data.people.includes(tag))
      return true;
  }
  return false;
}

/** Two offline devices may each call a nameless crew "Crew 1". */
function distinctName(tags: TagsState, crew: CrewState, name: string): string {
  let number = Number(/^Crew ([0-9]{1,4})$/.exec(name)?.[1]);
  if (!number) return name;
  const taken = new Set([...tags.crews.values()].map((other) => other !== crew && other.name));
  while (taken.has(`Crew ${number}`)) number++;
  return `Crew ${number}`;
}

export function checkedIn(tags: TagsState, fact: CheckIn): PersonState[] {
  const named = tagsCheckedIn(fact).map((tag) => tag.id);
  if (fact.type === "person.checked_in") return peopleOf(tags, named);
  const seats = Array.from({ length: fact.data.head_count ?? 0 }, (_, at) => seatId(fact.data.crew, at + 1));
  return peopleOf(tags, [...named, ...seats]);
}

function checkIn(tags: TagsState, fact: CheckIn, crewId: string | undefined): void {
  tags.first_check_in_ms ??= fact.time_ms;
  const people = checkedIn(tags, fact);
  // Riders who fill counted seats inherit what was recorded for those seats. A higher head count adds seats.
  // An entry by name is recorded for no seat, so there is nothing of it to inherit.
  const takeSeats =
    fact.type === "crew.checked_in" &&
    tags.identities.pools.has(fact.data.crew) &&
    !crewOf(tags, fact.data.crew).members.some(isInsideByName) &&
    (fact.data.head_count ?? 0) <= (fact.data.people?.length ?? 0);
  const hazard = crewId === undefined || takeSeats ? undefined : whereAtRisk(crewOf(tags, crewId));
  for (const person of people) {
    const crew = crewOf(tags, crewId ?? person.id);
    // A second check-in, from a device that was offline, must not undo a move made since the first.
    if (!isOnScene(person) || person.crew.id === person.id) {
      if (hazard && person.crew !== crew) doubt(person, fact, { why: "moved", ...hazard });
      moveTo(person, crew);
    } else if (crewId !== undefined && !person.crews.has(crew)) {
      for (const each of [person.crew, crew]) each.listed.set(person, fact.id);
      if (hazard) doubt(person, fact, { why: "listed", crew: crew.id, ...hazard });
    }
    person.crews.add(crew);
    person.checkIns.add(fact.id);
    person.trail.push(fact);
  }
}

function isInsideByName({ entries }: PersonState): boolean {
  return [...entries.values()].some(({ bySeat }) => !bySeat);
}

/** Where a crew is or may be in the hazard zone. A missing member says nothing of where the crew is. */
function whereAtRisk(crew: CrewState): { place: string | undefined } | undefined {
  const found = crew.members.filter((member) => member.shorts.size === 0);
  const member = found.find(isInside) ?? found.find(mayBeIn);
  return member && { place: member.place ?? crew.place };
}

function sendIn(tags: TagsState, fact: Fact<"crew.assigned" | "rescue.assigned">, why: "ordered" | "rescue") {
  const { people, place } = fact.data;
  for (const [person, bySeat] of whoMayBeMeant(tags, people)) {
    doubt(person, fact, { why, place: isBefore(fact, person.placed_ms) ? undefined : place, bySeat });
  }
  doubtTheListed(fact, peopleOf(tags, people));
}

/** Someone whom a crew lists may have gone in with it, even if the board shows them with another crew. */
function doubtTheListed(fact: Fact, going: readonly PersonState[]): void {
  for (const crew of new Set(going.map((person) => person.crew))) {
    for (const person of crew.listed.keys()) {
      if (person.crew === crew || going.includes(person)) continue;
      doubt(person, fact, { why: "listed", crew: crew.id, place: crew.place });
    }
  }
}

/** Putting someone with one crew says that they were not with the others that listed them. */
function settleLists(person: PersonState, chosen: CrewState, fact: Fact<"people.regrouped">): void {
  const knew = (id: string | undefined) => id !== undefined && (fact.data.doubts?.includes(id) ?? true);
  for (const crew of person.crews) if (knew(crew.listed.get(person))) crew.listed.delete(person);
  for (const each of person.doubts.values()) {
    if (each.why !== "listed") continue;
    if (each.crew === chosen.id) person.doubts.set(each.id, { ...each, why: "moved" });
    else if (knew(each.id)) person.doubts.delete(each.id);
  }
}

/** The first release shows two crews that share an id as one, so its exit may have meant either. */
function questionTwins(tags: TagsState, { data }: Fact<"people.exited">): void {
  const left = peopleOf(tags, data.people).map(({ crew }) => crew.id);
  for (const [id, devices] of Object.entries(tags.identities.shared.twins)) {
    const twins = [id, ...devices.map((device) => `${id}/${device}`)];
    const others = twins.filter((twin) => !left.includes(twin));
    if (others.length === twins.length) continue;
    const members = others.flatMap((twin) => tags.crews.get(twin)?.members ?? []);
    questionEntries(members, data.clears);
  }
}

/**
 * Whether they were never checked in or marked in. Such a person's riding list was undone, so their
 * exit may really be a seat's.
 */
function isStranger({ trail }: PersonState): boolean {
  return !trail.some(({ type }) => type.endsWith(".checked_in") || type === "people.entered");
}

/**
 * Marks these people's entries as doubtful: an exit of other people listed them, and may have meant these.
 */
function questionEntries(people: Iterable<PersonState>, named: readonly string[]): void {
  for (const { entries } of people) {
    for (const entry of entries.values()) {
      if (named.includes(entry.id)) entries.set(entry.id, { ...entry, doubted: true, named: true });
    }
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
  if (takesPlace(crew, fact, order.place)) crew.place = order.place;
  if (order.assignment !== undefined) Object.assign(crew, { assignment: order.assignment, rit: !!order.rit });
  for (const person of mention(tags, fact, order.people)) {
    if (takesPlace(person, fact, order.place)) sendTo(person, order.place);
  }
}

/** An order that is back-dated to before the last one does not replace its place. */
function takesPlace(who: { placed_ms: number }, fact: Fact, place: string | undefined): boolean {
  if (place === undefined || isBefore(fact, who.placed_ms)) return false;
  who.placed_ms = fact.time_ms;
  return true;
}

/** The people that an event is about, with the event added to their trails. */
function mention(tags: TagsState, fact: Fact, ids: readonly string[]): PersonState[] {
  const people = peopleOf(tags, ids);
  for (const person of people) person.trail.push(fact);
  const crew = people[0]?.crew;
  const whole = crew?.members.every((member) => people.includes(member) || !isOnScene(member));
  if (crew && whole && people.every((person) => person.crew === crew)) tags.wholeCrews.set(fact.id, crew.id);
  return people;
}
