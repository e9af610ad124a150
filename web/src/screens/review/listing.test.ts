import { expect, test } from "vitest";
import { close, note } from "../../incident/lifecycle/actions";
import { HOUR, workingFire } from "../../incident/testing";
import { leftOpen, notices } from "./listing";

function onServer(id, worked_ms, more = {}) {
  return { id, incidents: [id], name: null, address: id, drill: false, worked_ms, open_maydays: 0, ...more };
}

function listed({ board, now_ms, id }, later_ms, server = []) {
  const situation = {
    boards: [board],
    now_ms: now_ms + later_ms,
    device: id,
    commanded: new Set(),
    workspace: {},
  };
  return leftOpen(situation, server);
}

test("a fire is listed once it is no longer live, among the server's, the newest first", () => {
  const { command } = workingFire();
  const server = [onServer("older", 0), onServer("newer", command.now_ms + 1), onServer(command.incident, 0)];

  expect(listed(command, HOUR, server).map(({ id }) => id)).toEqual(["newer", "older"]);
  expect(listed(command, 3 * HOUR, server).map(({ id }) => id)).toEqual(["newer", command.incident, "older"]);
});

test("one that this device has closed is not listed, though the server has yet to hear", () => {
  const { command } = workingFire();
  command.record(close(command.board));

  expect(listed(command, 3 * HOUR, [onServer(command.incident, 0)])).toEqual([]);
});

test("a Mayday is listed only once it has stopped sounding, even if its fire is still live", () => {
  const { fire, command, engine } = workingFire();
  engine.callMayday();
  expect(listed(command, 11 * HOUR)).toEqual([]);

  fire.wait(13 * HOUR);
  command.record(note("Fire watch"));

  expect(notices(listed(command, 0))).toEqual({ maydays: "1 old Mayday was never ended" });
});

test("a board that this device holds only a part of is never shown as whole", () => {
  const { command } = workingFire();
  const whole = onServer("annex", 0, { incidents: ["annex", command.incident] });

  expect(listed(command, 3 * HOUR, [whole]).map(({ id, board }) => [id, board])).toEqual([
    ["annex", undefined],
  ]);
});

test("the first screen counts Maydays and other real incidents, and no drills", () => {
  const server = [{ open_maydays: 2 }, {}, {}, { drill: true, open_maydays: 1 }].map((each, at) =>
    onServer(`${at}`, 0, each),
  );

  expect(notices(listed(workingFire().command, 0, server))).toEqual({
    maydays: "2 old Maydays were never ended",
    incidents: "2 incidents were left open",
  });
});
