import { batch, signal } from "@preact/signals";
import type { LoggedEvent } from "../incident/events";
import type { Delivery, Listener, Undelivered } from "./contract";
import { Log, type Loose } from "./log";
import { eventsIn, loosePart, type Page } from "./parts";
import type { Saver } from "./saver";
import type { Change, Part } from "./store";
import type { Verdict } from "./wire";

/** Every incident on this device. What changes here is saved, and told to the listeners. */
export class Logs {
  readonly deliveries = signal(0);
  readonly all = new Map<string, Log>();
  readonly listeners = new Set<Listener>();

  constructor(private readonly saver: Saver) {}

  of(incident: string): Log {
    const log = this.all.get(incident) ?? new Log(incident);
    this.all.set(incident, log);
    return log;
  }

  /** Takes in what the store holds. It may answer late, or hold more through another tab. */
  restore(parts: Part[]): void {
    const byIncident = new Map<string, Part[]>();
    for (const part of parts) {
      if (!byIncident.has(part.incident)) byIncident.set(part.incident, []);
      byIncident.get(part.incident)?.push(part);
    }
    for (const [incident, held] of byIncident) {
      if (this.all.has(incident)) {
        this.add(
          incident,
          held.flatMap((part) => eventsIn(part) ?? []),
        );
      } else {
        this.saver.save(this.of(incident).restore(held));
        this.tell(incident, [...this.of(incident).events]);
      }
    }
  }

  /** Takes in events that the server may not have. Returns those that were new. */
  add(incident: string, events: readonly LoggedEvent[], beforeTelling?: () => void): LoggedEvent[] {
    if (!events.length) return [];
    const added = this.of(incident).add(events, "saving");
    this.saveLoose(incident, added);
    const fresh = added.map((loose) => loose.event);
    beforeTelling?.();
    this.tell(incident, fresh);
    return fresh;
  }

  extend(incident: string, pages: Page[]): void {
    for (const page of pages) this.saver.save(this.of(incident).extend(page));
    this.tell(
      incident,
      pages.flatMap((page) => page.events),
    );
  }

  unconfirm(log: Log): void {
    const before = new Set(log.loose.values());
    const change = log.unconfirm();
    this.save(
      change,
      [...log.loose.values()].filter((loose) => !before.has(loose)),
    );
    // Listeners start over, or they would keep stamps that the server no longer has, and boards would differ.
    batch(() => {
      this.all.delete(log.incident);
      this.announce(log.incident, []);
      this.all.set(log.incident, log);
      this.tell(log.incident, [...log.events]);
    });
  }

  judge(incident: string, verdicts: Verdict[]): void {
    const log = this.all.get(incident);
    const put: Part[] = [];
    for (const { id, status, reason } of verdicts) {
      const loose = log?.loose.get(id ?? "");
      if (!loose) continue;
      const rejected = status === "rejected" ? (reason ?? "The server gave no reason.") : undefined;
      if (rejected !== loose.rejected) put.push(loosePart(incident, loose.event, rejected));
      loose.rejected = rejected;
      loose.accepted = status === "accepted" || status === "duplicate";
    }
    this.saver.save({ put });
    this.deliveries.value++;
  }

  /** The browser has thrown the store away under a running app. */
  saveAgain(): void {
    for (const log of this.all.values()) {
      for (const loose of log.loose.values()) loose.storage = "saving";
      this.saveLoose(log.incident, [...log.loose.values()]);
      this.saver.save({ put: log.parts() });
    }
    this.deliveries.value++;
  }

  drop(log: Log): void {
    this.all.delete(log.incident);
    this.saver.save({ remove: log.parts().map((part) => part.key) });
    this.announce(log.incident, []);
  }

  delivery(eventId: string): Delivery {
    const copies = [...this.all.values()].flatMap((log) => log.loose.get(eventId) ?? []);
    return copies.map(deliveryOf).find((delivery) => delivery !== "delivered") ?? "delivered";
  }

  undelivered(): Undelivered[] {
    return [...this.all.values()].flatMap(({ incident, loose, displaced }) =>
      [...loose.values(), ...displaced]
        .filter((each) => !each.accepted)
        .map((each) => ({ incident, event: each.event, delivery: deliveryOf(each), reason: each.rejected })),
    );
  }

  private saveLoose(incident: string, added: Loose[]): void {
    const put = added.map(({ event, rejected }) => loosePart(incident, event, rejected));
    this.save({ put }, added);
  }

  private save(change: Change, held: Loose[]): void {
    this.saver.save(change, (saved) => {
      for (const loose of held) loose.storage = saved ? "saved" : "unsaved";
      this.deliveries.value++;
    });
  }

  private tell(incident: string, events: readonly LoggedEvent[]): void {
    if (!events.length) return;
    this.announce(incident, events);
    this.deliveries.value = this.deliveries.peek() + 1;
  }

  private announce(incident: string, events: readonly LoggedEvent[]): void {
    for (const listener of this.listeners) {
      try {
        listener(incident, events);
      } catch (error) {
        // A broken screen must not stop a Mayday from being sent. The error is still reported.
        queueMicrotask(() => {
          throw error;
        });
      }
    }
  }
}

function deliveryOf(loose: Loose): Delivery {
  if (loose.rejected !== undefined) return "rejected";
  return loose.accepted ? "delivered" : loose.storage;
}
