import { describe, expect, test } from "vitest";
import { fold } from "../fold";
import { HOUR, MINUTE, outsideEvent, START_MS, workingFire, YEAR } from "../testing";
import { caveats } from "../timeline/describe";
import { dueMs } from "./timing";

describe("time", () => {
  test("that the device has corrected by the server's clock stands, and is flagged", () => {
    const { fire, command, rit } = workingFire();
    Object.assign(rit.goOffline(), { skew_ms: -YEAR, offset_ms: YEAR });
    rit.enter("Cho");
    fire.wait(5 * MINUTE);
    rit.reconnect();
    expect(command.person("Cho").inside.time_ms).toBe(fire.now_ms - 5 * MINUTE);
    expect(caveats(command.board.timeline.at(-1))).toEqual(["device clock corrected"]);
  });

  test.each([3 * HOUR, -3 * HOUR, YEAR, -YEAR])(
    "inside does not start again when a clock %i ms off gets its link back",
    (skew_ms) => {
      const { fire, command, rit } = workingFire();
      rit.goOffline().skew_ms = skew_ms;
      rit.enter("Cho");
      fire.wait(12 * MINUTE);
      rit.callMayday("Cho");
      rit.reconnect();
      expect(command.person("Cho").inside.time_ms).toBe(fire.now_ms - 12 * MINUTE);
      expect(command.mayday.time_ms).toBe(fire.now_ms);
    },
  );

  test("of an event that comes late from a right clock is when it was written", () => {
    const { fire, command, engine } = workingFire();
    engine.goOffline().callMayday();
    fire.wait(3 * HOUR);
    engine.reconnect();
    expect(command.mayday.time_ms).toBe(fire.now_ms - 3 * HOUR);
  });

  test("in the future makes a timer due now, and not never", () => {
    expect(dueMs(START_MS + YEAR, 20, START_MS)).toBe(START_MS);
  });
});

describe("order", () => {
  test("puts an event with no logical clock after those that it names, whatever its time", () => {
    const entry = outsideEvent("entry", "people.entered", { people: ["p"] }, 600);
    const exit = outsideEvent("exit", "people.exited", { people: ["p"], clears: ["entry"] }, 0);
    expect(fold([exit, entry]).counts.inside).toBe(0);
  });
});

describe("undo", () => {
  test("of an exit puts the crew back inside on its first clock, and can itself be undone", () => {
    const { command } = workingFire();
    const undoing = command.undo(command.exit("Engine 42"));
    expect(command.crew("Engine 42").entry.time_ms).toBe(START_MS);
    command.undo(undoing);
    expect(command.crew("Engine 42").entry).toBeUndefined();
  });

  test("leaves the line in the timeline, marked", () => {
    const { command } = workingFire();
    command.undo(command.exit("Lind"));
    expect(command.timeline.at(-1)).toBe("Lind came out");
    expect(caveats(command.board.timeline.at(-2))).toEqual(["taken back"]);
  });

  test("holds when it arrives before what it takes back", () => {
    const { command, engine } = workingFire();
    const exit = engine.goOffline().exit("Engine 42");
    command.receive(engine.undo(exit));
    expect(command.board.counts.inside).toBe(6);
    command.receive(exit);
    expect(command.board.counts.inside).toBe(6);
  });
});
