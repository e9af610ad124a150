import { expect, test } from "vitest";
import { workingFire } from "../testing";

test("an event is written as critical if its schema says so, and not otherwise", () => {
  const { command } = workingFire();
  command.startPar();

  const taps = [
    command.answerPar("Engine 42"),
    command.answerPar("Tower 42", ["Hale"]),
    command.exit("Engine 42"),
    command.enter("Engine 42"),
    command.callMayday("Reyes"),
    command.evacuate(),
  ];

  expect(taps.flat().map(({ type, critical }) => [type, critical])).toEqual([
    ["par.answered", undefined],
    ["par.answered", true],
    ["people.exited", undefined],
    ["people.entered", true],
    ["mayday.declared", true],
    ["victim.named", true],
    ["evacuation.ordered", true],
  ]);
});
