// Who is in which seat: "16B" is the second on Engine 16's list. A seat goes with the radio that its rider
// carries, so it stays with them when crews are split or merged.

import type { Board } from "../board";
import { getOrAdd } from "../collections";
import type { Fact } from "../log/fact";
import { seatId } from "../tags/identity";
import type { Crew, Person } from "../tags/view";
import { type Roster, seatName } from "./roster";

export interface Seat {
  /** The crew whose seat it is. Its rider may be working with another. */
  unit: Crew;
  /** 0 is the officer's. */
  at: number;
  person: Person;
  /** The log does not settle that this person is in it. */
  guessed: boolean;
}

type Named = Pick<Crew, "id" | "name"> & { department?: string };

interface Seating {
  /** By crew. A seat that was given up is empty until the next person joins. */
  lists: Map<string, (Person | undefined)[]>;
  /** By crew and device, whom that device has listed, in its order. */
  listedBy: Map<string, Person[]>;
  /** Two devices gave them different seats. */
  disputed: Set<Person>;
  /** The ids in each order so far. Someone who has had one has taken a radio off their unit. */
  orders: (readonly string[])[];
}

const seatings = new WeakMap<Board, Seat[]>();

export function seatsOn(board: Board): Seat[] {
  if (!seatings.has(board)) seatings.set(board, workOutSeats(board));
  return seatings.get(board) as Seat[];
}

function workOutSeats(board: Board): Seat[] {
  const seating: Seating = { lists: new Map(), listedBy: new Map(), disputed: new Set(), orders: [] };
  for (const fact of board.timeline) {
    if (fact.undone) continue;
    const { type, data } = fact;
    if (type === "people.entered" || type === "crew.assigned" || type === "rescue.assigned")
      seating.orders.push(data.people);
    else follow(seating, board, fact);
  }
  return [...seating.lists].flatMap(([id, riders]) => {
    const unit = board.crew(id);
    return riders.flatMap((person, at) => {
      if (!unit || !person) return [];
      // Another department may call its seats in another order.
      const isDoubted = seating.disputed.has(person) || person.alsoListed.length > 0 || !!unit.department;
      return { unit, at, person, guessed: isDoubted || isPooled(board, { unit, at, person }) };
    });
  });
}

/** Its crew was counted before it was named, and nobody has said who is in which seat. */
export function isPooled(board: Board, { unit, at, person }: Omit<Seat, "guessed">): boolean {
  const seat = seatId(unit.id, at + 1);
  return !person.nameless && board.guessedSeats(unit.id).includes(seat) && board.person(seat) === person;
}

function follow(seating: Seating, board: Board, fact: Fact): void {
  const people = (ids: readonly string[]) => ids.flatMap((id) => board.person(id) ?? []);
  const list = (crew: string) => getOrAdd(seating.lists, crew, () => []);
  if (fact.type === "crew.checked_in") {
    const { crew, head_count = 0 } = fact.data;
    for (let at = 0; at < head_count; at++) {
      for (const person of people([seatId(crew, at + 1)])) sit(list(crew), person, at);
    }
    const own = getOrAdd(seating.listedBy, `${crew} ${fact.device}`, () => []);
    for (const person of people(fact.data.people?.map(({ id }) => id) ?? [])) {
      if (own.includes(person)) {
        // Seat them again, in case a mistaken tap took their seat away.
        sit(list(crew), person);
        continue;
      }
      const [claimed, held] = [own.push(person) - 1, list(crew).indexOf(person)];
      if (held < 0) sit(list(crew), person);
      else if (held !== claimed && !board.countedCrews.includes(crew)) {
        for (const each of [person, list(crew)[claimed] ?? person]) seating.disputed.add(each);
      }
    }
  } else if (fact.type === "person.checked_in" && fact.data.crew !== undefined) {
    for (const person of people([fact.data.person.id])) sit(list(fact.data.crew), person);
  } else if (fact.type === "people.regrouped") {
    for (const person of people(fact.data.people)) join(seating, board, fact.data.crew, person);
  } else if (fact.type === "people.released") {
    // Someone who is still inside has not left, whatever was tapped.
    const gone = people(fact.data.people).filter((person) => !board.people.includes(person));
    for (const person of gone) giveUpSeats(seating, person);
  }
}

function sit(riders: (Person | undefined)[], person: Person, wanted = 0): void {
  if (riders.includes(person)) return;
  let at = wanted;
  while (riders[at]) at++;
  riders[at] = person;
}

/**
 * Someone who is moved keeps their seat, unless the move corrects their unit before they have had an order.
 */
function join(seating: Seating, board: Board, crew: string, person: Person): void {
  const riders = seating.lists.get(crew);
  if (!riders) return;
  const hasASeat = [...seating.lists.values()].some((each) => each.includes(person));
  const isAtWork = () => seating.orders.some((ids) => ids.some((id) => board.person(id) === person));
  if (!hasASeat) sit(riders, person);
  else if (riders.includes(person) && !isMadeUp(crew) && !isAtWork()) {
    giveUpSeats(seating, person, riders);
  }
}

function giveUpSeats({ lists }: Seating, person: Person, except?: unknown): void {
  for (const riders of lists.values()) {
    if (riders !== except && riders.includes(person)) riders[riders.indexOf(person)] = undefined;
  }
}

/** A crew that was put together at the scene, and is no apparatus. */
export function isMadeUp(crew: string): boolean {
  return crew.startsWith("crew:");
}

/** The "16" of Engine 16. */
export function unitNumber({ name, department }: Named): string {
  return /\d+(?:\W\d+)*(?=\D*$)/.exec(name.slice(department?.length ?? 0))?.[0] ?? "";
}

/** "16B", "16 Nozzle", or "16B?" for a guess. */
export function seatLabel(
  { unit, at, guessed }: { unit: Named; at: number; guessed: boolean },
  roster: Roster | undefined,
): string {
  const [number, name] = [isMadeUp(unit.id) ? "" : unitNumber(unit), seatName(roster, at)];
  const label = number && /^\p{L}$/u.test(name) ? number + name : `${number || unit.name} ${name}`;
  return guessed ? `${label}?` : label;
}

/** The seat that they came in, and so the one that the radio knows them by. */
export function seatOf(board: Board, person: Person): Seat | undefined {
  const held = seatsOn(board).filter((seat) => seat.person === person);
  return held.find(({ unit }) => !isMadeUp(unit.id)) ?? held[0];
}

export function seatText(board: Board, person: Person, roster: Roster | undefined): string | undefined {
  const seat = seatOf(board, person);
  return seat && seatLabel(seat, roster);
}
