import type { Fact } from "../log/fact";

/** When something is said to have happened. */
export interface Moment {
  clock: number;
  time_ms: number;
  /** Its time was set by hand or replaced, so its place in the log does not say when it happened. */
  shifted: boolean;
}

/** The events of one tap are written together, and no thumb makes two separate choices this fast. */
const ONE_TAP_MS = 1000;

export function momentOf({ clock, time_ms, backdated_ms, doubtful }: Fact): Moment {
  return { clock, time_ms, shifted: backdated_ms > 0 || doubtful };
}

/** By the log's order where possible, since that holds even when two devices' clocks differ. */
export function isLater(one: Moment, other: Moment): boolean {
  return one.shifted || other.shifted ? one.time_ms > other.time_ms : one.clock > other.clock;
}

export function happenedAfter(one: Fact, other: Fact): boolean {
  return isLater(momentOf(one), momentOf(other));
}

export function isSameTap(one: Fact, other: Fact): boolean {
  return one.device === other.device && Math.abs(one.written_ms - other.written_ms) <= ONE_TAP_MS;
}
