/** Maydays that run at the same time are one emergency for the radio and for dispatch. */
import type { Board } from "../board";
import { getOrAdd } from "../collections";
import type { Fact } from "../log/fact";
import { endingOf, factsOf, type Mayday, sinceReopening } from "./view";

export function endedMs(mayday: Mayday): number {
  return endingOf(mayday)?.time_ms ?? Infinity;
}

/** A cache: this is asked for each step of each Mayday, every second, and boards are immutable. */
const stretches = new WeakMap<readonly Mayday[], Map<Mayday, Mayday[]>>();

/** The other Maydays that overlapped this one in time, directly or through one another. */
export function runningWith({ maydays }: Pick<Board, "maydays">, mayday: Mayday): Mayday[] {
  const stretch = getOrAdd(stretches, maydays, () => stretchesOf(maydays)).get(mayday) ?? [];
  return stretch.filter((each) => each !== mayday);
}

/** For each Mayday, all that ran with it, itself included. */
function stretchesOf(maydays: readonly Mayday[]): Map<Mayday, Mayday[]> {
  const found = new Map<Mayday, Mayday[]>();
  let stretch: Mayday[] = [];
  let until_ms = -Infinity;
  for (const each of maydays.toSorted((a, b) => a.time_ms - b.time_ms)) {
    if (each.time_ms >= until_ms) stretch = [];
    stretch.push(each);
    found.set(each, stretch);
    until_ms = Math.max(until_ms, endedMs(each));
  }
  return found;
}

/** The radio orders that were given for those Maydays and held for this one too, oldest first. */
export function sharedTraffic(board: Board, mayday: Mayday): Fact<"traffic.ordered">[] {
  const others = runningWith(board, mayday);
  // The radio may have gone back to normal, unrecorded, while this one was thought to be over.
  const cameBack = factsOf(mayday, mayday.open ? "mayday.ended" : "mayday.reopened").length > 0;
  const inTime = (order: Fact) => order.time_ms < endedMs(mayday);
  const allClears = [mayday, ...others]
    .flatMap((each) => factsOf(each, "traffic.ordered"))
    .filter((order) => order.data.order === "resume" && inTime(order));
  return others
    .flatMap((other) => (other.open || !cameBack ? sinceReopening(other, "traffic.ordered") : []))
    .filter((order) => inTime(order) && allClears.every(({ clock }) => clock < order.clock))
    .sort((a, b) => a.clock - b.clock);
}
