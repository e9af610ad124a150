import type { Draft, LoggedEvent, Role } from "../events";
import { isCritical } from "./traits";

export interface Authorship {
  author?: string;
  role?: Role;
  /** The highest clock that the author has seen in incidents joined to this one. */
  after?: number;
  /** Back-dates the events. */
  happened_ms?: number;
}

interface Circumstances {
  incident: string;
  device: string;
  wall_ms: number;
  offset_ms: number;
  /** The highest clock in the incident's log. */
  highest: number;
  newId(): string;
}

/** Turns drafts into events, each of which sorts after all that its author had seen. */
export function seal(drafts: Draft[], by: Authorship, at: Circumstances): LoggedEvent[] {
  const first = Math.max(at.wall_ms + at.offset_ms, at.highest + 1, (by.after ?? 0) + 1);
  return drafts.map((draft, index) =>
    asSent({
      id: draft.id ?? at.newId(),
      type: draft.type,
      at: new Date(at.wall_ms).toISOString(),
      device: at.device,
      data: draft.data,
      incident: at.incident,
      author: by.author,
      role: by.role,
      clock: Math.min(Math.floor(first) + index, Number.MAX_SAFE_INTEGER),
      offset_ms: at.offset_ms || undefined,
      happened_at: by.happened_ms === undefined ? undefined : new Date(by.happened_ms).toISOString(),
      critical: isCritical(draft) || undefined,
    }),
  );
}

/** Half an emoji or a NUL, as a paste can bring. The server would reject the whole event for it. */
const NOT_TEXT = /[\p{Surrogate}\0]/gu;

/** The event as every other device will read it, so that this one folds exactly the same thing. */
function asSent(event: object): LoggedEvent {
  const mend = (_key: string, value: unknown) =>
    typeof value === "string" ? value.replace(NOT_TEXT, "\uFFFD") : value;
  return JSON.parse(JSON.stringify(event, mend));
}
