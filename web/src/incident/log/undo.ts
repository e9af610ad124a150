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
  const namings = new Map<string, Read<"victim.named">>();
  const matches = new Map<string, Read<"people.matched">>();
  for (const event of ordered) {
    if (event.type === "victim.named") namings.set(event.id, event);
    else if (event.type === "people.matched") matches.set(event.id, event);
  }
  /** The matches that are undone later in the log. */
  const mistaken = new Set<Read<"people.matched">>();
  for (const event of bearing.toReversed()) {
    if (event.type !== "action.undone" || undone.has(event.id)) continue;
    for (const id of event.data.events) {
      const [naming, match] = [namings.get(id), matches.get(id)];
      if (match) mistaken.add(match);
      // If the tag was wrongly matched at the time, the user meant to remove the other person's name.
      const wasMisnamed = [...mistaken].some(
        ({ data, clock }) => data.person === naming?.data.person && clock < event.clock,
      );
      // On the first release, two people who each tap one victim's name would cancel each other out.
      const isMeant = event.data.removes_victim || (naming ?? event).device === event.device;
      if (isMeant && !wasMisnamed) undone.add(id);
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
