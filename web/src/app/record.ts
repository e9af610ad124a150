import { batch, computed, signal } from "@preact/signals";
import type { Board } from "../incident/board";
import type { Draft, LoggedEvent } from "../incident/events";
import { canUndo, undo } from "../incident/log/undo";
import { describe } from "../incident/timeline/describe";
import { board, boardOf, ownCrew, replica, seat } from "./session";

/** The next thing recorded is said to have happened this many minutes ago. */
export const backdate_min = signal(0);
const lastTap = signal<string[]>([]);
/** After this a tap on Undo is more likely a slip than a correction. The timeline can still undo anything. */
const UNDO_MS = 60_000;
let forgetting: ReturnType<typeof setTimeout> | undefined;

/** Records what a tap means in the open incident, or in another. */
export function record(drafts: Draft[], incident = seat.value.incident): LoggedEvent[] {
  if (incident === undefined || drafts.length === 0) return [];
  return batch(() => {
    const happened_ms = backdate_min.value ? replica.now() - backdate_min.value * 60_000 : undefined;
    const events = recordQuietly(drafts, incident, happened_ms);
    backdate_min.value = 0;
    lastTap.value =
      events.every(canUndo) && events[0]?.type !== "action.undone" ? events.map(({ id }) => id) : [];
    clearTimeout(forgetting);
    forgetting = setTimeout(forgetLastTap, UNDO_MS);
    return events;
  });
}

export function forgetLastTap(): void {
  lastTap.value = [];
}

/** For what the app records by itself: it is neither back-dated nor offered for undoing. */
export function recordQuietly(drafts: Draft[], incident: string, happened_ms?: number): LoggedEvent[] {
  const { role } = seat.peek();
  try {
    const target = boardOf(incident);
    return replica.record(incident, drafts, {
      author: authorOn(target),
      role,
      after: target?.clock,
      happened_ms,
    });
  } catch (error) {
    // A board that cannot be worked out must not cost a Mayday. Recording it twice is harmless: it has its id.
    if (!drafts.every(({ id, type }) => id && type === "mayday.declared")) throw error;
    return replica.record(incident, drafts, { role });
  }
}

/** Who the log says made an entry. The app knows the post and the crew, but not whose thumb it was. */
export function authorOn(target: Board | undefined): string | undefined {
  const { role } = seat.value;
  if (role === "dispatch") return "Dispatch";
  if (role !== "command") return ownCrew.value?.name;
  const holder = target?.command.holder;
  return holder?.device === replica.device ? holder.data.name : "Command";
}

/** This device's last tap, while it can be taken back. */
export const undoable = computed(() => {
  const current = board.value;
  const ids = lastTap.value;
  const fact = ids.length > 0 ? current?.timeline.findLast(({ id }) => id === ids[0]) : undefined;
  if (!current || !fact || fact.undone) return undefined;
  return { text: describe(current, fact), undo: () => record(undo(ids), fact.incident) };
});
