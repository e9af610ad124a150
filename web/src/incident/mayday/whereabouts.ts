/** Where the tag board had each person, moment by moment, so that a victim's place is that of the call. */
import { getOrAdd, unique } from "../collections";
import type { Fact } from "../log/fact";
import type { Rules, State } from "../state";
import { isBefore, mayBeIn } from "../tags/danger";
import { type CrewState, crewOf, entryOf, type PersonState, peopleOf } from "../tags/roll";
import { checkedIn, isHazardous } from "../tags/rules";
import { joined } from "../words";
import { type CallState, type LastKnown, standingValues, type VictimState } from "./calls";
import { isLater, type Moment, momentOf } from "./moments";

export interface Whereabouts {
  since: Moment;
  known: LastKnown;
}

const ofPeople = (state: State, fact: Fact & { data: { people: string[] } }) =>
  note(state, fact, peopleOf(state.tags, fact.data.people));
/** An order may name someone who is no longer of the crew, or whose check-in is lost. */
const ofCrew = (state: State, fact: Fact & { data: { crew: string; people?: string[] } }) =>
  note(
    state,
    fact,
    unique([...crewOf(state.tags, fact.data.crew).members, ...peopleOf(state.tags, fact.data.people ?? [])]),
  );

export const whereaboutsRules: Rules = {
  "crew.checked_in": (state, fact) => note(state, fact, checkedIn(state.tags, fact)),
  "person.checked_in": (state, fact) => note(state, fact, checkedIn(state.tags, fact)),
  "people.regrouped": ofPeople,
  "people.entered": ofPeople,
  "people.exited": ofPeople,
  "crew.assigned"(state, fact) {
    ofCrew(state, fact);
    // Entered late, it may say where someone was at a call that has been named since.
    for (const call of fact.backdated_ms > 0 ? state.calls.values() : []) {
      for (const victim of call.victims.values()) placeVictim(state, call, victim);
    }
  },
  "crew.staged": ofCrew,
  "rescue.assigned": ofCrew,
};

export function note(state: State, fact: Fact, people: readonly PersonState[]): void {
  const since = momentOf(fact);
  for (const person of people) {
    const history = getOrAdd(state.whereabouts, person.id, () => []);
    if (isBefore(fact, person.placed_ms)) {
      const isSentIn = fact.type === "crew.assigned" && isHazardous(fact.data.place, state.guideline);
      if (isSentIn && peopleOf(state.tags, fact.data.people).includes(person)) fillIn(history, fact);
      continue;
    }
    const before = history.at(-1)?.known;
    const entry = entryOf(person);
    let place = mayBeIn(person) || person.crew.assignment || person.crew.place ? person.place : undefined;
    // An order to a place outside says where someone should go, and not where to look for them.
    if (place && !isHazardous(place, state.guideline)) {
      const wasIn = entry ? before?.entry : [...person.doubts.values()].some(({ why }) => why === "ordered");
      place = wasIn ? before?.place : undefined;
    }
    const known = { crew: person.crew.id, assignment: person.crew.assignment, place, entry };
    history.push({ since, known });
  }
}

/** An order that a later one has replaced still says where they were until then. */
function fillIn(history: Whereabouts[], order: Fact<"crew.assigned">): void {
  const at = history.findLastIndex(({ since }) => since.time_ms <= order.time_ms);
  const before = history[at]?.known ?? nothingKnown(order.data.crew);
  history.splice(at + 1, 0, { since: momentOf(order), known: { ...before, place: order.data.place } });
}

