import { ids } from "../collections";
import type { Fact } from "../log/fact";
import {
  type CallState,
  callOf,
  namesAnotherCall,
  openCalls,
  type VictimState,
  victimOf,
  worsen,
} from "../mayday/calls";
import { takeProgress } from "../mayday/goodNews";
import { momentOf } from "../mayday/moments";
import { fileUnderCall } from "../mayday/rules";
import { answerSigns, isFromInside, noteSighting } from "../mayday/signs";
import { note, placeVictim } from "../mayday/whereabouts";
import type { Rules, State } from "../state";
import { bringOut } from "../tags/danger";
import { isInside, isOnScene, peopleOf, personOf } from "../tags/roll";
import { assign, isHazardous } from "../tags/rules";

type VictimNews = Fact<"victim.progressed" | "victim.moved" | "victim.lost">;

export const rescueRules: Rules = {
  "rescue.assigned"(state, fact) {
    const { crew, people, place, rit = false } = fact.data;
    const { teams } = callOf(state, fact.data.mayday, fact);
    assign(state.tags, fact, { crew, people, place, assignment: "Rescue" });
    // Command and the team's own leader may both record one deployment.
    if (teams.some((team) => team.crew === crew && team.ended_ms === undefined)) return;
    const members = ids(peopleOf(state.tags, people));
    teams.push({ id: fact.id, crew, people: members, rit, since_ms: fact.time_ms, ended_ms: undefined });
  },
  "rescue.reported": fileUnderCall,
  "rescue.briefed": fileUnderCall,
  "victim.progressed"(state, fact) {
    const [call, victim] = subjectOf(state, fact);
    if (isUnidentified(victim) && namesAnotherCall(state, call, fact.data.clears)) return;
    if (!takeProgress(call, victim, fact)) return;
    if (fact.data.state !== "out") {
      noteSighting(call, victim, fact);
      return mention(state, call, victim, fact);
    }
    answerSigns(call, victim, fact);
    if (isUnidentified(victim)) return;
    const person = personOf(state.tags, victim.key);
    bringOut(state.tags, person, fact);
    note(state, fact, [person]);
    endTeams(state, [victim.key], fact);
  },
  "victim.moved"(state, fact) {
    const [call, victim] = subjectOf(state, fact);
    const { place, knows_of } = fact.data;
    // The first release does not list what it had seen. Its move counts against an "out" only if it is from a
    // crew and to one of the guideline's places, so that "Now at: Ambulance" reopens nothing.
    const isPlainly = isFromInside(fact) && state.guideline.lists.places.includes(place);
    noteSighting(call, victim, fact, knows_of ? isHazardous(place, state.guideline) : isPlainly);
    mention(state, call, victim, fact);
    if (isUnidentified(victim)) return;
    const person = personOf(state.tags, victim.key);
    person.place = fact.data.place;
    note(state, fact, [person]);
  },
  "victim.lost"(state, fact) {
    const [call, victim] = subjectOf(state, fact);
    victim.marks.add(fact.id);
    call.moments.set(fact.id, momentOf(fact));
    worsen(call, fact.id);
    mention(state, call, victim, fact);
  },
  "people.exited": (state, fact) => endTeams(state, fact.data.people, fact),
  "mayday.declared": noteBackup,
  "crew.assigned": noteBackup,
};

function isUnidentified(victim: VictimState): boolean {
  return victim.key.startsWith("#");
}

/** Bad news of someone by name stands by itself: the tap that named them may be undone, or in another log. */
function mention(state: State, call: CallState, victim: VictimState, fact: VictimNews): void {
  if (isUnidentified(victim) || !call.unended.has(fact.id)) return;
  victim.mentions.push(fact);
  if (!victim.lastKnown) placeVictim(state, call, victim);
}

function subjectOf(state: State, fact: VictimNews): [CallState, VictimState] {
  const call = callOf(state, fact.data.mayday, fact);
  const [, owner = "", place] = /^(.*)(#\d+)$/.exec(fact.data.victim) ?? [];
  if (place && state.callId(owner) === call.id) return [call, victimOf(call, place)];
  const person = personOf(state.tags, fact.data.victim);
  person.trail.push(fact);
  return [call, victimOf(call, person.id)];
}

/** A team's turn ends when the last of its own people comes out. */
function endTeams(state: State, leavers: readonly string[], { time_ms }: Fact): void {
  const left = peopleOf(state.tags, leavers);
  for (const { teams } of state.calls.values()) {
    for (const team of teams) {
      if (team.ended_ms !== undefined) continue;
      const members = peopleOf(state.tags, team.people);
      if (members.some((member) => left.includes(member)) && !members.some(isInside)) team.ended_ms = time_ms;
    }
  }
}

/** Notes when a Mayday first had a second RIT, beside the one that is deployed or about to be. */
function noteBackup(state: State, fact: Fact): void {
  for (const call of openCalls(state)) {
    const standing = [...state.tags.crews.values()].filter(
      (crew) => crew.rit && crew.members.some(isOnScene),
    );
    const sent = call.teams.some((team) => team.rit);
    if (standing.length >= (sent ? 1 : 2)) call.backup_ms ??= fact.time_ms;
  }
}
