/** A page for the tests of what phones do: its events, its visibility, and whether a tap is under way. */

import { vi } from "vitest";

/** Import the module under test after this, since each keeps the state of one page. */
export function standInPage(ownNavigator: object = {}) {
  vi.resetModules();
  vi.useFakeTimers();
  const window = new EventTarget();
  const userActivation = { isActive: false, hasBeenActive: false };
  const document = Object.assign(new EventTarget(), {
    visibilityState: "visible",
    timeline: {
      get currentTime() {
        return performance.now();
      },
    },
  });
  vi.stubGlobal("addEventListener", window.addEventListener.bind(window));
  vi.stubGlobal("document", document);
  vi.stubGlobal("navigator", { userActivation, ...ownNavigator });

  const pass = (time_ms: number) => vi.advanceTimersByTimeAsync(time_ms);
  const fire = (type: string, details = {}) => window.dispatchEvent(Object.assign(new Event(type), details));
  return {
    pass,
    fire,
    /** `handler` is what the button under the finger does. */
    async tap(handler?: () => void) {
      Object.assign(userActivation, { isActive: true, hasBeenActive: true });
      fire("pointerup");
      fire("click");
      handler?.();
      userActivation.isActive = false;
      await pass(0);
    },
    async become(visibilityState: "visible" | "hidden") {
      document.visibilityState = visibilityState;
      document.dispatchEvent(new Event("visibilitychange"));
      await pass(0);
    },
  };
}
