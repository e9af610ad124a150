import { computed, signal } from "@preact/signals";
import { guestIncident, isGuest } from "../device/access";
import { stored } from "../device/stored";
import type { Board } from "../incident/board";
import { Boards } from "../incident/boards";
import type { Role } from "../incident/events";
import type { BrowserReplica } from "../sync/contract";

/** Where this device is working, and as whom. */
export interface Seat {
  incident?: string;
  /** Unset until someone has chosen a view for this incident. */
  role?: Role;
  crew?: string;
  /** Where it was working before it came to look at this incident. */
  from?: Seat;
}

export const ROLES: readonly Role[] = ["command", "crew", "rit", "dispatch"];

/** Set by `startSession`, before anything is drawn. */
export let replica: BrowserReplica;
let all: Boards;
const revision = signal(0);
const seconds = signal(0);
/** Long enough for the tap that changed the board to have been painted. */
const IDLE_MS = 100;
let isWaiting = false;

export const seat = stored<Seat>("seat", {}, (value) => [...ROLES, undefined].includes((value as Seat).role));

/** The time by the server's clock. Whatever asks is run again each second: a timer is this minus a stored time. */
export function now(): number {
  seconds.value;
  return replica.now();
}

export const boards = computed(() => (revision.value > 0 ? all.all : []));
/** The board that this device has open. */
export const board = computed(() => boardOf(seat.value.incident));
/** The crew whose phone this is, while it is on the board. */
export const ownCrew = computed(() => {
  const { role, crew } = seat.value;
  const found = role === "crew" || role === "rit" ? board.value?.crew(crew) : undefined;
  return found?.people.length ? found : undefined;
});
/** A guest's link brings news of one incident only, so with any other the device is on its own. */
export const linkState = computed(() => {
  const { state } = replica.link.value;
  if (state !== "live" || !isGuest.value) return state;
  const visited = guestIncident.value;
  return visited && (!board.value || board.value.id === boardOf(visited)?.id) ? state : "unjoined";
});

export function boardOf(incident: string | undefined): Board | undefined {
  return revision.value > 0 ? all.of(incident) : undefined;
}

export function startSession(opened: BrowserReplica): void {
  replica = opened;
  all = new Boards(replica);
  replica.listen((incident, events) => {
    if (all.update(incident, events)) changed();
  });
  changed();
  const advance = () => seconds.value++;
  setInterval(advance, 1000);
  document.addEventListener("visibilitychange", advance);
}

function changed(): void {
  whenIdle();
  revision.value++;
}

function whenIdle(): void {
  if (isWaiting) return;
  isWaiting = true;
  setTimeout(() => {
    isWaiting = false;
    if (all.wakeNext()) changed();
    else if (all.workAhead(seat.peek().incident)) whenIdle();
  }, IDLE_MS);
}
