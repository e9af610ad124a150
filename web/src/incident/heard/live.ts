// Which incidents are under way, and which Maydays are too old to sound. Nothing here ends either.

import type { Board } from "../board";
import type { Fact } from "../log/fact";
import type { Mayday } from "../mayday/view";

const HOUR_MS = 60 * 60_000;
/** A fire stays live for this long after its last tap. */
export const LIVE_MS = 2 * HOUR_MS;
/** A Mayday that nobody has touched for this long stops sounding, and is listed for review. */
export const REVIEW_MS = 12 * HOUR_MS;
/** A call dated this long before it reached the server came from a clock that was reset. */
const RESET_CLOCK_MS = 300 * 24 * HOUR_MS;

/** What the app or a drill's server writes by itself. It shows nobody at work. */
const AUTOMATIC = new Set<Fact["type"]>([
  "alarm.seen",
  "rules.required",
  "radio.called",
  "drill.started",
  "drill.cued",
  "drill.advanced",
  "drill.ended",
]);

/** When the tap was made, whatever time it was back-dated to. */
export function tappedMs(fact: Fact): number {
  return fact.time_ms + fact.backdated_ms;
}

export function latestTapMs(facts: readonly Fact[]): number {
  let latest_ms = -Infinity;
  for (const fact of facts) if (!AUTOMATIC.has(fact.type)) latest_ms = Math.max(latest_ms, tappedMs(fact));
  return latest_ms;
}

/** A cache: this is needed for every board each second, and boards are immutable. */
const lastTaps = new WeakMap<readonly Fact[], number>();

export function lastTapMs({ timeline }: Board): number {
  if (!lastTaps.has(timeline)) lastTaps.set(timeline, latestTapMs(timeline));
  return lastTaps.get(timeline) as number;
}

/** `commanded` holds the incidents at which another device is connected in the Command view. */
export function isCommanded(board: Board, commanded: ReadonlySet<string>): boolean {
  return board.incidents.some((id) => commanded.has(id));
}

export function isLive(board: Board, commanded: ReadonlySet<string>, now_ms: number): boolean {
  return (
    board.closed_ms === undefined && (isCommanded(board, commanded) || now_ms - lastTapMs(board) < LIVE_MS)
  );
}

/** When the server received an event, if it has. */
export type ReceivedMs = (fact: Fact) => number | undefined;

/** Whether a Mayday was never ended, and is too old to sound. */
export function awaitsReview(mayday: Mayday, now_ms: number, receivedMs?: ReceivedMs): boolean {
  if (!mayday.open || now_ms - latestTapMs(mayday.facts) < REVIEW_MS) return false;
  return !mayday.declarations.some((call) => {
    const received_ms = now_ms - call.time_ms > RESET_CLOCK_MS ? receivedMs?.(call) : undefined;
    if (received_ms === undefined) return false;
    return received_ms - call.time_ms > RESET_CLOCK_MS && now_ms - received_ms < REVIEW_MS;
  });
}
