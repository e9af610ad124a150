import { batch } from "@preact/signals";
import { guestIncident } from "../device/access";
import { raiseAlert } from "../incident/alerts/actions";
import type { Board } from "../incident/board";
import type { Draft, Role } from "../incident/events";
import { open } from "../incident/life/actions";
import { STANDARD } from "../incident/log/shape";
import { declare } from "../incident/mayday/actions";
import { department } from "../station/department";
import { newId } from "../sync/ids";
import { closeAllSheets } from "../ui/sheets";
import { showMayday } from "./focus";
import { forgetLastTap, recordQuietly } from "./record";
import { board, now, replica, seat } from "./session";

/** A call this soon after the closing is about the same fire, and reopens it. */
const SAME_FIRE_MS = 60 * 60_000;
const DOUBLE_TAP_MS = 1000;

export function guidelineInForce() {
  return board.value?.guideline ?? department.value?.guideline ?? STANDARD;
}

/** Opens a new incident under the department's guideline, and sits down at it. */
export function startIncident(role: Role | undefined, drill?: { name: string }): string {
  const incident = newId();
  const [channel, alternate_channel] = department.value?.channels ?? [];
  const details = { name: drill?.name, channel, alternate_channel };
  batch(() => {
    sitAt(incident, role);
    recordQuietly(open(department.value?.guideline ?? STANDARD, details, !!drill), incident);
  });
  return incident;
}

/** With no role, the device asks for one. */
export function sitAt(incident: string | undefined, role?: Role): void {
  batch(() => {
    seat.value = { incident, role };
    closeAllSheets();
  });
}

export function switchView(role: Role): void {
  batch(() => {
    seat.value = { ...seat.value, role };
    closeAllSheets();
  });
}

/** Runs an emergency call in the open incident, opening one if there is none. */
export function callIn(
  drafts: (crew: string | undefined) => Draft[],
  real = false,
  happened_ms?: number,
): void {
  batch(() => {
    const { role = "crew", incident } = seat.value;
    const target = incident === undefined || isOver(real) ? visitedFire() : incident;
    if (target === undefined) startIncident(role);
    else if (target === incident) switchView(role);
    else sitAt(target, role);
    // A call cannot be undone, and Undo must not take back the tap before it in its place.
    forgetLastTap();
    const { crew, incident: current = "" } = seat.value;
    recordQuietly(drafts(role === "crew" || role === "rit" ? crew : undefined), current, happened_ms);
  });
}

/** The server takes no new incident from a guest, so a guest's call goes to the fire it was invited to. */
function visitedFire(): string | undefined {
  const incident = guestIncident.value;
  const opening = replica.events(incident ?? "").find(({ type }) => type === "incident.opened");
  return (opening?.data as { drill?: unknown } | undefined)?.drill === true ? undefined : incident;
}

function isOver(real: boolean): boolean {
  let current: Board | undefined;
  try {
    current = board.value;
  } catch {
    // The call still belongs to the incident whose board has failed.
    return false;
  }
  if (!current || (real && current.drill)) return true;
  return current.closed_ms !== undefined && (current.drill || now() - current.closed_ms > SAME_FIRE_MS);
}

export interface Call {
  id: string;
  /** Default: now. */
  happened_ms?: number;
}

let called_ms = -Infinity;

/** The MAYDAY button. `real` leaves a drill for a real incident. Returns the id, unless it was a double tap. */
export function callMayday(real = false, call: Call = { id: newId() }): string | undefined {
  // Someone who has just hit the drill's MAYDAY by habit must still get through with the real one.
  const leavesDrill = real && board.value?.drill;
  if (!leavesDrill && performance.now() - called_ms < DOUBLE_TAP_MS) return undefined;
  called_ms = performance.now();
  placeCall(real, call);
  return call.id;
}

export function placeCall(real: boolean, { id, happened_ms }: Call): void {
  batch(() => {
    callIn((crew) => declare(id, crew), real, happened_ms);
    showMayday(id);
  });
}

export function callForPolice(): void {
  callIn((crew) => raiseAlert(newId(), "duress", crew));
}
