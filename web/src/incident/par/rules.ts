import { clear, valuesWhere } from "../collections";
import type { Guideline } from "../events";
import type { Fact } from "../log/fact";
import { peopleInTrouble, unnamedOfCrews } from "../mayday/calls";
import type { Rules, State } from "../state";
import { isInside, isOnScene, type PersonState, peopleOf } from "../tags/roll";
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
  /** Missing at some time while it ran, and not answered for since. */
  missed: Set<PersonState>;
  /** When someone was first reported short, or it was given up. */
  failed_ms: number | undefined;
  /** Undefined while it runs. */
  result: ParResult | undefined;
  /** What called for it, and calls for another if it is given up. */
  triggers: ParsState["triggers"];
  /** The evacuation orders that stood when it was completed. */
  evacuations: string[];
}

export interface ParsState {
  all: Map<string, ParState>;
  /** What calls for a PAR and has not had one. */
  triggers: Map<string, { trigger: ParTrigger; time_ms: number }>;
}

export const parRules: Rules = {
  "par.started"(state, fact) {
    const clears = new Set(fact.data.clears);
    const replaced = running(state).filter((par) => clears.has(par.start.id));
    const triggers = new Map([
      ...replaced.flatMap((par) => [...par.triggers]),
      ...[...state.pars.triggers].filter(([id]) => clears.has(id)),
    ]);
    clear(state.pars.triggers, fact.data.clears);
    for (const par of replaced) giveUp(state, par, fact);
    const [covered, victims] = [everyone(state), peopleInTrouble(state)];
    state.pars.all.set(fact.id, {
      start: fact,
      covered: new Set(covered),
      present: new Set(),
      missed: new Set(covered.filter((person) => isMissing(person, victims))),
      failed_ms: undefined,
      result: undefined,
      triggers,
      evacuations: [],
    });
  },
  "par.answered": answer,
  "par.abandoned"(state, fact) {
    const par = state.pars.all.get(fact.data.par);
    if (!par || par.result || giveUp(state, par, fact) === "short") return;
    for (const [id, trigger] of par.triggers) state.pars.triggers.set(id, trigger);
  },

  "crew.checked_in": (state, fact) => cover(state, checkedIn(state.tags, fact)),
  "person.checked_in": (state, fact) => cover(state, checkedIn(state.tags, fact)),
  "people.entered"(state, { data }) {
    // In an evacuation, going back in also voids the count that found everyone out.
    const last = state.evacuation.orders.size > 0 ? [...state.pars.all.values()].at(-1) : undefined;
    const voids = data.people.length > 0 && last?.evacuations.some((id) => state.evacuation.orders.has(id));
    if (last && voids) resume(state, last);
    askAgain(state, peopleOf(state.tags, data.people));
  },
  "victim.named": askForVictims,
  "victim.lost": askForVictims,
  "victim.progressed": askForVictims,
  "victim.moved": askForVictims,
  "mayday.reported": askForVictims,
  "mayday.repeated": askForVictims,
  "pass.activated": askForVictims,
  "mayday.declared": callForMaydayPar,
  "mayday.reopened": callForMaydayPar,

  "evacuation.ordered": (state, fact) => callFor(state, fact, "evacuation"),
  "collapse.reported": (state, fact) => callFor(state, fact, "collapse"),
  "benchmark.reached": (state, fact) => callFor(state, fact, "benchmark"),
  "mayday.ended"(state, fact) {
    if (fact.data.outcome === "canceled") callFor(state, fact, "mayday_canceled");
  },
  "strategy.declared"(state, fact) {
    const before = state.command.strategy;
    if (before && before !== fact.data.strategy) callFor(state, fact, "strategy_change");
  },
};

