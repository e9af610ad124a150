import { computed, effect, untracked } from "@preact/signals";
import { visible } from "../device/visibility";
import { seeAlarm } from "../incident/alerts/actions";
import type { Board } from "../incident/board";
import type { Role } from "../incident/events";
import { sinceReopening } from "../incident/mayday/view";
import { authorOn, recordQuietly } from "./record";
import { board, boards, linkState, ownCrew, replica, seat } from "./session";

/** Keeps the other devices and the server told of what only this device's board knows. */
export function reportInBackground(): void {
  effect(sendReceipts);
  effect(() => {
    // The server's echo of a closing changes no board, but only then can the closing be reported.
    replica.deliveries.value;
    replica.setClosed(boards.value.flatMap((each) => (each.closed_ms === undefined ? [] : each.incidents)));
  });
  effect(fetchJoinedIncidents);

  const whereabouts = computed(() => {
    const incident = board.value?.id;
    const where = { incident, role: seat.value.role, crew: ownCrew.value?.id, name: authorOn(board.value) };
    return incident && JSON.stringify(where);
  });
  effect(() => {
    const where = whereabouts.value;
    untracked(() => replica.announce(where ? JSON.parse(where) : undefined));
  });
}

/** "Seen" is claimed only by a screen that is on, and only once it has been drawn. */
function sendReceipts(): (() => void) | undefined {
  const current = board.value;
  const { role, incident } = seat.value;
  if (!current || !role || !incident || !visible.value) return undefined;
  const crew = ownCrew.value?.id;
  const unseen = unreceipted(current, role, crew);
  if (unseen.length === 0) return undefined;
  const receipts = unseen.flatMap((alarm) => seeAlarm(alarm, crew));
  let painted: ReturnType<typeof setTimeout> | undefined;
  const frame = requestAnimationFrame(() => {
    painted = setTimeout(() => recordQuietly(receipts, incident));
  });
  return () => {
    cancelAnimationFrame(frame);
    clearTimeout(painted);
  };
}

function unreceipted(
  { openMaydays, evacuation, closed_ms }: Board,
  role: Role,
  crew: string | undefined,
): string[] {
  const mine = ({ device }: { device: string }) => device === replica.device;
  const maydays = openMaydays.filter((mayday) => {
    const receipts = sinceReopening(mayday, "alarm.seen").filter(mine);
    const wanted = role === "command" || (role === "rit" && crew !== undefined);
    return wanted && !receipts.some((seen) => seen.role === role && seen.data.crew === crew);
  });
  const ordered = evacuation && closed_ms === undefined && !mine(evacuation);
  const order = ordered && !evacuation.seenByDevices.has(replica.device) ? [evacuation.id] : [];
  return [...maydays.flatMap((mayday) => mayday.calls.at(-1) ?? []), ...order];
}

const asked = new Set<string>();

/** An incident may be joined to one that is too old to have been sent unasked. */
function fetchJoinedIncidents(): void {
  if (linkState.value !== "live") return void asked.clear();
  for (const id of board.value?.joins.flatMap(({ data }) => [data.incident, data.into]) ?? []) {
    if (asked.has(id) || replica.incidents().includes(id)) continue;
    asked.add(id);
    // Until it comes, each of the two has its own board.
    replica.fetchIncident(id).catch(() => undefined);
  }
}
