import type { Board } from "../board";
import { ids, unique } from "../collections";
import type { Draft } from "../events";
import { nameKey } from "../words";
import type { Tag } from "./identity";
import type { Crew, Person } from "./view";

export interface Arrival {
  /** The unit's id on the roster, if it has one. */
  id?: string;
  name: string;
  department?: string;
  people?: Tag[];
  head_count?: number;
}

/** Made from the name, so that two offline devices that type in one unit make one crew. */
function unitId({ id, name, department = "" }: Arrival): string {
  return id ?? `unit:${nameKey(department)}:${nameKey(name)}`;
}

/** A unit that has been released and comes back gets a new id: its old seats are other people's. */
export function arrivalId(board: Board, arrival: Arrival): string {
  const first = unitId(arrival);
  let id = first;
  for (let visit = 2; board.crew(id)?.people.length === 0; visit++) id = `${first}/${visit}`;
  return id;
}

/**
 * A check-in alone moves nobody, as it may come late from a device that was offline. So a new crew takes
 * those of its riders who are waiting outside with another crew by a move of its own.
 */
export function checkInCrew(board: Board, arrival: Arrival): Draft[] {
  const { id: _id, ...rest } = arrival;
  const crew = arrivalId(board, arrival);
  const riders = new Set(arrival.people?.map(({ id }) => board.person(id)));
  const borrowed = board.people.filter(
    (person) => riders.has(person) && person.crew !== person.id && !person.inside && !person.missing,
  );
  return [
    { type: "crew.checked_in", data: { crew, ...rest }, critical: true },
    ...(borrowed.length > 0 && !board.crew(crew) ? regroup(borrowed, crew) : []),
  ];
}

export function checkInPerson(person: Tag, crew?: string): Draft[] {
  return [{ type: "person.checked_in", data: { person, crew }, critical: true }];
}

export function rename(person: Tag): Draft[] {
  return [{ type: "person.named", data: { person } }];
}

export function match(person: string, same_as: string): Draft[] {
  return [{ type: "people.matched", data: { person, same_as } }];
}

export function regroup(people: readonly Person[], crew: string, name?: string): Draft[] {
  return [{ type: "people.regrouped", data: { people: ids(people), crew, name } }];
}

/** "Engine 42 B", or the next letter that is free. */
export function split(board: Board, crew: Crew, people: readonly Person[], newId: string): Draft[] {
  const unit = crew.name.slice(crew.department ? crew.department.length + 1 : 0).replace(/ [B-Z]$/, "");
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
export function assign(crew: Crew, task: Task): Draft[] {
  const found = crew.people.filter((person) => !person.missing);
  const together = found.filter((person) => !person.inside === !found[0]?.inside);
  return [{ type: "crew.assigned", data: { crew: crew.id, people: ids(together), ...task } }];
}

export function approve(crew: Crew): Draft[] {
  return [{ type: "assignment.approved", data: { clears: crew.unapproved } }];
}

export function stage(crew: Crew, area: "staging" | "rehab"): Draft[] {
  return [{ type: "crew.staged", data: { crew: crew.id, area } }];
}

export function enter(people: readonly Person[], side?: string): Draft[] {
  return [{ type: "people.entered", data: { people: ids(people), side }, critical: true }];
}

export function exit(people: readonly Person[]): Draft[] {
  return [{ type: "people.exited", data: { people: ids(people), clears: dangersOf(people) } }];
}

/** Those whom one tap for the whole crew may bring out. Anyone missing has to be found by name. */
export function leavers(crew: Crew): Person[] {
  return crew.inside.filter((person) => !person.missing);
}

export function release(people: readonly Person[]): Draft[] {
  const clears = unique(people.flatMap((person) => person.checkIns));
  return [{ type: "people.released", data: { people: ids(people), clears } }];
}

/** The entries and short PAR answers that stand against these people. */
export function dangersOf(people: readonly Person[]): string[] {
  return unique(people.flatMap((person) => [...ids(person.entries), ...person.shorts]));
}
