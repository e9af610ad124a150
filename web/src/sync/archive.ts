import { parseTime } from "../incident/events";
import type { Log } from "./log";
import type { Logs } from "./logs";
import type { DeviceMessage } from "./wire";

/** Longer than the server offers a closed incident, or a dropped one would come straight back. */
export const KEEP_CLOSED_MS = 30 * 24 * 3600 * 1000;

/** Tells the server which incidents the board shows closed, and drops the old ones that it vouches for. */
export class Archive {
  private closed = new Map<string, string>();
  /** The hash at which each incident has been reported on this connection, or vouched for on any. */
  private asked = new Map<string, string>();
  private readonly vouched = new Map<string, string>();
  /** Fetched on demand, and so kept until the app next starts. */
  readonly wanted = new Set<string>();

  constructor(
    private readonly logs: Logs,
    private readonly send: (message: DeviceMessage) => void,
  ) {}

  /** The verdict is tied to the log that it was about, so that a later event voids it. */
  setClosed(incidents: readonly string[]): void {
    const settled = incidents
      .flatMap((incident) => this.logs.all.get(incident) ?? [])
      .filter((log) => log.isSettled);
    this.closed = new Map(settled.map((log) => [log.incident, log.cursor.hash]));
  }

  restart(): void {
    this.asked = new Map(this.vouched);
  }

  /** One at a time, so that a month of incidents never stands in a Mayday's way. */
  reportNext(): void {
    for (const [incident, hash] of this.closed) {
      const log = this.closedLog(incident, hash);
      if (!log || this.asked.get(incident) === hash) continue;
      this.asked.set(incident, hash);
      this.send({ type: "closed", incident, ...log.cursor });
      return;
    }
  }

  kept(incident: string, hash: string, now_ms: number): void {
    this.vouched.set(incident, hash);
    const log = this.closedLog(incident, hash);
    if (!log || this.wanted.has(incident)) return;
    const old = log.events.every(
      (event) => now_ms - (parseTime(event.received_at) ?? now_ms) > KEEP_CLOSED_MS,
    );
    if (old) this.logs.drop(log);
  }

  private closedLog(incident: string, hash: string): Log | undefined {
    const log = this.logs.all.get(incident);
    return log?.isSettled && log.cursor.hash === hash && this.closed.get(incident) === hash ? log : undefined;
  }
}
