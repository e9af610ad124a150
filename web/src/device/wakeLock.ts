import { effect, type ReadonlySignal } from "@preact/signals";
import { visible } from "./visibility";

/** Keeps the screen on while `needed`. The system drops the lock whenever the app is hidden, so ask again. */
export function keepAwakeWhile(needed: ReadonlySignal<boolean>): void {
  effect(() => {
    if (!needed.value || !visible.value || !("wakeLock" in navigator)) return;
    // A battery saver may refuse. There is nothing more to try, and the alarms work without it.
    const lock = navigator.wakeLock.request("screen").catch(() => undefined);
    return () => void lock.then((held) => held?.release());
  });
}
