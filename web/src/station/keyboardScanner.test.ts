import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { listenForScanner, PAUSE_MS } from "./keyboardScanner";

let page: EventTarget;
let codes: string[];

beforeEach(() => {
  vi.useFakeTimers();
  page = new EventTarget();
  codes = [];
  listenForScanner((code) => codes.push(code), page);
});
afterEach(() => vi.useRealTimers());

/** Returns the keys that reached the page. */
function press(...keys: string[]): string[] {
  return keys.filter((key) =>
    page.dispatchEvent(Object.assign(new Event("keydown", { cancelable: true }), { key })),
  );
}

test("a scanner's Enter never presses the button that has the focus", () => {
  expect(press(..."xMB", "Shift", ..."1P0A", "Enter")).not.toContain("Enter");
  expect(codes).toEqual(["MB1P0A"]);
});

test("a scanner that sends no Enter is heard after a pause", () => {
  press(..."mb1u0a");
  vi.advanceTimersByTime(PAUSE_MS);
  expect(codes).toEqual(["mb1u0a"]);
});

test("ordinary typing is left alone", () => {
  const keys = [..."Amb1 on scene", "Enter"];
  expect([press(...keys), codes]).toEqual([keys, []]);
});
