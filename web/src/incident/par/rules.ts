import { clear, ids } from "../collections";
import type { Guideline } from "../events";
import type { Fact } from "../log/fact";
import { peopleInTrouble } from "../mayday/calls";
import type { Rules, State } from "../state";
import { isOnScene, type PersonState, peopleOf } from "../tags/roll";
import { checkedIn } from "../tags/rules";

export type ParTrigger = Guideline["par"]["after"][number];

export interface ParResult {
  /** `short`: everyone answered for, but someone missing. `abandoned`: given up before that. */
  outcome: "complete" | "short" | "abandoned";
  time_ms: number;
  accounted: number;
  total: number;
}

export interface ParState {
  start: Fact<"par.started">;
  covered: Set<PersonState>;
  present: Set<PersonState>;
  /** When someone was first reported short, or it was given up. */
  failed_ms: number | undefined;
  /** Undefined while it runs. */
  result: ParResult | undefined;
}

export interface ParsState {
  all: Map<string, ParState>;
  /** What calls for a PAR and has not had one. */
  triggers: Map<string, { trigger: ParTrigger; time_ms: number }>;
}

export const parRules: Rules = {
  "par.started"(state, fact) {
    clear(state.pars.triggers, fact.data.clears);
    for (const par of running(state)) if (fact.data.clears.includes(par.start.id)) giveUp(state, par, fact);
    const victims = peopleInTrouble(state);
    const everyone = [...state.tags.people.values()].filter(
      (each) => isOnScene(each) || victims.has(each.id),
    );
    const par = { start: fact, covered: new Set(everyone), present: new Set<PersonState>() };
    state.pars.all.set(fact.id, { ...par, failed_ms: undefined, result: undefined });
  },
  "par.answered": answer,
  "par.abandoned"(state, fact) {
    const par = state.pars.all.get(fact.data.par);
    if (par && !par.result) giveUp(state, par, fact);
  },

  "crew.checked_in": (state, fact) => cover(state, checkedIn(state.tags, fact)),
  "person.checked_in": (state, fact) => cover(state, checkedIn(state.tags, fact)),
  "victim.named": (state, { data }) => askAgain(state, peopleOf(state.tags, [data.person])),
  "people.entered"(state, { data }) {
    // In an evacuation, going back in also voids a count that was finished.
    const last = [...state.pars.all.values()].at(-1);
    if (state.evacuation.orders.size > 0 && last?.result?.outcome === "complete") last.result = undefined;
    askAgain(state, peopleOf(state.tags, data.people));
  },

  "mayday.declared": (state, fact) => callFor(state, fact, "mayday"),
  "mayday.reopened": (state, fact) => callFor(state, fact, "mayday"),
  "evacuation.ordered": (state, fact) => callFor(state, fact, "evacuation"),
  "collapse.reported": (state, fact) => callFor(state, fact, "collapse"),
  "benchmark.reached": (state, fact) => callFor(state, fact, "benchmark"),
  "mayday.ended"(state, fact) {
    if (fact.data.outcome === "cancelled") callFor(state, fact, "mayday_cancelled");
  },
  "strategy.declared"(state, fact) {
    const before = state.command.strategy;
    if (before && before !== fact.data.strategy) callFor(state, fact, "strategy_change");
  },
};

function answer(state: State, fact: Fact<"par.answered">): void {
  const missing = peopleOf(state.tags, fact.data.missing);
  const present = peopleOf(state.tags, fact.data.present).filter((person) => !missing.includes(person));
  for (const person of present) clear(person.shorts, fact.data.clears);
  for (const person of missing) person.shorts.add(fact.id);
  for (const person of [...present, ...missing]) person.trail.push(fact);

  const victims = peopleInTrouble(state);
  const vouched = present.filter((person) => {
    // An answer that took someone to be outside does not vouch for them inside.
    const entries = ids([...person.entries.values()]);
    const knewWhere = entries.length === 0 || entries.some((id) => fact.data.clears.includes(id));
    return knewWhere && !victims.has(person.id);
  });

  for (const par of fact.data.pars.flatMap((id) => state.pars.all.get(id) ?? [])) {
    if (missing.length > 0 && par.result?.outcome === "complete") par.result = undefined;
    if (par.result) continue;
    for (const person of vouched) par.present.add(person);
    for (const person of missing) par.covered.add(person) && par.present.delete(person);
    if (missing.length > 0) par.failed_ms ??= fact.time_ms;
    const { accounted, total } = tally(par, victims);
    if (total > 0 && accounted === total) {
      par.result = { outcome: "complete", time_ms: fact.time_ms, accounted, total };
    }
  }
}

export type Standing = "present" | "missing" | "waiting";

export function standingOf(par: ParState, person: PersonState, victims: ReadonlySet<string>): Standing {
  if (person.shorts.size > 0 || victims.has(person.id)) return "missing";
  return par.present.has(person) ? "present" : "waiting";
}

function tally(par: ParState, victims: ReadonlySet<string>) {
  const standings = [...par.covered].map((person) => standingOf(par, person, victims));
  return {
    accounted: standings.filter((standing) => standing === "present").length,
    total: standings.length,
    short: standings.includes("missing") && !standings.includes("waiting"),
  };
}

function giveUp(state: State, par: ParState, { time_ms }: Fact): void {
  const { accounted, total, short } = tally(par, peopleInTrouble(state));
  par.result = { outcome: short ? "short" : "abandoned", time_ms, accounted, total };
  par.failed_ms ??= time_ms;
}

export function running(state: State): ParState[] {
  return [...state.pars.all.values()].filter((par) => !par.result);
}

function cover(state: State, people: readonly PersonState[]): void {
  for (const par of running(state)) for (const person of people) par.covered.add(person);
}

function askAgain(state: State, people: readonly PersonState[]): void {
  cover(state, people);
  for (const par of running(state)) for (const person of people) par.present.delete(person);
}

function callFor(state: State, { id, time_ms }: Fact, trigger: ParTrigger): void {
  // A cancelled Mayday always gets a PAR: the wrong person may have been found.
  const wanted = trigger === "mayday_cancelled" || state.guideline.par.after.includes(trigger);
  if (wanted) state.pars.triggers.set(id, { trigger, time_ms });
}
