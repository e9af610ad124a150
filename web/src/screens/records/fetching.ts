import { fold } from "../../incident/fold";
import type { BrowserReplica } from "../../sync/contract";

type Holder = Pick<BrowserReplica, "incidents" | "events" | "fetchIncident">;

/** Gets an incident that this device no longer holds, with those joined to it. One that it holds needs no network. */
export async function fetchWhole(replica: Holder, incident: string): Promise<void> {
  if (replica.incidents().includes(incident)) return;
  await replica.fetchIncident(incident);
  for (const { data } of fold(replica.events(incident), incident).joins) {
    // The other may never have reached the server. The board then shows this one alone, and so does its replay.
    for (const other of [data.incident, data.into]) await fetchWhole(replica, other).catch(() => undefined);
  }
}
