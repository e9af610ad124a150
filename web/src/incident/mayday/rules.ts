import { clear, getOrAdd, least } from "../collections";
import type { Fact } from "../log/fact";
import type { Rules, State } from "../state";
import { crewOf, isInside, personOf } from "../tags/roll";
import { callOf, openCalls, raise, victimOf, worsen } from "./calls";

/** For events that only need to be found among the Mayday's facts. */
export function fileUnderCall(state: State, fact: Fact & { data: { mayday: string } }): void {
  callOf(state, fact.data.mayday, fact);
}

export const maydayRules: Rules = {
  "mayday.declared"(state, fact) {
    const call = callOf(state, fact.id, fact);
    raise(call, fact.id);
    call.declarations.push(fact);
    call.time_ms = Math.min(call.time_ms, fact.time_ms);
    const crew = fact.data.crew === undefined ? undefined : state.tags.crews.get(fact.data.crew);
    const place = crew?.members.find(isInside)?.place ?? crew?.place;
    call.origin ??= crew && { crew: crew.id, assignment: crew.assignment, place, entry: undefined };
  },
  "mayday.reported"(state, fact) {
    const call = callOf(state, fact.data.mayday, fact);
    const reports = getOrAdd(call.reports, fact.data.field, () => new Map());
    clear(reports, fact.data.clears);
    reports.set(fact.id, fact);
    if (fact.data.field === "count") worsen(call, fact.id);
  },
  "victim.named"(state, fact) {
    const call = callOf(state, fact.data.mayday, fact);
    const person = personOf(state.tags, fact.data.person);
    const victim = victimOf(call, person.id);
    victim.identifies ||= !fact.data.additional;
    victim.marks.add(fact.id);
    victim.lastKnown ??= {
      crew: person.crew.id,
      assignment: person.crew.assignment,
      place: isInside(person) ? person.place : person.crew.place,
      entry: least(person.entries.values(), (entry) => entry.time_ms),
    };
    worsen(call, fact.id);
    person.trail.push(fact);
  },
  "mayday.acknowledged"(state, fact) {
    clear(callOf(state, fact.data.mayday, fact).unacknowledged, fact.data.clears);
  },
  "mayday.ended"(state, fact) {
    const call = callOf(state, fact.data.mayday, fact);
    clear(call.unended, fact.data.clears);
    // Whatever is left is news to whoever ended it.
    call.unacknowledged = new Set(call.unended);
  },
  "mayday.reopened"(state, fact) {
    const call = callOf(state, fact.data.mayday, fact);
    call.current.clear();
    raise(call, fact.id);
  },
  "alarm.seen"(state, fact) {
    for (const call of state.calls.values()) if (call.current.has(fact.data.alarm)) call.facts.push(fact);
  },
  "mayday.repeated": fileUnderCall,
  "mayday.answered": fileUnderCall,
  "maydays.linked": fileUnderCall,
  "follow_up.requested": fileUnderCall,
  "pass.activated": fileUnderCall,
  "cancellation.requested": fileUnderCall,
  "traffic.ordered": fileUnderCall,
  "step.completed"(state, fact) {
    state.ticks.push(fact);
  },

  // In a Mayday, crews keep their assignments: freelancing makes more victims.
  "crew.assigned": flagReassignment,
  "crew.staged": flagReassignment,
  "rescue.assigned": flagReassignment,
  "assignment.approved"(state, { data }) {
    for (const crew of state.tags.crews.values()) clear(crew.unapproved, data.clears);
  },
};

/** An order of command's own settles the matter, as an approval does. */
function flagReassignment(
  state: State,
  fact: Fact<"crew.assigned" | "crew.staged" | "rescue.assigned">,
): void {
  const { unapproved } = crewOf(state.tags, fact.data.crew);
  if (fact.role === "command") unapproved.clear();
  else if (state.guideline.rescue.flag_reassignment && openCalls(state).length > 0) unapproved.add(fact.id);
}
