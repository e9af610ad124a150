import { getOrAdd, unique, valuesWhere } from "../collections";
import { Aliases } from "../log/aliases";
import type { Fact } from "../log/fact";
import type { State } from "../state";
import type { Entry } from "../tags/roll";
import { type Moment, momentOf } from "./moments";

const MOST_VICTIMS = 20;
const VICTIM_STATES = ["missing", "located", "removing", "out"] as const;
export type VictimStatus = (typeof VICTIM_STATES)[number];

/** What the tag board said of a person at the call. Later orders to their crew do not change it. */
export interface LastKnown {
  crew: string;
  assignment: string | undefined;
  place: string | undefined;
  entry: Entry | undefined;
}

export interface VictimState {
  /** The person's id, or "#1", "#2"... for someone unidentified. */
  key: string;
  lastKnown: LastKnown | undefined;
  /** The namings that make this one of those the call was about, and not someone else who turned up. */
  identifiedBy: Set<string>;
  /** The events that named or lost this victim. */
  marks: Set<string>;
  /** For each call, naming or loss (a "mark"), the best progress that answers it. */
  progress: Map<string, Fact<"victim.progressed">>;
  /** Progress that was ignored for some mark, since it was back-dated to before it or was a link's copy. */
  withheld: Fact<"victim.progressed">[];
  namings: Map<string, Fact<"victim.named">>;
  /**
   * The events that say they are located, moved or lost. These make them a victim even if no naming stands.
   */
  mentions: Fact[];
  /** The namings that another device has tried to take back. */
  disputed: Set<string>;
  /** The signs that contradict their "out". */
  doubts: Map<string, Fact>;
  /** Each move, and each word that they are located or being removed. */
  sightings: Fact[];
}

export interface Team {
  id: string;
  crew: string;
  people: string[];
  rit: boolean;
  since_ms: number;
  /** When its last member came out. */
  ended_ms: number | undefined;
}

/** One Mayday, which may have been reported more than once. */
export interface CallState {
  id: string;
  time_ms: number;
  declarations: Fact<"mayday.declared">[];
  /** The unit that was reported, or else the crew whose phone called, as it stood at the call. */
  origin: LastKnown | undefined;
  /** The people of that crew whom an unnamed call may be about. */
  suspects: string[];
  /** When each call, reopening, loss and further victim happened. */
  moments: Map<string, Moment>;
  /**
   * Unanswered news that it is not over, such as a repeated call (see signs.ts). Each is in `unended` too.
   */
  signs: Map<string, Fact>;
  /** The latest ending, whether or not it held. */
  ending: Fact<"mayday.ended"> | undefined;
  /** The calls and reopenings. */
  calls: Set<string>;
  /** Those of them from the latest reopening on. */
  current: Set<string>;
  /** The calls, and any bad news that an ending did not hold against, that command has yet to acknowledge. */
  unacknowledged: Set<string>;
  /** The bad news that no ending has named. The Mayday is open while there is any. */
  unended: Set<string>;
  victims: Map<string, VictimState>;
  /** For each field, the reports that no later one has replaced. */
  reports: Map<string, Map<string, Fact<"mayday.reported">>>;
  teams: Team[];
  backup_ms: number | undefined;
  /** Everything recorded about it, in order. */
  facts: Fact[];
  /** Links and victim events that have been undone. They still explain what others wrote in the meantime. */
  takenBack: Fact[];
}

export function linkedCalls(facts: readonly Fact[]): (id: string) => string {
  const links = new Aliases();
  for (const fact of facts) {
    if (fact.type === "maydays.linked" && !fact.undone) links.join(fact.data.mayday, fact.data.same_as);
  }
  return links.of;
}

/** Any event about a Mayday opens it, even if the call itself has not arrived. */
export function callOf(state: State, mayday: string, fact: Fact): CallState {
  const id = state.callId(mayday);
  const call = getOrAdd(state.calls, id, () => ({
    id,
    time_ms: fact.time_ms,
    declarations: [],
    origin: undefined,
    suspects: [],
    moments: new Map([[mayday, momentOf(fact)]]),
    signs: new Map(),
    ending: undefined,
    calls: new Set<string>(),
    current: new Set<string>(),
    unacknowledged: new Set<string>(),
    unended: new Set<string>(),
    victims: new Map(),
    reports: new Map(),
    teams: [],
    backup_ms: undefined,
    facts: [],
    takenBack: [],
  }));
  if (call.calls.size === 0) raise(call, mayday);
  if (call.facts.at(-1) !== fact) call.facts.push(fact);
  return call;
}

export function noteTakenBack(state: State, fact: Fact): void {
  if (!("mayday" in fact.data) || (fact.type !== "maydays.linked" && !fact.type.startsWith("victim.")))
    return;
  const reports = [fact.data.mayday, fact.type === "maydays.linked" ? fact.data.same_as : undefined];
  for (const id of reports) if (id) state.calls.get(state.callId(id))?.takenBack.push(fact);
}

