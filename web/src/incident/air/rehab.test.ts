import { expect, test } from "vitest";
import { stage } from "../tags/actions";
import { MINUTE, workingFire } from "../testing";
import { isDueForRehab } from "./rehab";

function crewAtWork() {
  const { fire, command } = workingFire();
  command.checkIn("Engine 7", ["Noa Quill", "Ida Marsh"]);
  return {
    command,
    isDue: () => isDueForRehab(command.board, command.crew("Engine 7")),
    rest: (minutes: number) => fire.wait(minutes * MINUTE),
    work(minutes: number, who = "Engine 7") {
      command.enter(who);
      fire.wait(minutes * MINUTE);
      command.exit(who);
    },
  };
}

test("a crew is due for rehab once it is out from its second cylinder, and until it goes there", () => {
  const { command, work, rest, isDue } = crewAtWork();
  work(15);
  rest(5);
  expect(isDue()).toBe(false);
  work(15);
  expect(isDue()).toBe(true);
  expect(command.titles).toContain("Engine 7 is due for rehab");

  command.tap("Send to rehab");
  expect(isDue()).toBe(false);
  rest(20);
  work(15);
  expect(isDue()).toBe(false);
});

test.each([
  ["a short step outside", 12, 1, 12],
  ["a look inside before the work", 3, 8, 15],
  ["a look inside after the work", 15, 8, 2],
])("%s is no second cylinder", (_, first, outside, second) => {
  const { work, rest, isDue } = crewAtWork();
  work(first);
  rest(outside);
  work(second);
  expect(isDue()).toBe(false);
});

test("a gauge that reads full again shows a change, however quick", () => {
  const { command, work, rest, isDue } = crewAtWork();
  work(8);
  rest(1);
  command.readAir("Engine 7", 4500);
  work(12);
  expect(isDue()).toBe(true);
});

test("a gauge that is still down on going back in shows the same cylinder, however long the rest", () => {
  const { command, work, rest, isDue } = crewAtWork();
  work(10);
  rest(10);
  command.readAir("Engine 7", 3000);
  work(10);
  expect(isDue()).toBe(false);
});

test("a low gauge on the way out does not hide the change that follows", () => {
  const { command, work, rest, isDue } = crewAtWork();
  work(15);
  command.readAir("Engine 7", 1500);
  rest(6);
  work(15);
  expect(isDue()).toBe(true);
});

test("cylinders are counted for each person, staging is no rehab, and a Mayday holds the prompt back", () => {
  const { command, work, rest, isDue } = crewAtWork();
  work(15);
  command.record(stage(command.crew("Engine 7"), "staging"));
  rest(5);
  work(15, "Quill");
  expect(command.prompt("Engine 7 is due for rehab").detail).toBe("Second cylinder used: Quill");

  command.callMayday();
  expect(isDue()).toBe(true);
  expect(command.titles).not.toContain("Engine 7 is due for rehab");
});

test("taking back an earlier rehab makes the crew due again, though its last tap is the same", () => {
  const { command, work, rest, isDue } = crewAtWork();
  work(15);
  const rehab = command.record(stage(command.crew("Engine 7"), "rehab"));
  rest(5);
  work(15);
  expect(isDue()).toBe(false);

  command.undo(rehab);

  expect(isDue()).toBe(true);
});
