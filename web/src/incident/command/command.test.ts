import { describe, expect, test } from "vitest";
import { Fireground, MINUTE, SECOND, START_MS, workingFire } from "../testing";
import { assumeCommand } from "./actions";
import { noticeDue } from "./view";

describe("command", () => {
  test("is taken over in the middle of a Mayday, at the step where the dead tablet stopped", () => {
    const { fire, command, engine, tower } = workingFire();
    command.record(assumeCommand(command.board, "Chief Adler", "established"));
    engine.callMayday("Reyes");
    command.acknowledge();
    command.goOffline();
    tower.role = "command";
    tower.record(assumeCommand(tower.board, "Capt Hale", "taken_over"));
    expect(engine.board.command).toMatchObject({ holder: { device: tower.id }, rivals: [] });
    expect(tower.prompts[0].answers[0].label).toBe("Deploy Rescue 84");
    expect(tower.mayday.time_ms).toBe(fire.now_ms);
  });

  test("that two offline devices both took is shown as a conflict until one settles it", () => {
    const { fire, command, tower } = workingFire();
    tower.goOffline().record(assumeCommand(tower.board, "Capt Hale", "established"));
    fire.wait(MINUTE);
    command.record(assumeCommand(command.board, "Chief Adler", "established"));
    tower.reconnect();
    expect(command.titles).toEqual(["Chief Adler and Capt Hale have both taken command"]);
    command.record(assumeCommand(command.board, "Chief Adler", "taken_over"));
    expect(command.titles).toEqual([]);
  });
});

describe("an elapsed-time notice", () => {
  test.each([
    ["standard", "the opening", 10, 10],
    ["new-jersey", "the first check-in", 15, 17],
    ["lip", "the first entry", 10, 15],
  ] as const)("under %s counts from %s, every %i minutes", (guideline, _, every_min, first_min) => {
    const fire = new Fireground(guideline);
    const { command } = fire;
    fire.wait(2 * MINUTE);
    command.checkIn("Engine 69", 4);
    fire.wait(3 * MINUTE);
    command.enter("Engine 69");
    fire.now_ms = START_MS + first_min * MINUTE;
    for (const minutes of [every_min, 2 * every_min]) {
      expect(noticeDue(command.board, fire.now_ms)).toBe(minutes);
      command.tap("Noted");
      fire.wait(every_min * MINUTE);
      expect(noticeDue(command.board, fire.now_ms - SECOND)).toBeUndefined();
    }
  });

  test("is not asked for again by a device whose clock is a little behind", () => {
    const { fire, command } = workingFire();
    for (const minutes of [10, 20]) {
      fire.now_ms = START_MS + minutes * MINUTE;
      command.tap("Noted");
    }
    expect(noticeDue(command.board, fire.now_ms - 5 * SECOND)).toBeUndefined();
  });

  test("is not silenced by one that a fast clock gave early", () => {
    const { fire, command } = workingFire();
    const fast = fire.device("command");
    fast.skew_ms = 10 * MINUTE;
    fast.tap("Noted");
    expect(noticeDue(command.board, START_MS + 10 * MINUTE)).toBe(10);
  });
});
