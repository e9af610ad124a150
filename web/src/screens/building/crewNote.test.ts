import { expect, test } from "vitest";
import { reportLost } from "../../incident/building/actions";
import { amend } from "../../incident/evacuation/actions";
import { regroup } from "../../incident/tags/actions";
import { MINUTE, workingFire } from "../../incident/testing";
import { crewNote } from "./crewNote";

function note(command, crew = "Engine 42", circumstances = {}) {
  const { tone, text } = crewNote(command.board, command.crew(crew), circumstances, true);
  return `${tone}: ${text}`;
}

test("a crew at work shows its task and how many are in", () => {
  const { command } = workingFire();
  expect(note(command)).toBe("plain: Fire attack · 3 in");
  expect(note(command, "Rescue 84")).toBe("plain: RIT · Side A · 2 aboard");
});

test("one who is missing is named, and more are counted", () => {
  const { command } = workingFire();
  command.callMayday("Reyes");
  expect(note(command)).toBe("bad: Reyes missing");
  command.callMayday("Lind");
  expect(note(command)).toBe("bad: 2 of 3 missing");
});

test("victims with no names count against their crew", () => {
  const { command } = workingFire();
  command.callMayday();
  command.record(reportLost(command.mayday, command.crew("Engine 42"), 2));
  expect(note(command)).toBe("bad: 2 missing, who?");
  expect(note(command, "Tower 42")).toBe("plain: Search · 3 in");
});

test("someone missing outweighs silence, which outweighs a split crew", () => {
  const { command } = workingFire();
  const silent = { silent_ms: 75_000 };
  command.exit("Lind");
  expect(note(command)).toBe("warn: Split: Lind out");
  expect(note(command, "Engine 42", silent)).toBe("warn: No answer 1:15");
  command.callMayday("Reyes");
  expect(note(command, "Engine 42", silent)).toBe("bad: Reyes missing");
});

test("a split crew names whichever of its parts is small", () => {
  const { command } = workingFire();
  command.checkIn("Squad 5", ["Al Ames", "Bo Boyd", "Cy Cruz", "Di Dunn", "Ed Eze", "Flo Frost"]);
  const notes = ["Ames", "Boyd", "Cruz", "Dunn"].map((name) => {
    command.enter(name);
    return note(command, "Squad 5").replace("warn: Split: ", "");
  });
  expect(notes).toEqual(["only Ames in", "only Ames, Boyd in", "3 of 6 in", "Eze, Frost out"]);
});

test("a crew that was ordered in and never marked may be inside", () => {
  const { command } = workingFire();
  command.checkIn("Engine 7", 3);
  command.assign("Engine 7", { assignment: "Search", place: "Division 2" });
  expect(note(command, "Engine 7")).toBe("warn: May be inside");
});

test("in an evacuation a crew is a warning until it confirms, and again if it goes back in", () => {
  const { fire, command } = workingFire();
  command.evacuate();
  expect(note(command)).toBe("warn: Not confirmed");
  command.exit("Engine 42");
  expect(note(command)).toMatch(/^plain: .*3 aboard$/);
  fire.wait(MINUTE);
  command.enter("Engine 42");
  expect(note(command)).toBe("warn: Went back in");
});

test("a crew on a rescue says so in place of its task", () => {
  const { command } = workingFire();
  command.callMayday("Reyes");
  command.deploy("Tower 42");
  expect(note(command, "Tower 42", { isNearest: true })).toBe("plain: Rescue · nearest · 3 in");
});

test("a rescue team is not said to owe an answer to an evacuation until it is told to leave", () => {
  const { command } = workingFire();
  command.callMayday("Reyes");
  command.deploy("Tower 42");
  command.evacuate();
  expect(note(command, "Tower 42")).toBe("warn: Stay or leave?");
  command.record(amend(command.board.evacuation, { rit: "stays" }));
  expect(note(command, "Tower 42")).toBe("plain: Rescue · stays");
  command.record(amend(command.board.evacuation, { rit: "leaves" }));
  expect(note(command, "Tower 42")).toBe("warn: Not confirmed");
});

test("someone who joins a team that stays was not told to stay, and the tile names them", () => {
  const { command } = workingFire();
  command.callMayday("Reyes");
  command.deploy("Tower 42");
  command.evacuate();
  command.record(amend(command.board.evacuation, { rit: "stays" }));
  command.record(regroup([command.person("Lind")], command.crew("Tower 42").id));
  expect(note(command, "Tower 42")).toBe("warn: Lind must leave");
});
