/**
 * Catches the phone's Back button with spare history entries, each of which absorbs one press.
 *
 * Chrome skips all of a page's entries once it adds one with no tap since the last Back, so an entry cannot
 * be replaced as it is used. They are laid in during taps instead, as many as may be needed.
 */

import { onEachTap } from "./taps";

let tappedSinceBack = false;

const spare = (): number => Number(history.state?.spare ?? 0);

/** Makes sure that so many presses will be caught, if a tap is under way. */
export function catchPresses(count: number): void {
  if (!tappedSinceBack || navigator.userActivation?.isActive === false) return;
  for (let next = spare() + 1; next <= count; next++) history.pushState({ spare: next }, "");
}

/** `wanted` says how many presses should be caught as things stand. */
export function listenForBack(wanted: () => number, onBack: () => void): void {
  onEachTap(() => {
    tappedSinceBack = true;
    catchPresses(wanted());
  });
  addEventListener("popstate", () => {
    tappedSinceBack = false;
    // With nothing to catch, the entries that are left would each be a press that does nothing.
    if (wanted() === 0 && spare() > 0) history.go(-spare());
    onBack();
  });
}
