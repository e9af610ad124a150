import { describe, expect, test } from "vitest";
import { estimateAir } from "../air/estimate";
import { close } from "../lifecycle/actions";
import { exit } from "../tags/actions";
import { type Actor, ENGINE, Fireground, HOUR, MINUTE, SECOND, START_MS, YEAR } from "../testing";
import { type ClockWatch, look } from "./clockWatch";
import { clockNotice } from "./setbacks";

/** Looks at a device's clock as the app does. With no `passed_ms` the app has just been started. */
function watching(device: Actor, measured = true) {
  let watch: ClockWatch | undefined;
  const lookNow = (passed_ms?: number) => {
    const { now_ms, offset_ms, online: live } = device;
    const working = device.board.closed_ms === undefined;
    const found = look(watch, { now_ms, offset_ms, passed_ms, live, measured, working });
    watch = found.watch;
    device.offset_ms += found.nudge_ms;
    device.record(found.drafts);
  };
  lookNow();
  return lookNow;
}

function tenMinutesInside(measured = true, before = (_command: Actor) => {}) {
  const fire = new Fireground();
  const { command } = fire;
  before(command);
  command.checkIn("Engine 42", ENGINE);
  command.readAir("Engine 42", 4500);
  command.enter("Engine 42");
  fire.wait(10 * MINUTE);
  const shown = (device = command) => {
    const lind = device.person("Lind");
    const air = estimateAir(lind, fire.guideline.air, device.now_ms);
    return { minutes: (device.now_ms - lind.inside.time_ms) / MINUTE, psi: air?.pressure };
  };
  /** The server's clock is set, and a device takes on the new time. */
  const follow = (device: Actor, by_ms: number) => {
    device.skew_ms -= by_ms;
    device.offset_ms += by_ms;
  };
  return { fire, command, shown, follow, lookNow: watching(command, measured) };
}

const AS_IT_WAS = { minutes: 10, psi: 2000 };

describe.each([5 * MINUTE, YEAR])(
  "time inside and air stay as they were if %i ms are taken off",
  (back_ms) => {
    test.each([0, undefined])("an offline tablet's clock, with the app running or not (%s)", (passed_ms) => {
      const { command, shown, lookNow } = tenMinutesInside();
      command.goOffline().skew_ms = -back_ms;
      lookNow(passed_ms);
      expect(shown()).toEqual(AS_IT_WAS);
      expect(clockNotice(command.board, command.now_ms)).toContain("The clock moved back");
    });

    test("the server's clock, however many devices report it, and on one that joins later", () => {
      const { fire, command, shown, follow, lookNow } = tenMinutesInside();
      const phone = fire.device("crew");
      const phoneLooks = watching(phone);
      phone.goOffline().readAir("Reyes", 1500);
      fire.wait(-back_ms);
      follow(command, -back_ms);
      lookNow(0);
      follow(phone, -back_ms);
      phoneLooks(0);
      phone.reconnect();
      for (const device of [command, phone, fire.device("rit")]) expect(shown(device)).toEqual(AS_IT_WAS);
      expect(command.person("Reyes").readings.at(-1).time_ms).toBe(fire.now_ms);
    });

    test("a fast tablet's time when it first reaches a server", () => {
      const { command, shown, lookNow } = tenMinutesInside(false, (command) => {
        command.goOffline().skew_ms = back_ms;
      });
      command.offset_ms = -back_ms;
      lookNow(0);
      command.reconnect();
      expect(shown()).toEqual(AS_IT_WAS);
    });
  },
);

test("the server's clock, set back twice by as much, counts twice", () => {
  const { fire, command, shown, follow, lookNow } = tenMinutesInside();
  for (const _ of [1, 2]) {
    fire.wait(-5 * MINUTE);
    follow(command, -5 * MINUTE);
    lookNow(0);
  }
  expect(shown()).toEqual(AS_IT_WAS);
});

test("a phone that missed two steps of the server's clock, and reports their sum, moves no time again", () => {
  const { fire, command, shown, follow, lookNow } = tenMinutesInside();
  const phone = fire.device("crew");
  const phoneLooks = watching(phone);
  phone.goOffline();
  for (const step_ms of [-HOUR, -5 * MINUTE]) {
    fire.wait(step_ms);
    follow(command, step_ms);
    lookNow(0);
  }
  follow(phone, -HOUR - 5 * MINUTE);
  phone.reconnect();
  phoneLooks(0);
  expect(command.board.clockMoves).toHaveLength(3);
  expect(shown()).toEqual(AS_IT_WAS);
});

