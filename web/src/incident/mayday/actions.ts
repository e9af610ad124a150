import { pressureText, readAir } from "../air/estimate";
import type { Board } from "../board";
import { ids, unique } from "../collections";
import type { Draft, EventData } from "../events";
import { undo } from "../log/undo";
import { channelToMoveTo } from "./channels";
import { reportOf } from "./radio";
import { PLACE_DETAILS, SEVERAL } from "./replacing";
import { setBackByLink } from "./suspects";
import { endingOf, factsOf, type Mayday, reported, sought } from "./view";

const DAY_S = 24 * 60 * 60;

type Simple =
  | "mayday.repeated"
  | "mayday.answered"
  | "pass.activated"
  | "report.acknowledged"
  | "follow_up.requested"
  | "cancellation.requested";

export function declare(id: string, crew?: string): Draft[] {
  return [{ id, type: "mayday.declared", data: { crew } }];
}

/** A Mayday that command declares for people who have not called one. */
export function declareFor(id: string, people: readonly { id: string }[]): Draft[] {
  return [...declare(id), ...people.flatMap((person) => nameVictim({ id }, person.id))];
}

/** An event that says nothing but that it happened in this Mayday. */
export function mark(mayday: Mayday, type: Simple): Draft[] {
  return [{ type, data: { mayday: mayday.id } }];
}

export function report(mayday: Mayday, field: string, values: string[], withdraws?: true): Draft[] {
  // Naming the ending and each "out" shows that this is added in knowledge of them, and reopens nothing.
  const ending = endingOf(mayday);
  const clears = [
    ...(mayday.reports.get(field)?.ids ?? []),
    ...outsOf(mayday),
    ...(ending ? [ending.id] : []),
  ];
  return [{ type: "mayday.reported", data: { mayday: mayday.id, field, values, clears, withdraws } }];
}

/** A tap on one of a field's choices. It takes the value back only if no other device has given it. */
export function choose(mayday: Mayday, field: string, value: string, device: string): Draft[] {
  if (field === "place") return reportPlace(mayday, value);
  const values = reported(mayday, field);
  const givers = mayday.reports.get(field)?.facts.filter(({ data }) => data.values.includes(value)) ?? [];
  const several = SEVERAL.includes(field);
  const isOwn = givers.length > 0 && givers.every((fact) => fact.device === device);
  if (isOwn && (several || values.length === 1)) return withdraw(mayday, field, value);
  return report(mayday, field, several ? unique([...values, value]) : [value]);
}

/** Takes a value back, whoever gave it. */
export function withdraw(mayday: Mayday, field: string, value: string): Draft[] {
  const rest = reported(mayday, field).filter((each) => each !== value);
  return report(mayday, field, rest, true);
}

/** The side and room that went with the old place stay on the trail, and do not pass to the new one. */
export function reportPlace(mayday: Mayday, place: string): Draft[] {
  const before = reported(mayday, "place");
  const moved = before.length > 0 && !before.includes(place);
  const stale = moved ? PLACE_DETAILS.filter((field) => reported(mayday, field).length > 0) : [];
  return [...report(mayday, "place", [place]), ...stale.flatMap((field) => report(mayday, field, []))];
}

/** With one named victim, the figure is also that person's reading, and runs down from now. */
export function reportAir({ guideline: { air } }: Board, mayday: Mayday, pressure: number): Draft[] {
  const [only, ...others] = mayday.victims.filter(({ additional }) => !additional);
  const reading = only?.person && others.length === 0 ? readAir([only.person], pressure, air) : [];
  return [...report(mayday, "air", [pressureText(pressure, air)]), ...reading];
}

/** The call came from a crew's phone, or gave its unit, but is about none of its people. */
export function ruleOutCrew(mayday: Mayday): Draft[] {
  return report(mayday, "unit", ["Unit not known"]);
}

/** Gives one of the Mayday's radio calls its channel or its caller. */
export function labelCall(mayday: Mayday, call: string, field: "channel" | "caller", value: string): Draft[] {
  const began = mayday.facts.find(({ id }) => id === call);
  if (!began) return [];
  // Filed under the call's own report, with which it stays if the reports are separated.
  const clears = mayday.reports.get(field)?.ids ?? [];
  return [
    { type: "mayday.reported", data: { mayday: reportOf(began), field, values: [value], clears, call } },
  ];
}

/** Sets when one of the Mayday's calls was made. */
export function retime(mayday: Mayday, call: string, time_ms: number): Draft[] {
  const declaration = mayday.declarations.find(({ id }) => id === call);
  if (!declaration) return [];
  const shift_s = Math.round((time_ms - declaration.time_ms) / 1000);
  return [
    { type: "mayday.timed", data: { mayday: call, shift_s: Math.max(-DAY_S, Math.min(shift_s, DAY_S)) } },
  ];
}

export function nameVictim(mayday: Pick<Mayday, "id">, person: string, additional = false): Draft[] {
  const data = { mayday: mayday.id, person, ...(additional && { additional }) };
  return [{ type: "victim.named", data }];
}

