import { batch, computed, signal } from "@preact/signals";
import type { Board } from "../incident/board";
import type { Draft, LoggedEvent, Role } from "../incident/events";
import { reopen } from "../incident/lifecycle/actions";
import { asOf } from "../incident/log/backdating";
import { requireRules } from "../incident/log/edition";
import { canUndo, undo } from "../incident/log/undo";
import type { State, Surroundings } from "./state";

/** After this a tap on Undo is more likely a slip than a correction. The timeline can still undo anything. */
const UNDO_MS = 60_000;

export type Recorder = ReturnType<typeof createRecorder>;

/** Turns taps into events, and takes the last one back. */
export function createRecorder({ replica, after, savedWorkspace }: Surroundings, state: State) {
  const { board, boardOf, ownCrew, whereabouts, workspace } = state;
  /** The next thing recorded is said to have happened this many minutes ago. */
  const backdate_min = signal(0);
  const lastTap = signal<string[]>([]);
  let keepLastTap: (() => void) | undefined;

  /** The time that the user has set for this tap, if any. Reading it resets it, so the next tap is not back-dated. */
  function takeBackdating(): number | undefined {
    const minutes = backdate_min.value;
    backdate_min.value = 0;
    return minutes ? replica.now() - minutes * 60_000 : undefined;
  }

  /** Records what a tap means in the incident on the screen, or in another. */
  function record(drafts: Draft[], incident = workspace.value.incident): LoggedEvent[] {
    if (incident === undefined || drafts.length === 0) return [];
    return batch(() => {
      keepOpen(drafts);
      // A tap for its crew shows that a phone which followed the crew here is really with it.
      if (workspace.value.unjoined && ownCrew.value)
        savedWorkspace.value = { ...workspace.value, unjoined: false };
      const required = requireRules(boardOf(incident), incident);
      if (required.length > 0) recordQuietly(required, incident);
      const happened_ms = takeBackdating();
      const events = recordQuietly(asOf(boardOf(incident), drafts, happened_ms), incident, happened_ms);
      const mayUndo = events.every(canUndo) && events[0]?.type !== "action.undone";
      lastTap.value = mayUndo ? events.map(({ id }) => id) : [];
      keepLastTap?.();
      keepLastTap = after(UNDO_MS, forgetLastTap);
      return events;
    });
  }

  /** A command that goes on working has not accepted another device's closing. */
  function keepOpen([first]: Draft[]): void {
    const { closedElsewhere, shown } = whereabouts.value;
    const isAboutClosing = first?.type === "incident.closed" || first?.type === "incident.reopened";
    const current = board.value;
    if (current && closedElsewhere && shown.role === "command" && !isAboutClosing) {
      recordQuietly(reopen(current), current.id);
    }
  }

  function forgetLastTap(): void {
    lastTap.value = [];
  }

  /** For what the app records by itself: it is not offered for undoing. */
  function recordQuietly(drafts: Draft[], incident: string, happened_ms?: number): LoggedEvent[] {
    const { role, author } = signature(boardOf(incident));
    return replica.record(incident, drafts, { author, role, after: boardOf(incident)?.clock, happened_ms });
  }

  /** Who the log says made an entry. The app knows the post and the crew, but not whose thumb it was. */
  function signature(target: Board | undefined): { role?: Role; author?: string } {
    const { role, crew } = whereabouts.value.own;
    if (role === "dispatch") return { role, author: "Dispatch" };
    if (role !== "command")
      return { role, author: role && target?.crews.find(({ id }) => id === crew)?.name };
    const holder = target?.command.holder;
    return { role, author: holder?.device === replica.device ? holder.data.name : "Command" };
  }

  /** This device's last tap, while it can be taken back. */
  const undoable = computed(() => {
    const current = board.value;
    const ids = lastTap.value;
    const fact = ids.length > 0 ? current?.timeline.findLast(({ id }) => id === ids[0]) : undefined;
    if (!current || !fact || fact.undone) return undefined;
    return { board: current, fact, undo: () => record(undo(ids), fact.incident) };
  });

  return { backdate_min, takeBackdating, record, recordQuietly, forgetLastTap, signature, undoable };
}
