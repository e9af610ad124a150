import { fold } from "../../incident/fold";
import type { BrowserReplica } from "../../sync/contract";

type Holder = Pick<BrowserReplica, "incidents" | "events" | "fetchIncident">;

/** Gets incidents that this device does not hold, with those joined to them. One that it holds needs no network. */
export async function fetchWhole(replica: Holder, ...incidents: string[]): Promise<void> {
  const lacking = incidents.filter((id) => !replica.incidents().includes(id));
  if (lacking.length === 0) return;
  await replica.fetchIncident(...lacking);
  const joinedOnes = lacking.filter((id) =>
    replica.events(id).some(({ type }) => type === "incidents.joined"),
  );
  for (const { data } of joinedOnes.flatMap((id) => fold(replica.events(id), id).joins)) {
    // The other may never have reached the server. The board then shows this one alone, and so does its replay.
    for (const other of [data.incident, data.into]) await fetchWhole(replica, other).catch(() => undefined);
  }
}
