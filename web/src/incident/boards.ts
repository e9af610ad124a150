import type { Board } from "./board";
import { getOrAdd } from "./collections";
import type { LoggedEvent } from "./events";
import { Folder } from "./fold";
import { bearsOnJoins, leadIncidents } from "./log/joins";

export interface Logs {
  incidents(): string[];
  events(incident: string): readonly LoggedEvent[];
}

/** The boards of all the incidents on a device, with joined incidents on one board. */
export class Boards {
  private leads = new Map<string, string>();
  private folders = new Map<string, Folder>();

  constructor(private readonly logs: Logs) {
    this.regroup();
  }

  /**
   * To be told of events once they are in the logs. No events: the incident was dropped.
   * Says whether a board may have changed, which the server's echo of a tap seldom does.
   */
  update(incident: string, events: readonly LoggedEvent[]): boolean {
    const regroups = !this.leads.has(incident) || events.length === 0 || events.some(bearsOnJoins);
    if (regroups) this.regroup();
    const folder = this.folderOf(incident);
    folder?.add(incident, events);
    return regroups || !folder || folder.changed;
  }

  get all(): Board[] {
    return [...this.folders.values()].map((folder) => folder.board);
  }

  of(incident: string | undefined): Board | undefined {
    return incident === undefined ? undefined : this.folderOf(incident)?.board;
  }

  private folderOf(incident: string): Folder | undefined {
    const lead = this.leads.get(incident);
    return lead === undefined ? undefined : this.folders.get(lead);
  }

  private regroup(): void {
    const before = this.leads;
    const logs = new Map(this.logs.incidents().map((id) => [id, this.logs.events(id)]));
    this.leads = leadIncidents(logs);
    for (const id of new Set([...before.keys(), ...logs.keys()])) {
      const [was, is] = [before.get(id), this.leads.get(id)];
      if (was !== is) for (const lead of [was, is]) if (lead !== undefined) this.folders.delete(lead);
    }
    const kept = new Set(this.folders.keys());
    for (const [id, lead] of this.leads) {
      if (!kept.has(lead)) getOrAdd(this.folders, lead, () => new Folder(lead)).add(id, logs.get(id) ?? []);
    }
  }
}
