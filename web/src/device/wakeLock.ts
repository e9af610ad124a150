import { effect, type ReadonlySignal, signal } from "@preact/signals";
import { onEachTap } from "./taps";
import { visible } from "./visibility";

/** Set while the screen should stay on and may not. A locked device sounds no alarm. */
export const screenMayLock = signal<"until a tap" | "regardless" | undefined>(undefined);

/** Keeps the screen on while `needed`. The system drops the lock whenever the app is hidden, so ask again. */
export function keepAwakeWhile(needed: ReadonlySignal<boolean>): void {
  let lock: ReturnType<typeof holdLock> | undefined;
  // WebKit grants a page its first lock only during a tap, which a relaunched tablet has not had.
  onEachTap(() => lock?.ask());
  effect(() => {
    if (!needed.value || !visible.value) return;
    lock = holdLock();
    lock.ask();
    return () => {
      lock?.letGo();
      lock = undefined;
    };
  });
}

function holdLock() {
  let held: WakeLockSentinel | undefined;
  let wanted = true;

  async function ask(): Promise<void> {
    if (held) return;
    const mayNeedTap = navigator.wakeLock && !navigator.userActivation?.isActive;
    // Plain HTTP has no wake lock, and a battery saver may refuse one.
    const granted = await navigator.wakeLock?.request("screen").catch(() => undefined);
    // While the browser was deciding, the need may have passed or another tap been granted.
    if (!wanted || held) return granted?.release();
    held = granted;
    if (!granted) {
      screenMayLock.value = mayNeedTap ? "until a tap" : "regardless";
      return;
    }
    screenMayLock.value = ignoresItsLock() ? "regardless" : undefined;
    granted.onrelease = () => {
      held = undefined;
      if (wanted) screenMayLock.value = "until a tap";
    };
  }

  function letGo(): void {
    wanted = false;
    screenMayLock.value = undefined;
    void held?.release();
  }

  return { ask, letGo };
}

/** Before iOS 18.4, an installed app is granted the lock, and the screen locks all the same. */
function ignoresItsLock(): boolean {
  const { standalone, maxTouchPoints, userAgent } = navigator as Navigator & { standalone?: boolean };
  // An iPad poses as a Mac, and gives its version only as Safari's.
  const [, major, minor] = /(?:Version\/|OS )(\d+)[._](\d+)/.exec(userAgent) ?? [];
  return standalone === true && maxTouchPoints > 0 && Number(major) * 100 + Number(minor) < 1804;
}
