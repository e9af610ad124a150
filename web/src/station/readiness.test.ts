import { expect, test } from "vitest";
import { type Findings, judge } from "./readiness";

const READY: Findings = {
  ...{ installed: true, secure: true, cached: true, saving: true, kept: true, heard: true, link: "live" },
  ...{ serverProblem: undefined, offset_ms: 900, refreshed: true, people: 5, guest: false },
};
const notPassed = (changes: Partial<Findings>) =>
  judge({ ...READY, ...changes }).filter(({ passed }) => !passed);

test("a ready device passes all seven checks", () => {
  expect(judge(READY).map(({ passed }) => passed)).toEqual(Array(7).fill(true));
});

test.each<[Partial<Findings>, string, string]>([
  [{ installed: false }, "Installed", "Add to Home Screen"],
  [{ secure: false }, "Opens offline", "https://"],
  [{ cached: false }, "Opens offline", "Stay connected"],
  [{ kept: false }, "Storage kept", "Install the app"],
  [{ saving: false }, "Storage kept", "Free some space"],
  [{ heard: false }, "Sound audible", "volume up"],
  [{ offset_ms: -300_000 }, "Clock right", "5:00 ahead of the server's. Set date and time"],
  [{ serverProblem: "Its disk is full." }, "Server reachable", "disk is full"],
  [{ people: 0 }, "Roster current", "admin imports"],
])("%o fails one check, with its remedy", (changes, name, remedy) => {
  expect(notPassed(changes)).toEqual([{ name, passed: false, detail: expect.stringContaining(remedy) }]);
});

test("what cannot be checked without the server never reads as passed", () => {
  expect(notPassed({ link: "offline", refreshed: false }).map(({ name, passed }) => [name, passed])).toEqual([
    ["Clock right", undefined],
    ["Server reachable", false],
    ["Roster current", undefined],
  ]);
});

test("a guest is not told to import a roster", () => {
  expect(notPassed({ people: 0, guest: true })).toEqual([]);
});
