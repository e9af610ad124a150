import { useEffect, useState } from "preact/hooks";

/** About the time between the taps of a double tap, and between deciding to tap and touching. */
export const GUARD_MS = 350;

/**
 * A class that makes the buttons inside it ignore taps for a moment after `meaning` changes, so that a
 * tap meant for what was there before cannot land on what is there now. With `fromTheStart`, appearing
 * counts as a change.
 */
export function useTapGuard(meaning: string, fromTheStart = false, guard_ms = GUARD_MS): string {
  const [steady, setSteady] = useState(fromTheStart ? undefined : meaning);
  useEffect(() => {
    const timer = setTimeout(() => setSteady(meaning), guard_ms);
    return () => clearTimeout(timer);
  }, [meaning]);
  return steady === meaning ? "" : "tap-guarded";
}