/** A tap on a name says that this person is in trouble. It never takes a name off, nor loses someone reached. */
export function tapName(mayday: Mayday, person: string): Draft[] {
  const victim = mayday.victims.find(({ id }) => id === person);
  const isReached = victim?.status === "located" || victim?.status === "removing";
  const isSettled = victim && !victim.additional && !victim.guessed && !victim.disputed;
  return isReached && isSettled ? [] : nameVictim(mayday, person, staysAdded(mayday, person));
}

/**
 * Naming an added victim who is out may only mean that the Out was wrong. If that made them the caller, the
 * search for the real one would end.
 */
export function staysAdded(mayday: Mayday, person: string | undefined): boolean {
  return mayday.victims.some(({ id, additional, status }) => id === person && additional && status === "out");
}

/** Removes a wrong name, whoever gave it, with the bad news that went under it. If it was the only one, the Mayday is unidentified again. */
export function unnameVictim(board: Board, mayday: Mayday, person: string): Draft[] {
  const isTheirs = (id: string) => board.person(id)?.id === person;
  const namings = factsOf(mayday, "victim.named").filter(({ data }) => isTheirs(data.person));
  const mentions = [
    ...factsOf(mayday, "victim.progressed").filter(({ data }) => data.state !== "out"),
    ...factsOf(mayday, "victim.moved"),
    ...factsOf(mayday, "victim.lost"),
  ].filter(({ data }) => isTheirs(data.victim));
  return [{ type: "action.undone", data: { events: ids([...namings, ...mentions]), removes_victim: true } }];
}

export function acknowledge(mayday: Mayday): Draft[] {
  const clears = unique([...mayday.calls, ...mayday.unended]);
  return [{ type: "mayday.acknowledged", data: { mayday: mayday.id, clears } }];
}

export function orderTraffic(
  board: Board,
  mayday: Mayday,
  order: EventData["traffic.ordered"]["order"],
): Draft[] {
  const channel = order === "move" ? channelToMoveTo(board) : undefined;
  return [{ type: "traffic.ordered", data: { mayday: mayday.id, order, channel } }];
}

/** Says that a report is the same as a Mayday that command already has. The rules say what news carries over. */
export function link(duplicate: Mayday, mayday: Mayday): Draft[] {
  // Acknowledge the news of both. If either had ended, the link would otherwise alarm for all of the other's.
  const both = { ...duplicate, unended: [...duplicate.unended, ...mayday.unended] };
  const heard = duplicate.acknowledged && duplicate.open && mayday.open;
  const isOldNews = mayday.acknowledged && setBackByLink(duplicate, mayday).length === 0;
  return [
    { type: "maydays.linked", data: { mayday: duplicate.id, same_as: mayday.id, bare: true } },
    ...(isOldNews && !heard ? acknowledge(both) : []),
  ];
}

/** Links two reports into the one that command has been working. */
export function linkEither(one: Mayday, other: Mayday): Draft[] {
  const worked = (each: Mayday) => factsOf(each, "victim.progressed").length + Number(each.acknowledged);
  return worked(other) >= worked(one) ? link(one, other) : link(other, one);
}

/** Says that two Maydays may be one, or that they are not. To say that they are, `link` them. */
export function compare(mayday: Mayday, other: Mayday, same: EventData["maydays.compared"]["same"]): Draft[] {
  return [{ type: "maydays.compared", data: { mayday: mayday.id, other: other.id, same } }];
}

/** Makes each of a Mayday's calls its own again. That also answers whether they may be the same. */
export function unlink(mayday: Mayday): Draft[] {
  const doubts = factsOf(mayday, "maydays.compared").filter(({ data }) => mayday.calls.includes(data.other));
  return undo(ids([...factsOf(mayday, "maydays.linked"), ...doubts]));
}

/** Makes one call its own Mayday again, and leaves the others linked. */
export function separate(mayday: Mayday, call: string): Draft[] {
  const [first, ...rest] = ids(mayday.declarations).filter((id) => id !== call);
  const links = rest.map(
    (id): Draft => ({ type: "maydays.linked", data: { mayday: id, same_as: first ?? id, bare: true } }),
  );
  return [...unlink(mayday), ...links];
}

export function end(mayday: Mayday, outcome: EventData["mayday.ended"]["outcome"]): Draft[] {
  const seen = { clears: mayday.unended, names_signs: true, rescues: outsOf(mayday) };
  return [{ type: "mayday.ended", data: { mayday: mayday.id, outcome, ...seen } }];
}

/** Ending with someone not out is a cancellation. */
export function endOrCancel(mayday: Mayday): Draft[] {
  return end(mayday, sought(mayday).length > 0 ? "canceled" : "resolved");
}

export function reopenMayday(mayday: Mayday): Draft[] {
  return [{ type: "mayday.reopened", data: { mayday: mayday.id } }];
}

/** The caller's answer to a cancellation. It is a reopening, which the first release also alarms for. */
export const stillInTrouble = reopenMayday;

function outsOf(mayday: Mayday): string[] {
  return mayday.victims.flatMap(({ status, progress }) => (status === "out" && progress?.id) || []);
}
