import type { Read } from "./fact";

/** Honest clocks differ by less than this. */
export const CLOCK_SLACK_MS = 60_000;
/** Crews may be logged for a while on one device before another opens the incident. */
const BEFORE_OPENING_MS = 60 * 60_000;

export interface Timing {
  time_ms: number;
  doubtful: boolean;
}

/**
 * When an event happened. Its device's time stands unless it cannot be right: after the server received
 * the event, or long before the incident was opened. A wrong time is replaced and flagged, never refused.
 */
export function timingOf(event: Read, opened_ms: number | undefined): Timing {
  const { written_ms, received_ms, backdated_ms } = event;
  let fixed_ms: number | undefined;
  if (received_ms !== undefined && written_ms > received_ms + CLOCK_SLACK_MS) fixed_ms = received_ms;
  else if (opened_ms !== undefined && written_ms < opened_ms - BEFORE_OPENING_MS) {
    fixed_ms = received_ms ?? opened_ms;
  }
  return { time_ms: (fixed_ms ?? written_ms) - backdated_ms, doubtful: fixed_ms !== undefined };
}

/** When a timer runs out. One that starts in the future is due now, or a fast clock would silence it. */
export function dueMs(start_ms: number, every_min: number, now_ms: number): number {
  return start_ms > now_ms + CLOCK_SLACK_MS ? now_ms : start_ms + every_min * 60_000;
}
