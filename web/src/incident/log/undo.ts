import type { Draft } from "../events";
import type { Read } from "./fact";
import { hasTrait } from "./traits";

/** A Mayday is ended and an evacuation lifted by a deliberate act, which an Undo button is not. */
export function canUndo(event: { type: string }): boolean {
  return event.type !== "unreadable" && !hasTrait(event, "permanent");
}

/** The ids of the events that have been taken back. An undo can itself be undone. */
export function undoneIds(ordered: readonly Read[]): Set<string> {
  const undone = new Set<string>();
  const bearing = ordered.filter((event) => hasTrait(event, "retroactive") || !canUndo(event));
  const namers = new Map(
    ordered.filter(({ type }) => type === "victim.named").map(({ id, device }) => [id, device]),
  );
  for (const event of bearing.toReversed()) {
    if (event.type !== "action.undone" || undone.has(event.id)) continue;
    for (const id of event.data.events) {
      // On the first release, two people who each tap one victim's name would cancel each other out.
      if (event.data.removes_victim || (namers.get(id) ?? event.device) === event.device) undone.add(id);
    }
  }
  for (const event of bearing) {
    // Taking back "out" leaves someone inside, so the ending that rested on it goes too.
    if (event.type === "mayday.ended" && event.data.rescues?.some((id) => undone.has(id)))
      undone.add(event.id);
  }
  for (const event of bearing) if (!canUndo(event)) undone.delete(event.id);
  return undone;
}

export function undo(ids: string[]): Draft[] {
  return [{ type: "action.undone", data: { events: ids } }];
}
