import { describe, expect, test } from "vitest";
import { raiseAlert } from "../alerts/actions";
import { undo } from "../log/undo";
import { exit } from "../tags/actions";
import { ENGINE, Fireground, GUIDELINES, MINUTE, START_MS, workingFire } from "../testing";
import { close, describe as describeIncident, join, open, reopen } from "./actions";

describe("a closed incident", () => {
  test.each([
    ["a call for police", (phone) => phone.record(raiseAlert("alert", "duress"))],
    ["an order to evacuate", (phone) => phone.evacuate()],
    ["a short PAR answer", (phone) => phone.answerPar("Tower 42", ["Hale"])],
  ])("is opened again by %s that the closer had not seen", (_, tap) => {
    const { command, tower } = workingFire("shenandoah");
    command.startPar();
    command.record(close(command.board));
    tap(tower);
    expect(command.board.closed_ms).toBeUndefined();
    command.record(exit(command.board.people));
    command.record(close(command.board));
    expect(command.board.closed_ms).toBeDefined();
  });

  test("prompts nothing until it is reopened", () => {
    const { fire, command } = workingFire();
    command.record(close(command.board));
    fire.wait(30 * MINUTE);
    expect(command.titles).toEqual([]);
    command.record(reopen(command.board));
    expect(command.titles).toContain("PAR is due on the timer");
  });
});

describe("two incidents opened offline for one fire", () => {
  function openedTwice(drill = false) {
    const fire = new Fireground("cumru", { name: "Alder Mill" });
    const { command } = fire;
    const phone = fire.device("crew", "Engine 42").goOffline();
    phone.incident = fire.newId();
    fire.wait(MINUTE);
    phone.record(open(GUIDELINES.jefferson, { name: "Mill fire", address: "12 Alder Street" }, drill));
    for (const device of [command, phone]) device.checkIn("Engine 42", ENGINE);
    phone.enter("Engine 42");
    phone.reconnect();
    const joinThem = (from = phone.incident, into = fire.incident) =>
      [from, into].flatMap((incident) => command.record(join(from, into), { incident }));
    const part = (joins) => {
      for (const { id, incident } of joins) command.record(undo([id]), { incident });
    };
    return { fire, command, phone, joinThem, part };
  }

  test("are joined into one board, with nobody counted twice, under the guideline of the one joined into", () => {
    const { command, phone, joinThem } = openedTwice();
    joinThem();
    expect(phone.boards.all).toHaveLength(1);
    expect(command.board.counts).toEqual({ inside: 3, outside: 0, missing: 0 });
    expect(phone.board).toMatchObject({ guideline: { name: "cumru" }, opened_ms: START_MS });
    expect(phone.board.details).toEqual({ name: "Alder Mill", address: "12 Alder Street" });
  });

  test("take corrections from a device in either", () => {
    const { command, phone, joinThem } = openedTwice();
    joinThem();
    const exit = command.exit("Engine 42");
    phone.record(describeIncident({ name: "Alder Works", address: "14 Alder Street" }));
    phone.undo(exit);
    expect(command.board.details).toEqual({ name: "Alder Works", address: "14 Alder Street" });
    expect(command.board.counts.inside).toBe(3);
  });

  test("can be parted again, and each keeps its own bad news", () => {
    const { command, phone, joinThem, part } = openedTwice();
    const joins = joinThem();
    phone.callMayday("Reyes");
    command.endMayday("canceled");
    part(joins);
    expect(command.boards.all).toHaveLength(2);
    expect(phone.board).toMatchObject({
      counts: { inside: 3, missing: 1 },
      guideline: { name: "jefferson" },
    });
  });

  test("are not parted from a third incident", () => {
    const { command, joinThem, part } = openedTwice();
    part(joinThem().map((event) => ({ ...event, incident: "third" })));
    expect(command.board.incidents).toHaveLength(2);
  });

  test("are one board on every device when each is joined into the other", () => {
    const { fire, command, phone, joinThem } = openedTwice();
    joinThem();
    joinThem(fire.incident, phone.incident);
    expect([command.board.id, phone.board.id]).toEqual([fire.incident, fire.incident]);
  });

  test("stay apart if one is a drill", () => {
    const { command, joinThem } = openedTwice(true);
    joinThem();
    expect(command.board.counts.inside).toBe(0);
  });
});

test("an incident is a drill only if each of its openings says so", () => {
  const { command, guideline } = new Fireground("standard", {}, true);
  expect(command.board.drill).toBe(true);
  command.record(open(guideline));
  expect(command.board.drill).toBe(false);
});
