import { expect, test } from "vitest";
import { MINUTE, must, workingFire } from "../testing";
import { compare, labelCall, link, mark, separate } from "./actions";
import { radioCalls } from "./radio";
import { missingText } from "./unnamed";

/** Two are missing by one call, and a second call names nobody. */
function twoCalls() {
  const scene = workingFire();
  const { command } = scene;
  command.callMayday("Reyes");
  command.report({ count: "2" });
  command.callMayday();
  const at = (index: number) => must(command.board.maydays[index]);
  return { ...scene, at, missing: () => missingText(command.board) };
}

test("calls that may be the same both stay open, and count as a range until someone says that they are not", () => {
  const { command, at, missing } = twoCalls();
  command.record(compare(at(1), at(0), "maybe"));
  expect(missing()).toBe("2 to 3 missing");
  expect(command.board.openMaydays).toHaveLength(2);
  expect(command.prompts.filter(({ kind }) => kind === "acknowledge")).toHaveLength(2);
  expect(command.timeline.at(-1)).toBe("Two Maydays may be the same: both stay open");

  command.tap("Not the same");
  expect(missing()).toBe("3 missing");
  expect(command.prompts.map(({ kind }) => kind)).not.toContain("maybe_same");
});

test("linking settles it, and separating says that they are not the same", () => {
  const { command, at, missing } = twoCalls();
  const second = at(1).id;
  command.record(compare(at(1), at(0), "maybe"));
  command.record(link(at(1), at(0)));
  expect(missing()).toBe("2 missing");
  command.record(separate(at(0), second));
  expect(missing()).toBe("3 missing");
});

test("rescuing everyone in one call, or ending it, clears nobody in the other", () => {
  const { command, missing } = twoCalls();
  command.callMayday("Lind");
  command.record(compare(command.mayday, must(command.board.maydays[1]), "maybe"));
  expect(missing()).toBe("3 to 4 missing");
  command.progress("Lind", "out");
  expect(missing()).toBe("3 missing");
  command.endMayday();
  expect(missing()).toBe("3 missing");
});

test("calls that name different people are never fewer than those people", () => {
  const { command } = workingFire();
  command.callMayday("Reyes");
  command.callMayday("Lind");
  command.record(compare(command.mayday, must(command.board.maydays[0]), "maybe"));
  expect(missingText(command.board)).toBe("2 missing");
});

test("one of three linked calls can be separated alone, even the one that the others were linked to", () => {
  const { command, at } = twoCalls();
  command.callMayday();
  const first = at(0).id;
  command.record(link(at(2), at(0)));
  command.record(link(at(1), at(0)));
  command.record(separate(at(0), first));
  expect(command.board.maydays.map(({ declarations }) => declarations.length)).toEqual([1, 2]);
});

test("each call takes its own channel and caller, and a correction adds no call", () => {
  const { fire, command } = workingFire();
  command.callMayday();
  fire.wait(MINUTE);
  command.record(mark(command.mayday, "mayday.repeated"));
  const calls = () => radioCalls(command.board, command.mayday);
  const label = (at: number, field: "channel" | "caller", value: string) =>
    command.record(labelCall(command.mayday, must(calls()[at]).id, field, value));
  label(0, "channel", "Fire 8");
  label(0, "channel", "Fire 9");
  label(1, "caller", "Tower 42");
  expect(calls()).toMatchObject([
    { channel: "Fire 9", caller: undefined },
    { channel: "Fire 2", caller: "Tower 42" },
  ]);
});
