import type { Draft } from "../events";
import type { Read } from "./fact";

/** A Mayday is ended and an evacuation lifted by a deliberate act, which an Undo button is not. */
const PERMANENT = new Set(["incident.opened", "mayday.declared", "evacuation.ordered", "unreadable"]);

export function canUndo(event: { type: string }): boolean {
  return !PERMANENT.has(event.type);
}

/** The ids of the events that have been taken back. An undo can itself be undone. */
export function undoneIds(ordered: readonly Read[]): Set<string> {
  const undone = new Set<string>();
  for (const event of ordered.toReversed()) {
    if (event.type !== "action.undone" || undone.has(event.id)) continue;
    for (const id of event.data.events) undone.add(id);
  }
  for (const event of ordered) {
    // Taking back "out" leaves someone inside, so the ending that rested on it goes too.
    if (event.type === "mayday.ended" && event.data.rescues?.some((id) => undone.has(id)))
      undone.add(event.id);
  }
  for (const event of ordered) if (!canUndo(event)) undone.delete(event.id);
  return undone;
}

export function undo(ids: string[]): Draft[] {
  return [{ type: "action.undone", data: { events: ids } }];
}
