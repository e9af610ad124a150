import type { Hearsay } from "../claims";
import type { Copy } from "../devices";
import type { Fire } from "../fire";
import type { Firefighter } from "../world";
import { Stopwatch } from "./clocks";
import { closedItself, hidden } from "./hidden";
import { wrongPlace } from "./place";
import { type Failure, type Shown, shownOn } from "./shown";

export function saferThanTheTruth(
  firefighters: readonly Firefighter[],
  now_ms: number,
  shown: Shown,
  told: Hearsay,
): Failure | undefined {
  return (
    hidden(firefighters, now_ms, shown, told) ??
    closedItself(shown, told) ??
    wrongPlace(firefighters, now_ms, shown, told)
  );
}

/** Holds each board against the truth whenever something reaches it, and keeps the first failure. */
export class Inspector {
  failure: Failure | undefined;
  private readonly stopwatch: Stopwatch;

  constructor(private readonly fire: Fire) {
    this.stopwatch = new Stopwatch(fire);
    fire.onDelivery = (copy) => this.inspect(copy);
  }

  note(where: string, failure: Failure | undefined): void {
    if (!failure || this.failure) return;
    this.failure = failure;
    this.fire.tell(`WRONG: on ${where}, ${failure.words}`);
    this.fire.story = undefined;
  }

  private inspect(copy: Copy): void {
    const { firefighters, now_ms, devices } = this.fire;
    const holders = devices.filter((device) => device.copy === copy);
    for (const board of copy.all) {
      this.note(
        holders[0]?.name ?? "the server",
        saferThanTheTruth(firefighters, now_ms, shownOn(board), copy.hearsay(board)),
      );
    }
    const [device, failure] = this.stopwatch.check(holders.filter(({ released }) => !released)) ?? [];
    if (device) this.note(device.name, failure);
  }
}
