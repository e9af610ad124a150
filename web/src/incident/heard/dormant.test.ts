import { expect, test } from "vitest";
import { close } from "../lifecycle/actions";
import { HOUR, workingFire } from "../testing";
import { dormantBoards } from "./dormant";

function canDrop({ board, now_ms, id }, later_ms, situation = {}) {
  const usual = {
    boards: [board],
    now_ms: now_ms + later_ms,
    device: id,
    commanded: new Set(),
    workspace: {},
  };
  return dormantBoards({ ...usual, ...situation }).length === 1;
}

test("a device can do without a fire that is no longer live", () => {
  const { command } = workingFire();

  expect([canDrop(command, 1.9 * HOUR), canDrop(command, 2.2 * HOUR)]).toEqual([false, true]);
});

test("it keeps one that has a command, or that it was left at or has only looked away from", () => {
  const { command } = workingFire();
  const { incident } = command;
  const reasons = [
    { commanded: new Set([incident]) },
    { workspace: { incident, role: "crew" } },
    { workspace: { incident: "other", from: { incident, role: "crew" } } },
  ];

  expect(reasons.map((each) => canDrop(command, 99 * HOUR, each))).toEqual([false, false, false]);
});

test("it keeps one with a Mayday until that is ended, and a closed one is not dormant", () => {
  const { command, engine } = workingFire();
  engine.callMayday();
  expect(canDrop(command, 99 * HOUR)).toBe(false);

  command.endMayday("canceled");
  expect(canDrop(command, 99 * HOUR)).toBe(true);

  command.record(close(command.board));
  expect(canDrop(command, 99 * HOUR)).toBe(false);
});
