import { CODE_START } from "./tagCode";

/** A scanner types faster than this, and one that sends no Enter has finished after it. */
export const PAUSE_MS = 700;
const START_LENGTH = 4;

/**
 * Hears a scanner that acts as a keyboard, wherever the focus is. Its keys go no further: its Enter would
 * otherwise press the button that has the focus.
 */
export function listenForScanner(onCode: (text: string) => void, target: EventTarget = window): void {
  let typed = "";
  let timer: ReturnType<typeof setTimeout> | undefined;

  function finish() {
    const text = typed;
    typed = "";
    if (CODE_START.test(text)) onCode(text);
  }

  function hear(event: KeyboardEvent) {
    const ends = event.key === "Enter" || event.key === "Tab";
    // Autofill sends key events that have no key.
    if (!ends && event.key?.length !== 1) return;
    clearTimeout(timer);
    const scanning = CODE_START.test(typed);
    if (!ends) typed = scanning ? typed + event.key : (typed + event.key).slice(-START_LENGTH);
    if (CODE_START.test(typed)) {
      event.preventDefault();
      event.stopImmediatePropagation();
      if (!scanning) untype(event.target);
    }
    if (ends) finish();
    else timer = setTimeout(finish, PAUSE_MS);
  }

  target.addEventListener("keydown", hear as EventListener, { capture: true });
}

/** Takes the start of the code back out of a field that had the focus. */
function untype(target: EventTarget | null): void {
  const field = target as Partial<HTMLInputElement> | null;
  const end = field?.selectionStart ?? 0;
  if (end < START_LENGTH - 1) return;
  field?.setRangeText?.("", end - (START_LENGTH - 1), end, "end");
  field?.dispatchEvent?.(new Event("input", { bubbles: true }));
}