test("the server's setback counts once, though a phone's own was of the same size", () => {
  const { fire, command, shown, follow, lookNow } = tenMinutesInside();
  const phone = fire.device("crew");
  phone.record([{ type: "clock.moved", data: { back_ms: HOUR, moves: "own" } }]);
  const phoneLooks = watching(phone);
  fire.wait(-HOUR);
  for (const device of [command, phone]) follow(device, -HOUR);
  lookNow(0);
  phoneLooks(0);
  expect(shown()).toEqual(AS_IT_WAS);
});

test("after a setback of the server's clock that nobody recorded, an unsent Out ends no later entry", () => {
  const { fire, command } = tenMinutesInside();
  fire.wait(-3 * HOUR);
  command.checkIn("Engine 7", ["Lee Varga"]);
  command.enter("Varga");
  fire.wait(MINUTE);
  command.goOffline().record(exit([command.person("Varga")]), { ago_ms: 5 * MINUTE });
  expect(command.person("Varga").inside).toBeDefined();
});

test.each([
  [
    "the tablet's",
    (_fire, command) => (command.skew_ms += YEAR),
    (_fire, command) => (command.offset_ms -= YEAR),
  ],
  [
    "the server's",
    (fire, command, follow) => [fire.wait(YEAR), follow(command, YEAR)],
    (fire, command, follow) => [fire.wait(-YEAR), follow(command, -YEAR)],
  ],
])("%s clock, set forward and then put right, moves no earlier time", (_, forward, back) => {
  const { fire, command, shown, follow, lookNow } = tenMinutesInside();
  for (const set of [forward, back]) {
    set(fire, command, follow);
    lookNow(0);
  }
  expect(shown()).toEqual(AS_IT_WAS);
  expect(command.board.opened_ms).toBe(START_MS);
});

test.each([
  ["was set forward twice", HOUR, YEAR, HOUR + YEAR],
  ["was set forward twice by as much", HOUR, HOUR, 2 * HOUR],
  ["slept, and was then set forward", 5 * MINUTE, YEAR, YEAR],
])("an entry keeps its time if the tablet %s, and it came between", (_, first_ms, second_ms, error_ms) => {
  const { fire, command, lookNow } = tenMinutesInside();
  const slept_ms = first_ms + second_ms - error_ms;
  fire.wait(slept_ms);
  command.goOffline().skew_ms = first_ms - slept_ms;
  lookNow(0);
  command.checkIn("Engine 7", ["Lee Varga"]);
  command.enter("Varga");
  fire.wait(2 * MINUTE);
  lookNow(2 * MINUTE);
  command.skew_ms += second_ms;
  lookNow(0);
  command.offset_ms = -error_ms;
  lookNow(0);
  command.reconnect();
  expect(fire.now_ms - command.person("Varga").inside.time_ms).toBe(2 * MINUTE);
});

test("the server's clock, set forward and put right, moves no entry from a phone that never followed it", () => {
  const { fire, command, follow, lookNow } = tenMinutesInside();
  command.checkIn("Engine 7", ["Lee Varga"]);
  const phone = fire.device("crew").goOffline();
  fire.wait(YEAR);
  phone.skew_ms = -YEAR;
  follow(command, YEAR);
  lookNow(0);
  fire.wait(MINUTE);
  phone.enter("Varga");
  phone.reconnect();
  command.readAir("Lind", 2000);
  fire.wait(2 * MINUTE - YEAR);
  follow(command, -YEAR);
  lookNow(3 * MINUTE);
  expect(fire.now_ms - command.person("Varga").inside.time_ms).toBe(2 * MINUTE);
});

test("a clock that was set back is believed once the incident is closed", () => {
  const { command, lookNow } = tenMinutesInside();
  command.goOffline().skew_ms = -5 * MINUTE;
  lookNow(0);
  command.record(close(command.board));
  lookNow(0);
  lookNow(0);
  expect(command.offset_ms).toBe(0);
});

test("sleep and small corrections record nothing", () => {
  const { fire, command, lookNow } = tenMinutesInside();
  fire.wait(20 * MINUTE);
  lookNow(SECOND);
  command.offset_ms -= 2 * SECOND;
  lookNow(0);
  expect(command.board.clockMoves).toEqual([]);
});
