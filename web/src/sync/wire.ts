import type { LoggedEvent, Schemas } from "../incident/events";

export type DeviceMessage = Schemas["DeviceMessage"];
export type ServerMessage = Schemas["ServerMessage"];
export type Hello = Schemas["HelloMessage"];
export type Pong = Schemas["PongMessage"];
export type Verdict = Schemas["Verdict"];
export type EventPage = Schemas["EventPage"];

/** The server's limits on what it is sent. */
export const EVENT_BYTES = 64 * 1024;
export const MESSAGE_EVENTS = 1000;
export const INCIDENT_ID = /^[A-Za-z0-9][\w.-]{0,99}$/;

/** An event as its author wrote it, without what a server added. */
export function unstamped(event: LoggedEvent): LoggedEvent {
  const { seq: _seq, received_at: _received_at, delivered_by: _delivered_by, ...written } = event;
  return written;
}

export function bytesOf(value: unknown): number {
  return new TextEncoder().encode(JSON.stringify(value)).length;
}

/** JSON that is the same for the same content, whatever the order of its keys. */
export function canonical(value: unknown): string {
  return JSON.stringify(value, (_key, inner) =>
    inner && typeof inner === "object" && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  );
}
