import type { EventType } from "../events";
import type { Fact } from "../log/fact";
import { nameAs, type Person, type Tags } from "../tags/view";
import {
  type CallState,
  type LastKnown,
  latestProgress,
  standingValues,
  type Team,
  type VictimState,
  type VictimStatus,
  victimsOf,
} from "./calls";
import type { Moment } from "./moments";
import { isDisputed } from "./names";

export interface Victim {
  /** As events name this victim. */
  id: string;
  /** Undefined while unidentified. */
  person: Person | undefined;
  name: string;
  /** Named only as a seat, to which a later riding list has given a name that may be another rider's. */
  guessed: boolean;
  /** The name was taken back, but another device gave it or has word of them. They count until someone says. */
  disputed: boolean;
  namings: readonly Fact<"victim.named">[];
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
  /** The reports that stand. More than one may mean that two devices disagree. */
  facts: Fact<"mayday.reported">[];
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
  /** The unit that was reported, or else the crew whose phone called, as it stood at the call. */
  origin: LastKnown | undefined;
  /** The people of that crew whom an unnamed call may be about. */
  suspects: readonly string[];
  /** When each call, reopening, loss and further victim happened. */
  moments: ReadonlyMap<string, Moment>;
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
    const time_ms = facts.reduce((latest_ms, fact) => Math.max(latest_ms, fact.time_ms), 0);
    reports.set(field, { facts, values: standingValues(call, field), time_ms, ids: [...standing.keys()] });
  }
  return {
    id: call.id,
    time_ms: call.time_ms,
    open: call.unended.size > 0,
    acknowledged: call.unacknowledged.size === 0,
    declarations: [...call.declarations],
    origin: call.origin,
    suspects: call.suspects,
    moments: new Map(call.moments),
    calls: [...call.calls],
    unacknowledged: [...call.unacknowledged],
    unended: [...call.unended],
    victims: victimsOf(call).map((victim) => viewVictim(call, victim, tags)),
    reports,
    teams: call.teams.map((team) => ({ ...team })),
    backup_ms: call.backup_ms,
    facts: [...call.facts],
  };
}

function viewVictim(call: CallState, victim: VictimState, tags: Tags): Victim {
  const person = victim.lastKnown && tags.person(victim.key);
  const progress = latestProgress(call, victim);
  const namings = [...victim.namings.values()];
  // Naming the rider as an additional victim does not confirm that they were in the seat that called.
  const asCaller = namings.filter(({ data }) => !data.additional);
  const namedAs = (asCaller.length > 0 ? asCaller : namings).map(({ data }) => data.person);
  const guessed = namedAs.length > 0 && namedAs.every(tags.isGuessedSeat);
  const name = person ? nameAs(tags, (guessed && namedAs[0]) || person.id, person) : "Unidentified";
  return {
    id: person ? person.id : call.id + victim.key,
    person,
    name,
    guessed,
    disputed: isDisputed(victim),
    namings,
    status: progress?.data.state ?? "missing",
    progress,
    lastKnown: victim.lastKnown,
    additional: !!person && victim.identifiedBy.size === 0,
    moves: victim.sightings.filter((fact) => fact.type === "victim.moved"),
    marks: [...call.calls, ...victim.marks, ...call.signs.keys()],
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

export function isEveryoneOut(mayday: Mayday): boolean {
  return mayday.victims.length > 0 && sought(mayday).length === 0;
}

/** The ending that closed it; undefined while it is open. */
export function endingOf(mayday: Mayday): Fact<"mayday.ended"> | undefined {
  return mayday.open ? undefined : factsOf(mayday, "mayday.ended").at(-1);
}

/** The facts since the latest reopening: an old acknowledgment or all-clear says nothing of the new one. */
export function sinceReopening<Type extends EventType>(mayday: Mayday, type: Type): Fact<Type>[] {
  // If the Mayday is open in spite of an ending, treat that ending as a reopening.
  const from = mayday.facts.findLastIndex(
    (fact) => fact.type === "mayday.reopened" || (mayday.open && fact.type === "mayday.ended"),
  );
  return factsOf({ ...mayday, facts: mayday.facts.slice(from + 1) }, type);
}