export function raise(call: CallState, mark: string): void {
  for (const marks of [call.calls, call.current, call.unacknowledged, call.unended]) marks.add(mark);
}

/** Bad news keeps a Mayday open. If it had ended, command has to hear of it anew. */
export function worsen(call: CallState, mark: string): void {
  if (call.unended.size === 0) call.unacknowledged.add(mark);
  call.unended.add(mark);
}

/**
 * Whether good news also clears another Mayday's call. If so, it was given while the two were
 * linked, and may be about either.
 */
export function namesAnotherCall(state: State, call: CallState, clears: readonly string[]): boolean {
  return clears.some((mark) => (state.calls.get(state.callId(mark)) ?? call) !== call);
}

export function openCalls(state: State): CallState[] {
  return valuesWhere(state.calls, (call) => call.unended.size > 0);
}

export function newVictim(key: string): VictimState {
  return {
    key,
    lastKnown: undefined,
    identifiedBy: new Set(),
    marks: new Set(),
    progress: new Map(),
    withheld: [],
    namings: new Map(),
    mentions: [],
    disputed: new Set(),
    doubts: new Map(),
    sightings: [],
  };
}

export function victimOf(call: CallState, key: string): VictimState {
  return getOrAdd(call.victims, key, () => newVictim(key));
}

export function rank(status: VictimStatus | undefined): number {
  return VICTIM_STATES.indexOf(status ?? "missing");
}

/** The victim's worst state over all the bad news about them. One unanswered call leaves them missing. */
export function latestProgress(call: CallState, victim: VictimState): Fact<"victim.progressed"> | undefined {
  let worst: Fact<"victim.progressed"> | undefined;
  for (const mark of [...call.calls, ...victim.marks]) {
    const news = victim.progress.get(mark);
    if (!news) return undefined;
    if (!worst || rank(news.data.state) < rank(worst.data.state)) worst = news;
  }
  if (worst?.data.state !== "out" || victim.doubts.size === 0) return worst;
  const doubts = [...victim.doubts.values()];
  return doubts.every((doubt) => doubt.type === "victim.progressed") ? doubts.at(-1) : undefined;
}

/** The values of a field's reports that stand. More than one report may mean that two devices disagree. */
export function standingValues(call: CallState, field: string): string[] {
  return unique([...(call.reports.get(field)?.values() ?? [])].flatMap(({ data }) => data.values)).filter(
    Boolean,
  );
}

/**
 * Whether this person is a victim: named, or mentioned as located, moved or lost. The first release does not
 * show someone who is only mentioned, so after its ending only the mentions that it had not seen count.
 */
function isPersonInIt(call: CallState, { namings, mentions }: VictimState): boolean {
  return namings.size > 0 || mentions.some(({ id }) => !endedByFirstRelease(call) || call.unended.has(id));
}

export function endedByFirstRelease({ ending }: CallState): boolean {
  return !!ending && !ending.data.names_signs;
}

/** Those named, and as many unidentified ones as the call leaves: at least one until someone is named. */
export function victimsOf(call: CallState): VictimState[] {
  const named = [...call.victims.values()].filter((victim) => isPersonInIt(call, victim));
  const identified = named.filter((victim) => victim.identifiedBy.size > 0);
  const most = Math.max(1, ...standingValues(call, "count").map((value) => Number.parseInt(value, 10) || 1));
  const places = Array.from({ length: Math.min(most, MOST_VICTIMS) }, (_, at) => `#${at + 1}`);
  // Names replace the unidentified victims with the best news first, so naming
  // never hides one who is missing.
  const progress = (victim: VictimState) => rank(latestProgress(call, victim)?.data.state);
  const unnamed = places
    .map((key) => call.victims.get(key) ?? newVictim(key))
    .sort((a, b) => progress(b) - progress(a))
    .slice(identified.length);
  return [...identified, ...unnamed, ...named.filter((victim) => !identified.includes(victim))];
}

/** How many victims of open Maydays are known only by their crew, and are not out. */
export function unnamedOfCrews(state: State): number {
  const isSought = (call: CallState, victim: VictimState) =>
    !victim.lastKnown && latestProgress(call, victim)?.data.state !== "out";
  const calls = openCalls(state).filter((call) => call.origin);
  return calls.flatMap((call) => victimsOf(call).filter((victim) => isSought(call, victim))).length;
}

/** The ids of the people who are victims of an open Mayday and not yet out. */
export function peopleInTrouble(state: State): Set<string> {
  const people = new Set<string>();
  for (const call of openCalls(state)) {
    for (const victim of call.victims.values()) {
      if (isPersonInIt(call, victim) && latestProgress(call, victim)?.data.state !== "out")
        people.add(victim.key);
    }
  }
  return people;
}
