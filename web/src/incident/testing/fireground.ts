import { getOrAdd } from "../collections";
import type { Guideline, LoggedEvent, Role } from "../events";
import { open } from "../lifecycle/actions";
import type { Details } from "../lifecycle/rules";
import { Actor } from "./actor";
import type { Device } from "./device";
import { GUIDELINES, type GuidelineName } from "./guidelines";

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const YEAR = 365 * 24 * HOUR;
export const START_MS = Date.UTC(2031, 2, 4, 2, 0);

/** A server and the devices at a fire. What a device records reaches the others at once, unless it is offline. */
export class Fireground {
  /** The true time. A tap takes none: only `wait` moves it. */
  now_ms = START_MS;
  readonly guideline: Guideline;
  /** The server's logs, with its stamps. */
  readonly logs = new Map<string, LoggedEvent[]>();
  readonly devices: Device[] = [];
  readonly incident: string;
  /** The tablet that opened the incident. */
  readonly command: Actor;
  private made = 0;

  constructor(guideline: GuidelineName | Guideline = "standard", details: Details = {}, drill = false) {
    this.guideline = typeof guideline === "string" ? GUIDELINES[guideline] : guideline;
    this.incident = this.newId();
    this.command = this.device("command");
    this.command.record(open(this.guideline, details, drill));
  }

  /** One more device, caught up. `crew` is the name of the crew whose phone it is. */
  device(role: Role, crew?: string): Actor {
    const device = new Actor(this, role, crew);
    this.devices.push(device);
    this.sync();
    return device;
  }

  wait(ms: number): void {
    this.now_ms += ms;
  }

  /** The same on every run, and in no order, so that no test leans on how ids sort. */
  newId = (): string => {
    const scrambled = (Math.imul(++this.made, 0x9e3779b1) >>> 0).toString(16).padStart(8, "0");
    return `${scrambled}-0000-4000-8000-000000000000`;
  };

  sync(): void {
    const online = this.devices.filter((device) => device.online);
    for (const device of online) {
      for (const [incident, event] of device.outbox.splice(0)) {
        const log = getOrAdd(this.logs, incident, () => []);
        const received_at = new Date(this.now_ms).toISOString();
        log.push({ ...event, seq: log.length + 1, received_at, delivered_by: device.id });
      }
    }
    for (const device of online) for (const [incident, log] of this.logs) device.catchUp(incident, log);
  }
}
