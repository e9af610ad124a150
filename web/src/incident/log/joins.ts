import type { LoggedEvent } from "../events";
import { Aliases } from "./aliases";
import { read } from "./fact";
import { inOrder } from "./order";
import { undoneIds } from "./undo";

/** Whether an event can change which incidents are joined, or which are drills. */
export function bearsOnJoins(event: LoggedEvent): boolean {
  return ["incidents.joined", "incident.opened", "action.undone"].includes(event.type);
}

/**
 * For each incident, the one whose board shows it: itself, or the one it is joined into.
 * A drill never joins a real incident, and nothing joins an incident that this device does not hold.
 */
export function leadIncidents(logs: ReadonlyMap<string, readonly LoggedEvent[]>): Map<string, string> {
  const all = [...logs].flatMap(([id, log]) => log.filter(bearsOnJoins).map((event) => read(id, event)));
  const events = inOrder(all).map(({ event }) => event);
  const undone = undoneIds(events);
  const drills = new Map<string, boolean>();
  for (const { type, data, incident } of events) {
    if (type === "incident.opened") drills.set(incident, drills.get(incident) !== false && !!data.drill);
  }

  const joined = new Aliases();
  for (const event of events) {
    if (event.type !== "incidents.joined" || undone.has(event.id)) continue;
    const { incident, into } = event.data;
    const held = logs.has(incident) && logs.has(into) && [incident, into].includes(event.incident);
    if (held && !drills.get(incident) === !drills.get(into)) joined.join(incident, into);
  }
  return new Map([...logs.keys()].map((id) => [id, joined.of(id)]));
}
