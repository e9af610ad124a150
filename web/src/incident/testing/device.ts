// The real envelope, so that these devices keep their logical clocks as the app does.

import type { Board } from "../board";
import { Boards } from "../boards";
import { getOrAdd, ids } from "../collections";
import type { Draft, LoggedEvent, Role } from "../events";
import { seal } from "../log/envelope";
import { undo } from "../log/undo";
import type { Mayday, Victim } from "../mayday/view";
import type { Crew, Person } from "../tags/view";

export interface Scene {
  now_ms: number;
  incident: string;
  newId(): string;
  sync(): void;
}

/** A phone or tablet, with its own clock and its own copy of the logs. */
export class Device {
  readonly id: string;
  /** The incident that it has open. */
  incident: string;
  online = true;
  /** How far its own clock is ahead, and the correction that it has learned from the server. */
  skew_ms = 0;
  offset_ms = 0;
  readonly outbox: [string, LoggedEvent][] = [];
  private readonly logs = new Map<string, Map<string, LoggedEvent>>();
  private readonly cursors = new Map<string, number>();
  readonly boards = new Boards({ incidents: () => [...this.logs.keys()], events: (id) => this.events(id) });

  constructor(
    protected readonly scene: Scene,
    public role: Role,
    protected readonly crewName?: string,
  ) {
    this.id = scene.newId();
    this.incident = scene.incident;
  }

  get now_ms(): number {
    return this.scene.now_ms + this.skew_ms + this.offset_ms;
  }

  get board(): Board {
    return must(this.boards.of(this.incident), "its incident");
  }

  events(incident = this.incident): LoggedEvent[] {
    return [...(this.logs.get(incident)?.values() ?? [])];
  }

  goOffline(): this {
    this.online = false;
    return this;
  }

  reconnect(): void {
    this.online = true;
    this.scene.sync();
  }

  /** One tap. `ago_ms` back-dates it. */
  record(drafts: Draft[], { incident = this.incident, ago_ms = 0 } = {}): LoggedEvent[] {
    const author = this.crewName ?? (this.role === "dispatch" ? "Dispatch" : "Command");
    const happened_ms = ago_ms ? this.now_ms - ago_ms : undefined;
    const events = seal(
      drafts,
      { author, role: this.role, after: this.boards.of(incident)?.clock, happened_ms },
      {
        incident,
        device: this.id,
        wall_ms: this.scene.now_ms + this.skew_ms,
        offset_ms: this.offset_ms,
        highest: 0,
        newId: this.scene.newId,
      },
    );
    this.receive(events, incident);
    for (const event of events) this.outbox.push([incident, event]);
    this.scene.sync();
    return events;
  }

  undo(tap: readonly LoggedEvent[]): LoggedEvent[] {
    return this.record(undo(ids(tap)));
  }

  /** Takes in events by any route, such as a file. */
  receive(events: readonly LoggedEvent[], incident = this.incident): void {
    if (events.length === 0) return;
    const log = getOrAdd(this.logs, incident, () => new Map());
    for (const event of events) log.set(event.id, event);
    this.boards.update(incident, events);
  }

  catchUp(incident: string, serverLog: readonly LoggedEvent[]): void {
    this.receive(serverLog.slice(this.cursors.get(incident) ?? 0), incident);
    this.cursors.set(incident, serverLog.length);
  }

  /** A crew on its board by name; by default its own. */
  crew(name = this.crewName): Crew {
    const crew = this.board.crews.find((each) => each.name === name);
    return must(crew, `the crew ${name}`);
  }

  /** A person on scene, by id or by the end of their name: "Reyes", "Jo Moss", "Seat 2". */
  person(name: string): Person {
    const person = this.board.people.find((each) => each.id === name || each.name.endsWith(name));
    return must(person, name);
  }

  /** The latest Mayday. */
  get mayday(): Mayday {
    return must(this.board.maydays.at(-1), "a Mayday");
  }

  /** A victim by the end of their name; by default the first. */
  victim(name?: string, mayday = this.mayday): Victim {
    const victim = mayday.victims.find((each) => !name || (each.person ?? each).name.endsWith(name));
    return must(victim, `the victim ${name}`);
  }
}

export function must<Value>(value: Value | undefined, what = "that"): Value {
  if (value === undefined) throw new Error(`This device does not have ${what}.`);
  return value;
}
