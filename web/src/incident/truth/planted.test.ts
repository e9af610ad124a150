// The simulation must catch a board that is wrong. Each fault makes the board misread one kind of event.
import { afterEach, expect, test, vi } from "vitest";
import { someOf } from "../testing/matrix";
import { Copy } from "./devices";
import { play } from "./play";
import { shrink, storyOf } from "./shrink";

const ignored = (event) => ({ ...event, type: "note.added", data: { text: "" } });
const changed = (event, data) => ({ ...event, data: { ...event.data, ...data } });

const FAULTS = [
  [
    "a back-dated exit clears a later entry",
    "inside",
    "people.exited",
    (event) => ({ ...event, happened_at: undefined }),
  ],
  [
    "a typed place does not count",
    "inside",
    "crew.assigned",
    (event) => (event.data.place === "Cockloft" ? ignored(event) : event),
  ],
  ["a call that is made again reopens nothing", "missing", "mayday.repeated", ignored],
  [
    "any name identifies the caller",
    "missing",
    "victim.named",
    (event) => changed(event, { additional: false }),
  ],
  ["a victim's new place is lost", "place", "victim.moved", ignored],
  ["an exit clears nothing", "wolf", "people.exited", (event) => changed(event, { clears: [] })],
];

afterEach(() => vi.restoreAllMocks());

test.each(someOf(FAULTS))(
  "it is caught, and told in a few steps, when %s",
  { timeout: 0 },
  (_, check, type, misread) => {
    const { add } = Copy.prototype;
    vi.spyOn(Copy.prototype, "add").mockImplementation(function (tap, events) {
      add.call(
        this,
        tap,
        events.map((event) => (event.type === type ? misread(event) : event)),
      );
    });

    let run = play(1);
    while (run.failure?.check !== check && run.seed < 2000) run = play(run.seed + 1);

    expect(run.failure?.check).toBe(check);
    const steps = shrink(run);
    expect(storyOf(run.seed, steps).split("\n").at(-1)).toContain("WRONG");
    expect(steps.length).toBeLessThan(16);
  },
);
