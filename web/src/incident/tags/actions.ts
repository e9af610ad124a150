import type { Board } from "../board";
import { ids, unique } from "../collections";
import type { Draft } from "../events";
import { searchKey } from "../words";
import type { Tag } from "./identity";
import { properUnitName, typedUnitId, unitKey } from "./units";
import { type Crew, isAtRisk, type Person } from "./view";

export interface Arrival {
  /** The unit's id on the roster, if it has one. */
  id?: string;
  name: string;
  department?: string;
  people?: Tag[];
  head_count?: number;
}

/** A crew that people join. It need not be on the board yet. */
export type Target = Pick<Arrival, "name" | "department"> & { id: string };

export function targetOf({ id, name, department }: Crew): Target {
  return { id, name: name.slice(department ? department.length + 1 : 0), department };
}

/** The crew that this unit is on the board, or will be. */
export function targetFor(board: Board, arrival: Arrival): Target {
  const id = arrivalId(board, arrival);
  const crew = board.crew(id);
  return crew ? targetOf(crew) : { id, name: arrival.name, department: arrival.department };
}

/** A department's own name and units. */
export interface Station {
  name?: string;
  units: readonly { id: string; name: string }[];
}

/** A typed name of one of our own units is that unit. With no name at all, the crew gets a number. */
export function typedArrival(
  board: Board,
  typed: { name: string; department: string },
  station: Station,
  newId: string,
): Arrival {
  const [name, from] = [typed.name.trim(), typed.department.trim()];
  const department = from && searchKey(from) !== searchKey(station.name ?? "") ? from : undefined;
  if (!name) return { id: `crew:${newId}`, name: `Crew ${board.crews.length + 1}`, department };
  const unit = department ? undefined : station.units.find((each) => unitKey(each.name) === unitKey(name));
  return { id: unit?.id, name: unit?.name ?? properUnitName(name), department };
}

/** A unit that has been released and comes back gets a new id: its old seats are other people's. */
export function arrivalId(board: Board, arrival: Arrival): string {
  const first = arrival.id ?? typedUnitId(arrival.name, arrival.department);
  let id = first;
  for (let visit = 2; board.crew(id)?.people.length === 0; visit++) id = `${first}/${visit}`;
  return board.crew(id) ? id : (underAnotherId(board, arrival)?.id ?? id);
}

/** The unit as a device checked it in that had no roster, or the first release, whose ids keep the spelling. */
function underAnotherId(board: Board, { id, name, department = "" }: Arrival): Crew | undefined {
  return board.crews.find(
    (crew) =>
      (id === undefined || crew.id.startsWith("unit:")) &&
      unitKey(targetOf(crew).name) === unitKey(name) &&
      searchKey(crew.department ?? "") === searchKey(department),
  );
}

/**
 * A check-in alone moves nobody, as it may come late from a device that was offline. So a new crew takes
 * those of its riders who are waiting outside with another crew by a move of its own. That move is
 * a guess, and leaves command to say which list is right.
 */
export function checkInCrew(board: Board, arrival: Arrival): Draft[] {
  const { id: _id, ...rest } = arrival;
  const crew = arrivalId(board, arrival);
  const riders = ids(arrival.people ?? []);
  const borrowed = board.people.filter(
    (person) => riders.includes(person.id) && person.crew !== person.id && !isAtRisk(person),
  );
  const move: Draft = { type: "people.regrouped", data: { people: ids(borrowed), crew, doubts: [] } };
  return [
    { type: "crew.checked_in", data: { crew, ...rest } },
    ...(borrowed.length > 0 && !board.crew(crew) ? [move] : []),
  ];
}

export function checkInPerson(person: Tag, crew?: string): Draft[] {
  return [{ type: "person.checked_in", data: { person, crew } }];
}

export function rename(person: Tag): Draft[] {
  return [{ type: "person.named", data: { person } }];
}

export function match(person: string, same_as: string): Draft[] {
  return [{ type: "people.matched", data: { person, same_as } }];
}

/** Names a seat, or corrects a name. `rostered`: the tag has the id by which every device knows this person. */
export function nameTag(person: Person, tag: Tag, rostered: boolean): Draft[] {
  if (!rostered) return rename({ ...tag, id: person.id });
  return [...checkInPerson(tag, person.crew), ...match(person.id, tag.id)];
}

/** Someone else came in this person's place, and has all that was recorded of them. */
export function ridingFor(person: Person, standIn: Tag): Draft[] {
  const data = { person: person.id, same_as: standIn.id, riding_for: person.name };
  return [...checkInPerson(standIn, person.crew), { type: "people.matched", data }];
}

