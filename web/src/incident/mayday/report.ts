import { basisText, estimateAir, timeLeftText } from "../air/estimate";
import type { Board } from "../board";
import { groupBy, unique } from "../collections";
import type { Guideline } from "../events";
import { count, duration, joined, midSentence, phrase } from "../words";
import { lastKnownOf, locationOf } from "./location";
import { factsOf, type Mayday, reported, sought, type Victim } from "./view";
import { fromPhones, namesOf } from "./who";

export type ReportField = Guideline["report"][number];
export type ReportFact = ReportField["shows"][number];

export interface Known {
  text: string;
  /** Where it comes from, unless it was simply reported. */
  source?: string;
}

export interface ReportLine extends Partial<Known> {
  field: ReportField;
}

const FROM_BOARD = "from the board";

/** One fact about one victim: as reported, or failing that as the tag board had it. */
export function known(board: Board, mayday: Mayday, victim: Victim, fact: ReportFact, now_ms: number) {
  const said = (field: string): Known | undefined => {
    const values = victim.additional ? [] : reported(mayday, field);
    const text = field === "unit" ? values.join(", ") : phrase(values);
    return text ? { text } : undefined;
  };
  const fromBoard = (text: string | undefined): Known | undefined =>
    text ? { text, source: victim.person ? FROM_BOARD : `caller's, ${FROM_BOARD}` } : undefined;
  const lastKnown = lastKnownOf(mayday, victim);

  switch (fact) {
    case "name":
      if (victim.guessed) return { text: victim.name, source: "by the riding order: confirm it" };
      return victim.person && ({ text: victim.person.nameless ? victim.name : victim.person.name } as Known);
    case "unit":
      return said(fact) ?? fromBoard(board.crew(lastKnown?.crew)?.name);
    case "assignment":
      return said(fact) ?? fromBoard(lastKnown?.assignment);
    case "location": {
      const sighting = locationOf(mayday, victim);
      if (sighting?.time_ms === undefined) return fromBoard(sighting?.text);
      return { text: sighting.text, source: `reported ${duration(sighting.time_ms - mayday.time_ms)}` };
    }
    case "air": {
      const estimate = victim.person && estimateAir(victim.person, board.guideline.air, now_ms);
      const saidSince = said(fact) && (mayday.reports.get(fact)?.time_ms ?? 0) > (estimate?.read_ms ?? 0);
      // What the caller has just read off the gauge beats a guess from an older reading.
      if (!estimate || saidSince) return said(fact);
      return { text: timeLeftText(estimate), source: basisText(estimate, board.guideline.air, now_ms) };
    }
    case "count":
      return victimCount(mayday);
    default:
      return said(fact);
  }
}

function victimCount(mayday: Mayday): Known | undefined {
  const told = reported(mayday, "count").length > 0 || mayday.victims.some((victim) => victim.person);
  return told ? { text: count(mayday.victims.length, "firefighter") } : undefined;
}

/** The report that the caller is to give now: the longer one, once command has asked for it. */
export function fieldsInForce(board: Board, mayday: Mayday): ReportField[] {
  const { report, follow_up } = board.guideline;
  const isLonger = follow_up.length > 0 && factsOf(mayday, "follow_up.requested").length > 0;
  return (isLonger ? follow_up : report).filter((field) => appliesTo(mayday, field));
}

/** An answer that was given stays, even if the problem is then corrected. */
export function appliesTo(mayday: Mayday, field: ReportField): boolean {
  return isAskedFor(reported(mayday, "problem"), field) || reported(mayday, field.label).length > 0;
}

export function isAskedFor(
  problems: readonly (string | undefined)[],
  { only_for = [] }: ReportField,
): boolean {
  return only_for.length === 0 || only_for.some((problem) => problems.includes(problem));
}

/** A rescue needs these, whether or not the guideline's report asks for them. */
const ALWAYS_USEFUL: [ReportFact, string][] = [
  ["name", "Name"],
  ["location", "Location"],
  ["unit", "Unit"],
  ["problem", "Problem"],
  ["needs", "Needs"],
  ["air", "Air"],
];

/** The guideline's fields in its order, then whatever else is known. */
export function reportLines(board: Board, mayday: Mayday, victim: Victim, now_ms: number): ReportLine[] {
  const fields = fieldsInForce(board, mayday);
  const line = (field: ReportField): ReportLine => {
    const parts = field.shows.flatMap((fact) => known(board, mayday, victim, fact, now_ms) ?? []);
    const own = field.shows.length === 0 ? reported(mayday, field.label) : [];
    const text = joined([...parts.map((part) => part.text), own.join(", ")]) || undefined;
    return { field, text, source: parts.find((part) => part.source)?.source };
  };
  const extras = ALWAYS_USEFUL.filter(([fact]) => !fields.some(({ shows }) => shows.includes(fact)))
    .map(([fact, label]) => line({ label, letter: "", shows: [fact], choices: [] }))
    .filter((extra) => extra.text);
  return [...fields.map(line), ...extras];
}

/** One fact for the whole Mayday, as it would be said on the radio. */
export function spoken(board: Board, mayday: Mayday, fact: ReportFact, now_ms: number): string | undefined {
  const victims = sought(mayday).length > 0 ? sought(mayday) : mayday.victims;
  const textOf = (victim: Victim) => known(board, mayday, victim, fact, now_ms)?.text ?? "";
  const groups = groupBy(victims, (victim) =>
    fact === "location" ? fullestPlace(textOf(victim), victims.map(textOf)) : textOf(victim),
  );
  // A team that is given two floors must hear who is on which.
  const whose = (group: Victim[]) =>
    fact === "location" && groups.size > 1 ? ` (${unique(group.map(({ name }) => name)).join(", ")})` : "";
  return [...groups].flatMap(([text, group]) => (text ? text + whose(group) : [])).join(" and ") || undefined;
}

/** "Side B" adds nothing to "Division 2, side B", unless there are two floors that it could be on. */
function fullestPlace(place: string, all: readonly string[]): string {
  const [only, ...others] = unique(all.filter((each) => each.endsWith(`, ${midSentence(place)}`)));
  return only && others.length === 0 ? only : place;
}

export function callerOf(mayday: Mayday): string | undefined {
  const phoned = mayday.declarations.find(({ role }) => role !== "command" && role !== "dispatch");
  return reported(mayday, "caller").join(" or ") || phoned?.author;
}

/** "Reyes · Engine 42", or as much of that as is known. */
export function headline(board: Board, mayday: Mayday): string {
  const names = namesOf(mayday.victims);
  const unit = !mayday.victims[0]?.person?.nameless && spoken(board, mayday, "unit", 0);
  return joined([names, unit, mayday.victims.every(({ person }) => !person) && fromPhones(mayday)]);
}

export function passIsOn(mayday: Mayday): boolean {
  return factsOf(mayday, "pass.activated").length > 0;
}
