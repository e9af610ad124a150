import { computed, effect, untracked } from "@preact/signals";
import { seeAlarm } from "../incident/alerts/actions";
import type { Board } from "../incident/board";
import type { Role } from "../incident/events";
import { dormantBoards } from "../incident/heard/dormant";
import { sinceReopening } from "../incident/mayday/view";
import type { Session } from "./session";
import { steady } from "./state";

/** Keeps the other devices and the server told of what only this device's board knows. */
export function reportInBackground(session: Session): void {
  const { replica, boards } = session;
  effect(() => sendReceipts(session));
  effect(() => {
    // The server's echo of a closing changes no board, but only then can the closing be reported.
    replica.deliveries.value;
    replica.setClosed(boards.value.flatMap((each) => (each.closed_ms === undefined ? [] : each.incidents)));
  });
  reportDormant(session);
  fetchJoinedIncidents(session);
  announceWhereabouts(session);
}

function reportDormant({ replica, situation, listingOthers }: Session): void {
  // Nothing may vanish from a list that someone is reading.
  const dormant = steady(
    () => (listingOthers.value ? [] : dormantBoards(situation())),
    (boards) => boards,
  );
  effect(() => replica.setDormant(dormant.value.map((board) => board.incidents)));
}

function announceWhereabouts({ replica, ownBoard, whereabouts, signature }: Session): void {
  const announcement = computed(() => {
    const board = ownBoard.value;
    const { role, author } = signature(board);
    const crew =
      role === "command" ? undefined : board?.crews.find(({ id }) => id === whereabouts.value.own.crew);
    return board && JSON.stringify({ incident: board.id, role, crew: crew?.id, name: author });
  });
  effect(() => {
    const where = announcement.value;
    const atDesk = whereabouts.value.own.role === "dispatch";
    untracked(() => replica.announce(where ? JSON.parse(where) : undefined, atDesk ? "dispatch" : undefined));
  });
}

/** "Seen" is claimed only by a screen that is on, and only once it has been drawn. */
function sendReceipts(session: Session): (() => void) | undefined {
  const current = session.ownBoard.value;
  const { role, incident, crew: id } = session.whereabouts.value.own;
  if (!current || !role || !incident || !session.visible.value) return undefined;
  const crew =
    role === "crew" || role === "rit" ? current.crews.find((each) => each.id === id)?.id : undefined;
  const receipts = unreceipted(current, session.replica.device, role, crew).flatMap((alarm) =>
    seeAlarm(alarm, crew),
  );
  return receipts.length > 0
    ? session.afterPaint(() => session.recordQuietly(receipts, incident))
    : undefined;
}

function unreceipted(
  { openMaydays, evacuation }: Board,
  device: string,
  role: Role,
  crew: string | undefined,
): string[] {
  const maydays = openMaydays.filter((mayday) => {
    const receipts = sinceReopening(mayday, "alarm.seen").filter((seen) => seen.device === device);
    const wanted = role === "command" || (role === "rit" && crew !== undefined);
    return wanted && !receipts.some((seen) => seen.role === role && seen.data.crew === crew);
  });
  const isNews = evacuation && evacuation.device !== device && !evacuation.seenByDevices.has(device);
  return [...maydays.flatMap((mayday) => mayday.calls.at(-1) ?? []), ...(isNews ? [evacuation.id] : [])];
}

/** An incident may be joined to one that is too old to have been sent unasked. */
function fetchJoinedIncidents({ replica, board, linkState }: Session): void {
  const asked = new Set<string>();
  effect(() => {
    if (linkState.value !== "live") return void asked.clear();
    for (const id of board.value?.joins.flatMap(({ data }) => [data.incident, data.into]) ?? []) {
      if (asked.has(id) || replica.incidents().includes(id)) continue;
      asked.add(id);
      // Until it comes, each of the two has its own board.
      replica.fetchIncident(id).catch(() => undefined);
    }
  });
}
