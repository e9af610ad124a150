import { signal } from "@preact/signals";

/** The device's own clocks. */
export interface Time {
  /** May be wrong by years, and may jump. */
  wall_ms(): number;
  /** Never jumps, but stops while the device sleeps. */
  elapsed_ms(): number;
}

/** Smaller corrections are the network's jitter, and would only make timers stutter. */
const JITTER_MS = 250;

/** The server's clock, as far as this device can tell. */
export class ServerClock {
  readonly offset_ms;

  constructor(
    private readonly time: Time,
    offset_ms: number,
  ) {
    this.offset_ms = signal(offset_ms);
  }

  now(): number {
    return this.time.wall_ms() + this.offset_ms.peek();
  }

  /** Takes in a reading that the server made during a round trip. Says whether the offset changed. */
  adjust(server_ms: number, trip_ms: number): boolean {
    const measured_ms = Math.round(server_ms + trip_ms / 2 - this.time.wall_ms());
    if (!(Math.abs(measured_ms - this.offset_ms.peek()) > trip_ms / 2 + JITTER_MS)) return false;
    this.offset_ms.value = measured_ms;
    return true;
  }
}