function answer(state: State, fact: Fact<"par.answered">): void {
  const { clears } = fact.data;
  const missing = peopleOf(state.tags, fact.data.missing);
  const present = peopleOf(state.tags, fact.data.present);
  for (const person of present) if (person.shorts.size > 0) clear(person.shorts, clears);
  for (const person of missing) person.shorts.add(fact.id);
  for (const person of present) person.trail.push(fact);
  for (const person of missing) if (!present.includes(person)) person.trail.push(fact);

  const asked = fact.data.pars.flatMap((id) => state.pars.all.get(id) ?? []);
  if (missing.length > 0) {
    // A short answer that comes late voids not only its own count, but each one since.
    const all = [...state.pars.all.values()];
    const first = all.findIndex((par) => asked.includes(par));
    for (const par of first < 0 ? [] : all.slice(first)) resume(state, par);
    for (const par of running(state)) par.failed_ms ??= fact.time_ms;
    miss(state, missing);
  }

  const victims = peopleInTrouble(state);
  const vouched = present.filter((person) => {
    // An answer does not count for someone inside unless its author had seen their entry.
    const knewWhere = !isInside(person) || clears.some((id) => person.entries.has(id));
    return knewWhere && !isMissing(person, victims);
  });
  for (const par of asked) {
    if (par.result) continue;
    for (const person of vouched) {
      par.present.add(person);
      par.missed.delete(person);
    }
    // Most answers are not the last, and counting everyone at each would make a PAR's cost quadratic.
    if (par.present.size < par.covered.size) continue;
    const { accounted, total } = tally(par, victims);
    if (total === 0 || accounted < total) continue;
    // A crew with an unnamed victim cannot be all present, so the PAR is short though no name is missing.
    const unnamed = Math.min(unnamedOfCrews(state), total);
    const outcome = unnamed > 0 ? "short" : "complete";
    par.result = { outcome, time_ms: fact.time_ms, accounted: total - unnamed, total };
    if (unnamed > 0) par.failed_ms ??= fact.time_ms;
    par.evacuations = [...state.evacuation.orders.keys()];
  }
}

function isMissing(person: PersonState, victims: ReadonlySet<string>): boolean {
  return person.shorts.size > 0 || victims.has(person.id);
}

function everyone(state: State): PersonState[] {
  const victims = peopleInTrouble(state);
  return [...state.tags.people.values()].filter((person) => isOnScene(person) || victims.has(person.id));
}

/** Sets a complete PAR running again, for all who are on scene now. */
function resume(state: State, par: ParState): void {
  if (par.result?.outcome !== "complete") return;
  par.result = undefined;
  const victims = peopleInTrouble(state);
  for (const person of everyone(state)) {
    par.covered.add(person);
    if (isMissing(person, victims)) par.present.delete(person);
  }
}

export type Standing = "present" | "missing" | "waiting";

export function standingOf(par: ParState, person: PersonState, victims: ReadonlySet<string>): Standing {
  if (isMissing(person, victims)) return "missing";
  return par.present.has(person) ? "present" : "waiting";
}

function tally(par: ParState, victims: ReadonlySet<string>) {
  const absent = [...par.covered].filter((person) => standingOf(par, person, victims) !== "present");
  return {
    accounted: par.covered.size - absent.length,
    total: par.covered.size,
    // Someone who has been found since does not turn a short count into one that was given up.
    short:
      absent.length > 0 && absent.every((person) => par.missed.has(person) || isMissing(person, victims)),
  };
}

function giveUp(state: State, par: ParState, { time_ms }: Fact): ParResult["outcome"] {
  const { accounted, total, short } = tally(par, peopleInTrouble(state));
  par.result = { outcome: short ? "short" : "abandoned", time_ms, accounted, total };
  par.failed_ms ??= time_ms;
  return par.result.outcome;
}

export function running(state: State): ParState[] {
  return valuesWhere(state.pars.all, (par) => !par.result);
}

function cover(state: State, people: readonly PersonState[]): void {
  for (const par of running(state)) for (const person of people) par.covered.add(person);
}

function askAgain(state: State, people: readonly PersonState[]): void {
  cover(state, people);
  for (const par of running(state)) for (const person of people) par.present.delete(person);
}

function miss(state: State, people: readonly PersonState[]): void {
  askAgain(state, people);
  for (const par of running(state)) for (const person of people) par.missed.add(person);
}

/** An answer given before someone was in trouble does not count for them once they are out. */
function askForVictims(state: State): void {
  if (running(state).length > 0) miss(state, peopleOf(state.tags, [...peopleInTrouble(state)]));
}

function callForMaydayPar(state: State, fact: Fact): void {
  askForVictims(state);
  callFor(state, fact, "mayday");
}

function callFor(state: State, { id, time_ms }: Fact, trigger: ParTrigger): void {
  // A canceled Mayday always gets a PAR: the wrong person may have been found.
  const wanted = trigger === "mayday_canceled" || state.guideline.par.after.includes(trigger);
  if (wanted) state.pars.triggers.set(id, { trigger, time_ms });
}
