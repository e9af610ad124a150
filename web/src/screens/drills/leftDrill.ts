import { computed } from "@preact/signals";
import { board, now } from "../../app/session";

/** Far longer than any lull in a drill that someone is still playing. */
const IDLE_MS = 30 * 60_000;

/** The drill on this device is closed, or was left running and forgotten. MAYDAY is then real again. */
export const drillIsLeft = computed(() => !!board.value?.drill && drillWasLeft(now()));

export function drillWasLeft(at_ms: number): boolean {
  const current = board.value;
  if (!current?.drill) return false;
  const lately_ms = at_ms - IDLE_MS;
  return current.closed_ms !== undefined || !current.timeline.findLast(({ time_ms }) => time_ms > lately_ms);
}
