import type { Delivery, Stamped } from "./fact";
import { Setbacks } from "./setbacks";

/** Honest clocks differ by less than this. */
export const CLOCK_SLACK_MS = 60_000;
/** Crews may be logged for a while on one device before another opens the incident. */
const BEFORE_OPENING_MS = 60 * 60_000;
/** Two times further apart than this were not read from one steady clock. */
const LONGEST_SPACING_MS = 24 * 60 * 60_000;
/** Screens cannot show a time outside the calendar. */
const LATEST_MS = Date.UTC(9999, 11, 31);

/** An event that took longer than this to reach the server was made with no signal. */
const PROMPT_MS = 3000;

export interface Timing {
  time_ms: number;
  doubtful: boolean;
}

/**
 * Says when each event happened. Its device's time stands unless it cannot be right: after the server
 * received the event, or long before the incident was opened. A wrong time is replaced and flagged.
 *
 * Of the wrong times that a device delivers together, the newest becomes the time of delivery and the rest
 * keep their distance from it. Otherwise a returning link would set time inside and air back to the start.
 */
export class Timekeeper {
  private readonly openings = new Map<string, number>();
  private readonly newest = new Map<string, number>();
  private readonly setbacks: Setbacks;
  /** The server's earliest stamp on a wrong time. */
  private earliestStamp_ms = Infinity;

  constructor(ordered: readonly Stamped[]) {
    this.setbacks = new Setbacks(ordered);
    for (const event of ordered) this.note(event);
    for (const event of ordered) {
      if (event.type !== "incident.opened" || this.openings.has(event.incident)) continue;
      this.openings.set(event.incident, this.timingOf(event).time_ms);
    }
    // A second pass: which times are too early is known only once the openings have been found.
    for (const event of ordered) this.note(event);
  }

  /** The earliest opening. */
  get opened_ms(): number | undefined {
    return this.openings.size > 0 ? Math.min(...this.openings.values()) : undefined;
  }

  /** Takes in one more event, and says whether that moves the times of others. */
  note(event: Stamped): boolean {
    const written_ms = this.setbacks.writtenMs(event);
    const batch = this.wrongBatch(event, written_ms);
    const before_ms = batch === undefined ? undefined : this.newest.get(batch);
    if (batch !== undefined) this.newest.set(batch, Math.max(before_ms ?? -Infinity, written_ms));
    const stamp_ms = batch === undefined ? Infinity : (event.received_ms ?? Infinity);
    const isEarliest = stamp_ms < this.earliestStamp_ms;
    if (isEarliest) this.earliestStamp_ms = stamp_ms;
    return event.type === "clock.moved" || isEarliest || (before_ms !== undefined && written_ms > before_ms);
  }

  timingOf(event: Stamped): Timing {
    const claimed_ms = this.setbacks.writtenMs(event);
    const batch = this.wrongBatch(event, claimed_ms);
    const written_ms = batch === undefined ? claimed_ms : this.corrected(event, claimed_ms, batch);
    const time_ms = Math.min(Math.max(0, written_ms - event.backdated_ms), LATEST_MS);
    return { time_ms, doubtful: batch !== undefined };
  }

  private corrected({ incident, received_ms }: Stamped, written_ms: number, batch: string): number {
    const opened_ms = this.openings.get(incident) ?? 0;
    // If the server's own clock has read so early, delivered events have such times, and this one keeps its order.
    if (received_ms === undefined) return written_ms >= this.earliestStamp_ms ? written_ms : opened_ms;
    const spacing_ms = (this.newest.get(batch) ?? written_ms) - written_ms;
    return spacing_ms < LONGEST_SPACING_MS ? received_ms - spacing_ms : received_ms;
  }

  /** Undefined if its time is possible; or else a key that it shares with the events delivered with it. */
  private wrongBatch({ incident, device, received_ms }: Stamped, written_ms: number): string | undefined {
    const ahead = written_ms > (received_ms ?? Infinity) + CLOCK_SLACK_MS;
    const behind = written_ms < (this.openings.get(incident) ?? -Infinity) - BEFORE_OPENING_MS;
    return ahead || behind ? `${ahead} ${device} ${received_ms}` : undefined;
  }
}

/**
 * The server's stamp on an event that had to wait for signal. The rules use it only to tell whether an exit from
 * the first release knew of a move. Any other event goes without, so that its stamp costs no new fold.
 */
export function lateDelivery(event: Stamped): Delivery | undefined {
  const { type, received_ms: at_ms = -Infinity, written_ms } = event;
  const matters =
    event.type === "people.exited"
      ? !event.data.doubts
      : type === "people.regrouped" || type === "rescue.assigned";
  return matters && at_ms > written_ms + PROMPT_MS ? { at_ms, by: event.delivered_by } : undefined;
}

/** When a timer runs out. One that starts in the future is due now, or a fast clock would silence it. */
export function dueMs(start_ms: number, every_min: number, now_ms: number): number {
  return start_ms > now_ms + CLOCK_SLACK_MS ? now_ms : start_ms + every_min * 60_000;
}
