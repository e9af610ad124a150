import type { LoggedEvent } from "../incident/events";
import type { Replica } from "./contract";
import { canonical, INCIDENT_ID, unstamped } from "./wire";

const FORMAT = "mayday-board-handover";
const VERSION = 1;
export const LARGEST_FILE_BYTES = 50 * 1024 * 1024;

const DAMAGED = "This file is damaged, so nothing was added. Have it sent again.";
const FOREIGN = "This is not a Mayday Board hand-over file. Choose the file that the other device sent.";
const NEWER = "This file is from a newer Mayday Board. Update this app, then open the file again.";

interface HeldLog {
  incident: string;
  events: LoggedEvent[];
}

/** Incidents as a file, for a device that shares no network with this one. */
export function writeHandover(replica: Pick<Replica, "events">, incidents: readonly string[]): string {
  const logs = incidents.map((incident) => ({ incident, events: replica.events(incident).map(unstamped) }));
  return JSON.stringify({ format: FORMAT, version: VERSION, checksum: checksumOf(logs), logs });
}

/** Merges all of a file or none of it. Throws an Error that tells the user what to do. */
export function mergeHandover(replica: Pick<Replica, "merge">, text: string) {
  const logs = read(text);
  const added = logs.flatMap(({ incident, events }) => replica.merge(incident, events));
  return { incidents: logs.map(({ incident }) => incident), added: added.length };
}

function read(text: string): HeldLog[] {
  const file = attempt(() => JSON.parse(text.trim()));
  if (file?.format !== FORMAT) throw new Error(text.slice(0, 100).includes(FORMAT) ? DAMAGED : FOREIGN);
  if (file.version > VERSION) throw new Error(NEWER);
  const intact = attempt(() => file.logs.every(isLog) && file.checksum === checksumOf(file.logs));
  if (!intact || file.version !== VERSION) throw new Error(DAMAGED);
  return file.logs;
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function isLog(log: HeldLog): boolean {
  const isEvent = (event: LoggedEvent) =>
    [event.id, event.type, event.at, event.device].every((field) => typeof field === "string") &&
    typeof event.data === "object";
  return typeof log.incident === "string" && INCIDENT_ID.test(log.incident) && log.events.every(isEvent);
}

/** FNV-1a, which shows damage and not forgery. A page on plain HTTP has no `crypto.subtle`. */
function checksumOf(logs: unknown): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(canonical(logs))) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
