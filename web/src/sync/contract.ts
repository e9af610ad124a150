import type { ReadonlySignal } from "@preact/signals";
import type { Draft, LoggedEvent, Role } from "../incident/events";

/** How far an event of this device's own has got. Events from elsewhere are `delivered`. */
export type Delivery = "saving" | "unsaved" | "saved" | "delivered" | "rejected";

export interface LinkStatus {
  state: "unjoined" | "offline" | "live" | "revoked";
  /** When the server was last heard, also across a reload. */
  heard_ms: number | undefined;
}

export interface Authorship {
  author?: string;
  role?: Role;
  /** The highest clock that the author has seen in incidents joined to this one. */
  after?: number;
  /** Back-dates the events. */
  happened_ms?: number;
}

/** This device's copy of its department's incidents: all that the screens know of storage and network. */
export interface Replica {
  /** The `device` of the events written here. */
  readonly device: string;
  readonly link: ReadonlySignal<LinkStatus>;
  /** Goes up when any event's delivery changes. */
  readonly deliveries: ReadonlySignal<number>;

  /** The time by the server's clock, as far as this device knows it. */
  now(): number;
  incidents(): string[];
  events(incident: string): readonly LoggedEvent[];
  delivery(eventId: string): Delivery;

  /** Records at once in memory and tells listeners; saving and sending follow, each without the other. */
  record(incident: string, drafts: Draft[], by: Authorship): LoggedEvent[];

  /**
   * Tells of events that are new, or newly stamped by the server. A catch-up of several pages is told
   * as one batch, so that a Mayday and its end arrive together. No events: the incident was dropped.
   */
  listen(listener: (incident: string, events: readonly LoggedEvent[]) => void): () => void;
}
