import { unique } from "../collections";
import type { EventType } from "../events";
import type { Fact } from "../log/fact";
import { seatNumber } from "../tags/identity";
import { callName, type Person, type Tags } from "../tags/view";
import {
  type CallState,
  type LastKnown,
  latestProgress,
  newVictim,
  rank,
  type Team,
  type VictimState,
  type VictimStatus,
} from "./calls";

const MOST_VICTIMS = 20;

export interface Victim {
  /** As events name this victim. */
  id: string;
  /** Undefined while unidentified. */
  person: Person | undefined;
  name: string;
  /** Named only as a seat, to which a later riding list has given a name that may be another rider's. */
  guessed: boolean;
  status: VictimStatus;
  /** The news that the status rests on. */
  progress: Fact<"victim.progressed"> | undefined;
  lastKnown: LastKnown | undefined;
  /** Not one of those the call was about, so its report does not describe them. */
  additional: boolean;
  moves: readonly Fact<"victim.moved">[];
  /** What good news of this victim must name. */
  marks: string[];
}

export interface Reported {
  /** The values of each report that stands. More than one report means that two devices disagree. */
  versions: string[][];
  values: string[];
  time_ms: number;
  ids: string[];
}

export interface Mayday {
  id: string;
  /** The first clock, whatever was linked or reopened since. */
  time_ms: number;
  open: boolean;
  acknowledged: boolean;
  declarations: readonly Fact<"mayday.declared">[];
  /** The crew whose phone called, as it stood then. */
  origin: LastKnown | undefined;
  calls: string[];
  unacknowledged: string[];
  unended: string[];
  victims: Victim[];
  reports: ReadonlyMap<string, Reported>;
  teams: Team[];
  backup_ms: number | undefined;
  facts: readonly Fact[];
}

export function viewMayday(call: CallState, tags: Tags): Mayday {
  const reports = new Map<string, Reported>();
  for (const [field, standing] of call.reports) {
    const facts = [...standing.values()];
    const versions = facts.map((fact) => fact.data.values.filter(Boolean)).filter((each) => each.length > 0);
    const time_ms = facts.reduce((latest_ms, fact) => Math.max(latest_ms, fact.time_ms), 0);
    reports.set(field, { versions, values: unique(versions.flat()), time_ms, ids: [...standing.keys()] });
  }
  return {
    id: call.id,
    time_ms: call.time_ms,
    open: call.unended.size > 0,
    acknowledged: call.unacknowledged.size === 0,
    declarations: [...call.declarations],
    origin: call.origin,
    calls: [...call.calls],
    unacknowledged: [...call.unacknowledged],
    unended: [...call.unended],
    victims: victimsOf(call, reports.get("count")).map((victim) => viewVictim(call, victim, tags)),
    reports,
    teams: call.teams.map((team) => ({ ...team })),
    backup_ms: call.backup_ms,
    facts: [...call.facts],
  };
}

/** Those named, and as many unidentified ones as the call leaves: at least one until someone is named. */
function victimsOf(call: CallState, count: Reported | undefined): VictimState[] {
  const named = [...call.victims.values()].filter((victim) => victim.lastKnown);
  const identified = named.filter((victim) => victim.identifies);
  const most = (count?.values ?? []).reduce(
    (most, value) => Math.max(most, Number.parseInt(value, 10) || 1),
    1,
  );
  const places = Array.from({ length: Math.min(most, MOST_VICTIMS) }, (_, at) => `#${at + 1}`);
  // A name takes the place with the best news, so that it can never hide someone who is still missing.
  const progress = (victim: VictimState) => rank(latestProgress(call, victim)?.data.state);
  const unnamed = places
    .map((key) => call.victims.get(key) ?? newVictim(key))
    .sort((a, b) => progress(b) - progress(a))
    .slice(identified.length);
  return [...identified, ...unnamed, ...named.filter((victim) => !victim.identifies)];
}

function viewVictim(call: CallState, victim: VictimState, tags: Tags): Victim {
  const person = victim.lastKnown && tags.person(victim.key);
  const progress = latestProgress(call, victim);
  const namedAs = call.facts.flatMap(({ type, data }) =>
    type === "victim.named" && tags.person(data.person) === person ? data.person : [],
  );
  const guessed = namedAs.length > 0 && namedAs.every(tags.isGuessedSeat);
  const name = person ? callName(tags, person) : "Unidentified";
  return {
    id: person ? person.id : call.id + victim.key,
    person,
    name: guessed ? `Seat ${seatNumber(namedAs[0] ?? "")} (${name}?)` : name,
    guessed,
    status: progress?.data.state ?? "missing",
    progress,
    lastKnown: victim.lastKnown,
    additional: !!person && !victim.identifies,
    moves: [...victim.moves],
    marks: [...call.calls, ...victim.marks],
  };
}

export function factsOf<Type extends EventType>(mayday: Mayday, type: Type): Fact<Type>[] {
  return mayday.facts.filter((fact) => fact.type === type) as Fact[] as Fact<Type>[];
}

export function reported(mayday: Mayday, field: string): string[] {
  return mayday.reports.get(field)?.values ?? [];
}

export function unidentified(mayday: Mayday): Victim[] {
  return sought(mayday).filter((victim) => !victim.person);
}

/** The victims who are not out yet. */
export function sought(mayday: Mayday): Victim[] {
  return mayday.victims.filter((victim) => victim.status !== "out");
}

/** The ending that closed it; undefined while it is open. */
export function endingOf(mayday: Mayday): Fact<"mayday.ended"> | undefined {
  return mayday.open ? undefined : factsOf(mayday, "mayday.ended").at(-1);
}

/** The facts since the latest reopening: an old acknowledgment or all-clear says nothing of the new one. */
export function sinceReopening<Type extends EventType>(mayday: Mayday, type: Type): Fact<Type>[] {
  const from = mayday.facts.findLastIndex((fact) => fact.type === "mayday.reopened");
  return factsOf({ ...mayday, facts: mayday.facts.slice(from + 1) }, type);
}
