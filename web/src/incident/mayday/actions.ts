import type { Board } from "../board";
import { unique } from "../collections";
import type { Draft, EventData } from "../events";
import { undo } from "../log/undo";
import { progress } from "../rescue/actions";
import { factsOf, type Mayday, reported } from "./view";

type Simple =
  "mayday.repeated" | "mayday.answered" | "pass.activated" | "follow_up.requested" | "cancellation.requested";

export function declare(id: string, crew?: string): Draft[] {
  return [{ id, type: "mayday.declared", data: { crew }, critical: true }];
}

/** An event that says nothing but that it happened in this Mayday. */
export function mark(mayday: Mayday, type: Simple): Draft[] {
  return [{ type, data: { mayday: mayday.id } }];
}

export function report(mayday: Mayday, field: string, values: string[]): Draft[] {
  const clears = mayday.reports.get(field)?.ids ?? [];
  return [{ type: "mayday.reported", data: { mayday: mayday.id, field, values, clears }, critical: true }];
}

/** Adds a value to a field that holds several, or takes it out again. */
export function toggle(mayday: Mayday, field: string, value: string): Draft[] {
  const values = reported(mayday, field);
  return report(
    mayday,
    field,
    values.includes(value) ? values.filter((v) => v !== value) : [...values, value],
  );
}

/** A new place voids the side and room that went with the old one. */
export function reportPlace(mayday: Mayday, place: string): Draft[] {
  const before = reported(mayday, "place");
  const moved = before.length > 0 && !before.includes(place);
  const stale = moved ? ["side", "room"].filter((field) => reported(mayday, field).length > 0) : [];
  return [...report(mayday, "place", [place]), ...stale.flatMap((field) => report(mayday, field, []))];
}

export function nameVictim(mayday: Pick<Mayday, "id">, person: string, additional = false): Draft[] {
  const data = { mayday: mayday.id, person, ...(additional && { additional }) };
  return [{ type: "victim.named", data, critical: true }];
}

/** Takes back a wrong name. If it was the only one, the Mayday is unidentified again. */
export function unnameVictim(board: Board, mayday: Mayday, person: string): Draft[] {
  const namings = factsOf(mayday, "victim.named").filter(
    ({ data }) => board.person(data.person)?.id === person,
  );
  return undo(namings.map((naming) => naming.id));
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
  const channel = order === "move" ? board.details.alternate_channel : undefined;
  return [{ type: "traffic.ordered", data: { mayday: mayday.id, order, channel } }];
}

/**
 * Says that a report is the same as a Mayday that command already has. What is known of that one's
 * victims is said again for the report, so that linking does not send a located victim back to missing.
 */
export function link(duplicate: Mayday, mayday: Mayday): Draft[] {
  const carried = mayday.victims.flatMap((victim) => {
    if (victim.status === "missing") return [];
    const twin = duplicate.victims.find(({ id }) => id === victim.id);
    const marks = [...victim.marks, ...duplicate.calls, ...(twin?.marks ?? [])];
    const { crew, self_rescue } = victim.progress?.data ?? {};
    return progress(mayday, { ...victim, marks }, victim.status, { crew, self_rescue });
  });
  // Once linked, the ending of either would leave all news of the other looking unheard.
  const both = { ...duplicate, unended: [...duplicate.unended, ...mayday.unended] };
  const heard = duplicate.acknowledged && duplicate.open && mayday.open;
  return [
    { type: "maydays.linked", data: { mayday: duplicate.id, same_as: mayday.id } },
    ...(mayday.acknowledged && !heard ? acknowledge(both) : []),
    ...carried,
  ];
}

export function unlink(mayday: Mayday): Draft[] {
  return undo(factsOf(mayday, "maydays.linked").map((fact) => fact.id));
}

export function end(mayday: Mayday, outcome: EventData["mayday.ended"]["outcome"]): Draft[] {
  const rescues = mayday.victims.flatMap(({ status, progress }) => (status === "out" && progress?.id) || []);
  return [{ type: "mayday.ended", data: { mayday: mayday.id, outcome, clears: mayday.unended, rescues } }];
}

export function reopenMayday(mayday: Mayday): Draft[] {
  return [{ type: "mayday.reopened", data: { mayday: mayday.id }, critical: true }];
}
