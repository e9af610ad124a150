/**
 * Calls `listener` during each tap or key press, which is when a browser grants sound, a wake lock or a
 * history entry. One tap may call it twice.
 */
export function onEachTap(listener: () => void): void {
  // A hold may end with no click, and a screen reader clicks with no pointer.
  for (const type of ["pointerup", "click"]) addEventListener(type, listener, { capture: true });
  addEventListener("keydown", (event) => isForThePage(event) && listener(), { capture: true });
}

/** Browsers grant nothing for Escape, nor for a shortcut of their own such as Alt+Left. */
function isForThePage({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return key !== "Escape" && !altKey && !ctrlKey && !metaKey;
}