/** Says who is in a seat. With no rider, it is someone whom the list does not name. */
export function seatRider(seat: string, rider: string | undefined): Draft[] {
  return rider === undefined ? rename({ id: seat, name: "" }) : match(seat, rider);
}

export function regroup(people: readonly Person[], crew: string, name?: string): Draft[] {
  const doubts = people.flatMap((person) => [
    ...person.alsoListed.map(({ checkIn }) => checkIn),
    ...ids(person.doubts.filter(({ why }) => why === "listed")),
  ]);
  return [{ type: "people.regrouped", data: { people: ids(people), crew, name, doubts: unique(doubts) } }];
}

/** Says which of the crews that list someone they are with. */
export function keepWith(person: Person, crew: string): Draft[] {
  return regroup([person], crew);
}

/** "Engine 42 B", or the next letter that is free. */
export function split(board: Board, crew: Crew, people: readonly Person[], newId: string): Draft[] {
  const unit = targetOf(crew).name.replace(/ [B-Z]$/, "");
  const taken = (letter: string) => board.crews.some(({ name }) => name.endsWith(`${unit} ${letter}`));
  const letter = [..."BCDEFGHJKLMN"].find((each) => !taken(each)) ?? "X";
  return regroup(people, newId, `${unit} ${letter}`);
}

export interface Task {
  assignment?: string;
  place?: string;
  rit?: boolean;
  outside_task_force?: boolean;
  life_safety?: boolean;
}

/** The order moves those who are with the crew's officer. Anyone else keeps their last known place. */
export function assign(crew: Crew, task: Task, people?: readonly Person[]): Draft[] {
  const found = crew.people.filter((person) => !person.missing);
  const together = found.filter((person) => !person.inside === !found[0]?.inside);
  return [{ type: "crew.assigned", data: { crew: crew.id, people: ids(people ?? together), ...task } }];
}

export function approve(crew: Crew): Draft[] {
  return [{ type: "assignment.approved", data: { clears: crew.unapproved } }];
}

export function stage(crew: Crew, area: "staging" | "rehab"): Draft[] {
  return [{ type: "crew.staged", data: { crew: crew.id, area } }];
}

/** `still`: they were inside already, so they have defied no order to evacuate. */
export function enter(people: readonly Person[], side?: string, still?: true): Draft[] {
  return [{ type: "people.entered", data: { people: ids(people), side, still } }];
}

/** Those whom one tap for the whole crew sends in. With all inside already, it corrects their way in. */
export function goingIn(crew: Crew): Person[] {
  const found = crew.people.filter((person) => !person.missing);
  const outside = found.filter((person) => !person.inside || person.doubt);
  return outside.length > 0 ? outside : found;
}

/** An exit for several people settles no double listing: it does not say who was with which crew. */
export function exit(people: readonly Person[]): Draft[] {
  if (people.length === 1) return confirmOut(people);
  return exitNaming(people, ({ doubts }) => ids(doubts.filter(({ why }) => why !== "listed")));
}

/** Each of these people has been seen outside, by name. */
export function confirmOut(people: readonly Person[]): Draft[] {
  return exitNaming(people, ({ doubts, lostSeats }) => [...ids(doubts), ...lostSeats]);
}

function exitNaming(people: readonly Person[], doubtsOf: (person: Person) => string[]): Draft[] {
  const data = {
    people: ids(people),
    clears: ownDangersOf(people),
    doubts: unique(people.flatMap(doubtsOf)),
  };
  return [{ type: "people.exited", data }];
}

/** Those whom one tap for the whole crew may bring out. Anyone missing has to be found by name. */
export function leavers(crew: Crew): Person[] {
  return crew.people.filter((person) => isAtRisk(person) && !person.missing);
}

/** Someone who may be inside is not released, so that each PAR goes on asking for them. */
export function release(all: readonly Person[]): Draft[] {
  const people = all.filter((person) => person.inside || !person.doubt);
  if (people.length === 0) return [];
  const clears = unique(people.flatMap((person) => person.checkIns));
  return [{ type: "people.released", data: { people: ids(people), clears } }];
}

/** What seeing these people ends. A short answer for a seat stands while it is a guess who had that seat. */
export function ownDangersOf(people: readonly Person[]): string[] {
  return dangersOf(people.map((person) => (person.guessed ? { ...person, shorts: [] } : person)));
}

/** The entries and short PAR answers that stand against these people. */
export function dangersOf(people: readonly Person[]): string[] {
  return unique(people.flatMap((person) => [...ids(person.entries), ...person.shorts]));
}
