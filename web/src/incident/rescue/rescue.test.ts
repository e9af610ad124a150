import { describe, expect, test } from "vitest";
import { declareFor } from "../mayday/actions";
import { checkInPerson, confirmOut, exit } from "../tags/actions";
import { type Actor, MINUTE, rostered, SECOND, workingFire, YEAR } from "../testing";
import { progressEverywhere, reportProgress } from "./actions";
import { nearestCrews, workingTeams } from "./view";

function deployed(guideline?) {
  const scene = workingFire(guideline);
  scene.engine.callMayday("Reyes");
  scene.command.acknowledge();
  scene.command.tap("Deploy Rescue 84");
  return scene;
}

function standBy(command: Actor, name: string) {
  command.checkIn(name, 2);
  command.assign(name, { assignment: "RIT", place: "Side C", rit: true });
}

describe("a rescue", () => {
  test("takes one tap to send a ready RIT inside, to the victim's place", () => {
    const { fire, rit } = deployed();
    expect(rit.crew()).toMatchObject({
      place: "Division 2",
      entry: { side: "Side A", time_ms: fire.now_ms },
    });
  });

  test.each([
    ["the victim", () => ({ self_rescue: true }), "Reyes is out, self-rescue"],
    ["their own crew", (command) => ({ crew: command.crew("Engine 42").id }), "Reyes is out, by Engine 42"],
    ["a crew nearby", (command) => ({ crew: command.crew("Tower 42").id }), "Reyes is out, by Tower 42"],
  ])("can be by %s, with no RIT sent", (_, by, line) => {
    const { command } = workingFire();
    command.callMayday("Reyes");
    command.acknowledge();
    command.progress("Reyes", "out", by(command));
    expect(command.timeline.at(-1)).toBe(line);
    expect(command.titles[0]).toBe("Take a PAR before ending the Mayday");
  });

  test("offers the crews inside by how near they are", () => {
    const { command } = workingFire();
    command.checkIn("Squad 5", 2);
    command.assign("Squad 5", { place: "Attic" });
    command.enter("Squad 5");
    command.callMayday("Reyes");
    const nearest = () => nearestCrews(command.board, command.mayday).map(({ name }) => name);
    expect(nearest()).toEqual(["Tower 42", "Squad 5"]);
    command.report({ place: "Roof" });
    expect(nearest()).toEqual(["Squad 5", "Tower 42"]);
  });

  test("takes several teams in turn, each on its own clock, and asks for the next when one comes out", () => {
    const { fire, command, rit } = deployed();
    const first_ms = fire.now_ms;
    standBy(command, "Squad 5");
    fire.wait(9 * MINUTE);
    rit.exit("Rescue 84");
    expect(command.prompts[0]).toMatchObject({ title: "Send the next team", grave: true });
    command.tap("Deploy Squad 5");
    expect(command.titles).not.toContain("Send the next team");
    expect(command.mayday.teams).toMatchObject([
      { since_ms: first_ms, ended_ms: fire.now_ms },
      { since_ms: fire.now_ms, ended_ms: undefined },
    ]);
  });

  test("runs a second Mayday for a RIT that is caught, and shows that no RIT is left", () => {
    const { command, rit } = deployed();
    rit.callMayday("Brandt", "Cho");
    command.acknowledge();
    expect(command.board.openMaydays).toHaveLength(2);
    expect(command.prompts[0].answers[0].label).toBe("No RIT ready: choose a crew");
    expect(command.titles).toEqual(expect.arrayContaining(["Send the next team", "No backup RIT is left"]));
  });

  test("counts a deployment once that command and the team both recorded", () => {
    const { command, rit } = workingFire();
    command.callMayday("Reyes");
    rit.goOffline().deploy("Rescue 84");
    command.deploy("Rescue 84");
    rit.reconnect();
    expect(command.mayday.teams).toHaveLength(1);
  });

  test("does not end a team's turn for another crew's exit, or while one of its own is inside", () => {
    const { command } = workingFire();
    command.callMayday("Reyes");
    const [, entry] = command.deploy("Rescue 84");
    const withoutEntry = command.undo([entry]);
    command.exit("Tower 42");
    expect(workingTeams(command.mayday)).toHaveLength(1);
    command.undo(withoutEntry);
    command.exit("Brandt");
    expect(workingTeams(command.mayday)).toHaveLength(1);
  });

  test("does not bring a victim out by an ordinary exit", () => {
    const { command } = deployed();
    command.record(exit([command.person("Reyes")]));
    expect(command.person("Reyes").missing).toBe(true);
  });

  test("does not bring out a victim who went back in when credit is given afterwards", () => {
    const { command } = deployed();
    command.progress("Reyes", "out");
    command.enter("Reyes");
    command.progress("Reyes", "out", { self_rescue: true });
    expect(command.person("Reyes").inside).toBeDefined();
  });
});

describe("a progress report", () => {
  const DUE = "RIT progress report is due";

  test("under jefferson is due every five minutes", () => {
    const { fire, command, rit } = deployed("jefferson");
    for (const text of ["At the stairs", "On division 2"]) {
      fire.wait(5 * MINUTE - SECOND);
      expect(command.titles).not.toContain(DUE);
      fire.wait(SECOND);
      expect(command.prompt(DUE).say).toBe("Rescue 84, Command: give me a progress report.");
      rit.record(reportProgress(rit.mayday, text));
    }
  });

  test("settles the timer though the team was sent by a fast clock", () => {
    const { command, rit } = workingFire("jefferson");
    command.callMayday("Reyes");
    rit.goOffline().skew_ms = YEAR;
    command.receive(rit.deploy("Rescue 84"));
    expect(command.titles).toContain(DUE);
    command.record(reportProgress(command.mayday, "At the stairs"));
    expect(command.titles).not.toContain(DUE);
  });
});

describe("command is warned", () => {
  test("when crews are inside and no RIT is ready", () => {
    const { command } = workingFire("new-jersey");
    expect(command.titles).toEqual([]);
    command.assign("Rescue 84", { assignment: "Water supply" });
    expect(command.titles).toEqual(["No FAST is ready"]);
  });

  test("when crews are inside without two outside", () => {
    const { command } = workingFire();
    command.enter("Cho");
    expect(command.titles).toContain("Crews are inside without two outside");
    command.record(checkInPerson(rostered("Pia Quill")));
    expect(command.titles).not.toContain("Crews are inside without two outside");
  });
});

test.each([
  ["is rescued", (command) => command.record(progressEverywhere(command.board, command.victim(), "out"))],
  ["is marked out", (command) => command.record(confirmOut([command.victim().person]))],
])("of three seats that are short in a PAR, two stay missing when one %s and the names come", (_, out) => {
  const { command, engine } = workingFire();
  command.checkIn("Engine 7", 3);
  command.enter("Engine 7");
  command.startPar();
  command.answerPar("Engine 7", []);
  command.record(declareFor("call", [command.crew("Engine 7").people[1]]));
  out(command.goOffline());
  engine.checkIn("Engine 7", ["Ada Pruitt", "Abe Tanaka", "Eli Marsh"]);
  command.reconnect();
  expect(["Pruitt", "Marsh"].map((name) => command.person(name).missing)).toEqual([true, true]);
});
