import { GUARD_MS } from "./tapGuard";

/** A gloved finger never comes down twice on quite the same spot. */
const NEAR_PX = 40;

/**
 * Makes a double tap count once, everywhere. Its second half would otherwise take back a choice, or land
 * on whatever the first half had opened. A button marked `data-always` takes every tap.
 */
export function ignoreSecondTaps(): void {
  let last: MouseEvent | undefined;
  let byFinger = false;
  const notePointer = (event: PointerEvent) => {
    byFinger = event.pointerType === "touch";
  };
  const filter = (event: MouseEvent) => {
    const soon = last && event.timeStamp - last.timeStamp < GUARD_MS;
    const near = last && Math.hypot(event.clientX - last.clientX, event.clientY - last.clientY) < NEAR_PX;
    // A mouse counts its own clicks, and a key press has none.
    const second = soon && (event.detail > 1 || (event.detail === 1 && byFinger && near));
    const button = (event.target as Element).closest("button");
    if (second && button && !button.closest("[data-always]")) {
      event.preventDefault();
      event.stopPropagation();
    } else last = event;
  };
  addEventListener("pointerdown", notePointer, { capture: true });
  addEventListener("click", filter, { capture: true });
}