/** As of the call; for someone who was added, as of that. If they have gone in since, as of then. */
export function placeVictim(state: State, call: CallState, victim: VictimState): void {
  const namings = [...victim.namings.values()];
  const naming = namings.find(({ id }) => victim.identifiedBy.has(id)) ?? namings[0] ?? victim.mentions[0];
  if (!naming) return;
  const history = (state.whereabouts.get(victim.key) ?? []).filter(
    ({ since }) => since.clock <= naming.clock || (since.shifted && since.time_ms <= naming.time_ms),
  );
  const whenNamed = history.at(-1)?.known;
  const reopening = call.facts.findLast(
    ({ type, clock }) => type === "mayday.reopened" && clock < naming.clock,
  );
  const isCaller = naming.type === "victim.named" && victim.identifiedBy.has(naming.id);
  const called = isCaller
    ? call.moments.get(reopening?.id ?? naming.data.mayday)
    : naming.backdated_ms > 0 && momentOf(naming);
  const whenCalled = called ? asOf(history, called) : undefined;
  const wentInSince = whenNamed?.entry && whenNamed.entry.id !== whenCalled?.entry?.id;
  const crew = state.tags.people.get(victim.key)?.crew.id ?? victim.key;
  const known = (wentInSince ? undefined : whenCalled) ?? whenNamed ?? nothingKnown(crew);
  const byName = naming.type === "victim.named" && naming.data.person === victim.key;
  const bySeat = byName ? placeBySeat(state, victim.key, called || momentOf(naming)) : undefined;
  victim.lastKnown = { ...known, place: known.place ?? bySeat };
}

/** Where some of the crew's seats had been ordered. If this person's seat is a guess, it may be one of them. */
function placeBySeat({ tags, whereabouts }: State, id: string, moment: Moment): string | undefined {
  const person = tags.people.get(id);
  if (!person) return undefined;
  const orders = [...person.doubts.values()].filter(({ why, bySeat }) => why === "ordered" && bySeat);
  const place = orders.findLast((order) => order.place && order.time_ms <= moment.time_ms)?.place;
  // The order may have been to a seat that has split off. It counts only if this crew is there, or was then.
  const wasThere = (mate: PersonState) => asOf(whereabouts.get(mate.id) ?? [], moment)?.place === place;
  return place === person.crew.place || person.crew.members.some(wasThere) ? place : undefined;
}

/** Whose call it is while it has no name: the unit that was reported, or else the crew whose phone called. */
export function placeCall(state: State, call: CallState): void {
  const units = standingValues(call, "unit");
  const declaration = call.declarations.find(({ data }) => data.crew !== undefined);
  const crew =
    units.length > 0
      ? [...state.tags.crews.values()].findLast((each) => units.includes(titleOf(each)))
      : state.tags.crews.get(declaration?.data.crew ?? "");
  const called = call.moments.get(declaration?.id ?? call.id);
  const riders = crew && called ? ridersOf(state, crew.id, called) : [];
  const inside = riders.filter(([, { entry }]) => entry);
  const suspects = inside.length > 0 ? inside : riders;
  const known = suspects.map(([, each]) => each);
  const place = unique(known.flatMap((each) => each.place ?? [])).join(" or ") || undefined;
  call.suspects = suspects.map(([id]) => id);
  call.origin = crew && { ...(known[0] ?? nothingKnown(crew.id)), place, entry: undefined };
}

/** A crew that has been merged into another still has its phone, which speaks for those who were in it. */
function ridersOf(state: State, crew: string, moment: Moment): [string, LastKnown][] {
  const ever = [...state.whereabouts].flatMap(([id, history]): [string, LastKnown][] => {
    const then = history.some(({ known }) => known.crew === crew) && asOf(history, moment);
    return then ? [[id, then]] : [];
  });
  const still = ever.filter(([, known]) => known.crew === crew);
  return still.length > 0 ? still : ever;
}

function asOf(history: readonly Whereabouts[], moment: Moment): LastKnown | undefined {
  return history.findLast(({ since }) => !isLater(since, moment))?.known;
}

function titleOf({ department, name }: CrewState): string {
  return joined([department, name], " ");
}

function nothingKnown(crew: string): LastKnown {
  return { crew, assignment: undefined, place: undefined, entry: undefined };
}
