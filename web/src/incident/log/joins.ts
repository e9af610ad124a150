import { groupBy } from "../collections";
import type { LoggedEvent } from "../events";
import { Aliases } from "./aliases";
import { type Read, read } from "./fact";
import { inOrder } from "./order";
import { hasTrait } from "./traits";
import { undoneIds } from "./undo";

/** An incident is a drill only if each of its openings says so: a drill's Mayday alarms nobody else. */
export function isDrill(log: readonly Read[]): boolean {
  const drills = log.flatMap(({ type, data }) => (type === "incident.opened" ? [!!data.drill] : []));
  return drills.length > 0 && !drills.includes(false);
}

/** Whether an event can change which incidents are joined, or which are drills. */
export function bearsOnJoins(event: LoggedEvent): boolean {
  return hasTrait(event, "joining");
}

/**
 * For each incident, the one whose board shows it: itself, or the one it is joined into.
 * A drill never joins a real incident, and nothing joins an incident that this device does not hold.
 */
export function leadIncidents(logs: ReadonlyMap<string, readonly LoggedEvent[]>): Map<string, string> {
  const all = [...logs].flatMap(([id, log]) => log.filter(bearsOnJoins).map((event) => read(id, event)));
  const events = inOrder(all).placed.map(({ event }) => event);
  const standing = new Map<string, { drill: boolean; undone: Set<string> }>();
  const byIncident = groupBy(events, ({ incident }) => incident);
  for (const id of logs.keys()) {
    const log = byIncident.get(id) ?? [];
    standing.set(id, { drill: isDrill(log), undone: undoneIds(log) });
  }

  const joined = new Aliases();
  for (const { id, type, data, incident: writtenIn } of events) {
    if (type !== "incidents.joined" || ![data.incident, data.into].includes(writtenIn)) continue;
    const [one, other] = [standing.get(data.incident), standing.get(data.into)];
    if (!one || !other || one.drill !== other.drill) continue;
    if (!one.undone.has(id) && !other.undone.has(id)) joined.join(data.incident, data.into);
  }
  return new Map([...logs.keys()].map((id) => [id, joined.of(id)]));
}
