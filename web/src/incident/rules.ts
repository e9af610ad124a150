import { alertRules } from "./alerts/rules";
import { getOrAdd } from "./collections";
import { commandRules } from "./command/rules";
import { evacuationRules } from "./evacuation/rules";
import type { Guideline } from "./events";
import { reviewClosing } from "./lifecycle/closing";
import { lifecycleRules } from "./lifecycle/rules";
import type { Fact } from "./log/fact";
import { linkedCalls, noteTakenBack } from "./mayday/calls";
import { namedWhileLinked } from "./mayday/names";
import { maydayRules } from "./mayday/rules";
import { whereaboutsRules } from "./mayday/whereabouts";
import { parRules } from "./par/rules";
import { rescueRules } from "./rescue/rules";
import { resourceRules } from "./resources/rules";
import type { State } from "./state";
import { identify } from "./tags/identity";
import { tagRules } from "./tags/rules";
import { asMeant } from "./tags/sharedIds";
import { taskForceRules } from "./task-force/rules";

/** In the order in which they see an event: PAR needs tags and Maydays updated, and the strategy not yet. */
const TOPICS = [
  lifecycleRules,
  tagRules,
  maydayRules,
  rescueRules,
  whereaboutsRules,
  evacuationRules,
  parRules,
  commandRules,
  alertRules,
  resourceRules,
  taskForceRules,
];

type Rule = (state: State, fact: Fact) => void;
const RULES = new Map<string, Rule[]>();
for (const [type, rule] of TOPICS.flatMap((topic) => Object.entries(topic))) {
  getOrAdd(RULES, type, () => []).push(rule as Rule);
}

export function apply(state: State, fact: Fact): void {
  if (fact.undone) {
    noteTakenBack(state, fact);
    return;
  }
  const meant = asMeant(state.tags.identities.shared, fact);
  for (const rule of RULES.get(fact.type) ?? []) rule(state, meant);
  reviewClosing(state, fact);
}

/** The state before the first event, knowing already which people and which Maydays are the same. */
export function startingState(lead: string, guideline: Guideline, facts: readonly Fact[]): State {
  return {
    guideline,
    lifecycle: {
      lead,
      details: {},
      joinedDetails: {},
      pagedDetails: {},
      pages: [],
      closings: new Map(),
      closed: undefined,
      joins: [],
      clockMoves: [],
    },
    tags: {
      identities: identify(facts),
      met: new Map(),
      people: new Map(),
      crews: new Map(),
      first_check_in_ms: undefined,
      first_entry_ms: undefined,
      wholeCrews: new Map(),
    },
    pars: { all: new Map(), triggers: new Map() },
    calls: new Map(),
    whereabouts: new Map(),
    callId: linkedCalls(facts),
    namedWhileLinked: namedWhileLinked(facts),
    evacuation: {
      orders: new Map(),
      news: [],
      entries: new Map(),
      horn: undefined,
      stopped: new Set(),
      signals: [],
      last_ordered_ms: undefined,
    },
    command: {
      claims: new Map(),
      officers: {},
      otherOfficers: new Map(),
      clocks: new Map(),
      strategy: undefined,
      benchmarks: new Map(),
      notices: new Map(),
    },
    alerts: new Map(),
    requests: new Map(),
    taskForce: {
      requests: [],
      dispatched: new Map(),
      slots: new Map(),
      sides: new Map(),
      leader: undefined,
      rivals: new Set(),
      staging: undefined,
      outsideOrders: new Map(),
      plan: undefined,
      planObtained: false,
    },
    ticks: [],
  };
}
