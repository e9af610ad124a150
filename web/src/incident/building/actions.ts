import type { Board } from "../board";
import type { Draft } from "../events";
import { report, reportPlace } from "../mayday/actions";
import { type Mayday, sought, type Victim } from "../mayday/view";
import { moveVictim } from "../rescue/actions";
import { assign, enter, exit, leavers, stage, type Task } from "../tags/actions";
import { type Crew, isAtRisk, type Person } from "../tags/view";
import { OUTSIDE } from "./rows";

/** Whom a tap on a place moves, unless command picks others: those who are inside, or else the whole crew. */
export function movingTogether(crew: Crew): Person[] {
  const inside = crew.entry ? leavers(crew) : [];
  return inside.length > 0 ? inside : crew.people.filter((person) => !person.missing);
}

/** Sends people of a crew to a place in the hazard zone, and marks them in by the side where they stand. */
export function sendIn({ guideline }: Board, crew: Crew, people: readonly Person[], task: Task): Draft[] {
  if (people.length === 0) return [];
  const entering = people.filter((person) => !person.inside || person.doubt);
  const side = crew.entry?.side ?? guideline.lists.sides.find((each) => each === crew.place);
  return [...assign(crew, task, people), ...(entering.length > 0 ? enter(entering, side) : [])];
}

/** Brings people of a crew outside, to staging or to rehab. Nobody who is missing comes with them. */
export function sendOut(crew: Crew, people: readonly Person[], area: keyof typeof OUTSIDE): Draft[] {
  const found = people.filter((person) => !person.missing);
  const leaving = found.filter(isAtRisk);
  const stays = leavers(crew).some((person) => !leaving.includes(person));
  if (area !== "outside")
    return [...(leaving.length > 0 ? exit(leaving) : []), ...(stays ? [] : stage(crew, area))];
  if (leaving.length > 0) return exit(leaving);
  // With nobody marked inside an exit still counts: the entry may be on a phone that has no signal.
  if (found.length === 0) return [];
  return [...exit(found), ...(crew.area ? assign(crew, { place: OUTSIDE.outside }, found) : [])];
}

/** The door by which people have just come out. The crew is then at that side. */
export function cameOutBy(crew: Crew, people: readonly Person[], side: string): Draft[] {
  const stays = crew.area || leavers(crew).length > 0;
  const exits = exit(people).map((draft) =>
    draft.type === "people.exited" ? { ...draft, data: { ...draft.data, side } } : draft,
  );
  return [...exits, ...(stays ? [] : assign(crew, { place: side }, people))];
}

/** Whether a place given for this victim would, by default, be given for everyone in the call. */
export function sharesPlace(mayday: Mayday, victim: Victim): boolean {
  if (victim.status !== "missing" || victim.additional) return false;
  return (
    sought(mayday).length === 1 ||
    (victim.moves.length === 0 && (!victim.person || !mayday.reports.has("place")))
  );
}

/** Says where a victim is, or with `wholeCall` where they all are. Two places mean one or the other. */
export function placeVictim(
  mayday: Mayday,
  victim: Victim,
  places: readonly string[],
  wholeCall: boolean,
): Draft[] {
  const text = places.join(" or ");
  if (!wholeCall) return moveVictim(mayday, victim, text);
  // The report no longer covers someone who has been given a place of their own, nor someone added to it.
  const apart =
    mayday.victims.length > 1
      ? sought(mayday).filter((each) => each.moves.length > 0 || each.additional)
      : [];
  return [
    ...(places.length === 1 ? reportPlace(mayday, text) : report(mayday, "place", [...places])),
    ...apart.flatMap((each) => moveVictim(mayday, each, text)),
  ];
}

/** "Two lost from Ladder 2": the unit and how many, with no names yet. */
export function reportLost(mayday: Mayday, crew: Crew, count: number): Draft[] {
  return [...report(mayday, "unit", [crew.name]), ...report(mayday, "count", [String(count)])];
}
