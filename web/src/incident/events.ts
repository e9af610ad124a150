import type { components } from "../generated/api";

export type Schemas = components["schemas"];
export type EventData = Schemas["EventData"];
export type EventType = keyof EventData;
export type Guideline = Schemas["Guideline"];
export type Role = "command" | "crew" | "rit" | "dispatch";

/** An event as a log holds it: of any type, known or not, with the server's stamp once it has one. */
export type LoggedEvent = Schemas["Event"] & { seq?: number; received_at?: string; delivered_by?: string };

/** What a tap wants recorded, before it has an envelope. */
export type Draft = {
  [Type in EventType]: { type: Type; data: EventData[Type]; id?: string };
}[EventType];

/** The logical clock that an event sorts by. */
export function clockOf(event: LoggedEvent): number {
  return Number.isSafeInteger(event.clock) ? (event.clock as number) : writtenMs(event);
}

/** When an event was written, by its device's clock corrected towards the server's. */
export function writtenMs(event: LoggedEvent): number {
  const offset_ms = Number.isSafeInteger(event.offset_ms) ? (event.offset_ms as number) : 0;
  return (parseTime(event.at) ?? 0) + offset_ms;
}

export function parseTime(value: unknown): number | undefined {
  const ms = typeof value === "string" ? Date.parse(value) : Number.NaN;
  return Number.isNaN(ms) ? undefined : ms;
}
