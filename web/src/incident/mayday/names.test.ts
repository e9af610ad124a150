import { describe, expect, test } from "vitest";
import { answerPar } from "../par/actions";
import { loseVictim, moveVictim, progressEverywhere } from "../rescue/actions";
import { type Actor, CREWS, MINUTE, workingFire } from "../testing";
import * as firstRelease from "../testing/firstRelease";
import { choose, declareFor, link, nameVictim, tapName, unlink, unnameVictim, withdraw } from "./actions";
import { missingText, stillToComeOut, unnamedIn } from "./unnamed";
import { reported, sought } from "./view";

const victims = (device: Actor) => device.mayday.victims.map(({ name, status }) => `${name} ${status}`);

describe("two people tap the same choice", () => {
  function named() {
    const scene = workingFire();
    scene.engine.callMayday();
    scene.command.acknowledge();
    const reyes = scene.command.person("Reyes").id;
    scene.command.record(tapName(scene.command.mayday, reyes));
    return { ...scene, reyes };
  }

  test("and the name stays, with no question", () => {
    const { command, engine, reyes } = named();
    engine.record(tapName(engine.mayday, reyes));
    command.record(tapName(command.mayday, reyes));
    expect(command.mayday.victims).toMatchObject([{ name: "Reyes", disputed: false }]);
  });

  test("and a victim who has been located stays so", () => {
    const { command, engine, reyes } = named();
    command.progress("Reyes", "located");
    engine.record(tapName(engine.mayday, reyes));
    expect(victims(command)).toEqual(["Reyes located"]);
  });

  test.each([
    ["Yes, in trouble", "Reyes missing"],
    ["Remove Reyes", "Unidentified missing"],
  ])("on the first release, and the name stays until command answers “%s”", (answer, left) => {
    const { command, engine, reyes } = named();
    engine.record(firstRelease.tapNameOff(engine.mayday, reyes));
    expect(command.person("Reyes").missing).toBe(true);
    expect(command.titles).toContain("Is Reyes in trouble?");
    command.tap(answer);
    expect(victims(engine)).toEqual([left]);
    expect(command.titles).not.toContain("Is Reyes in trouble?");
  });

  test("but an old log in which another device corrected the name stays ended", () => {
    const { command, engine, reyes } = named();
    engine.record(firstRelease.tapNameOff(engine.mayday, reyes));
    engine.record(nameVictim(engine.mayday, engine.person("Lind").id));
    command.progress("Lind", "out");
    const unseen = command.victim("Reyes").namings[0].id;
    const unended = command.mayday.unended.filter((id) => id !== unseen);
    command.record(firstRelease.end({ ...command.mayday, unended }, "resolved"));
    expect(command.mayday.open).toBe(false);
    expect(victims(command)).toEqual(["Lind out"]);
  });

  test("and removing a victim is an act of its own, which any device may do and undo", () => {
    const { command, engine, reyes } = named();
    const removal = engine.record(unnameVictim(engine.board, engine.mayday, reyes));
    expect(victims(command)).toEqual(["Unidentified missing"]);
    engine.undo(removal);
    expect(victims(command)).toEqual(["Reyes missing"]);
  });

  test.each([
    ["problem", "Trapped"],
    ["needs", "Air"],
    ["count", "2"],
    ["room", "Stairs"],
  ])("and the %s stays on either release, until it is withdrawn", (field, value) => {
    const { command, engine } = named();
    engine.record(choose(engine.mayday, field, value, engine.id));
    command.record(firstRelease.tapValueOff(command.mayday, field, value));
    expect(reported(command.mayday, field)).toEqual([value]);
    command.record(choose(command.mayday, field, value, command.id));
    expect(reported(command.mayday, field)).toEqual([value]);
    command.record(withdraw(command.mayday, field, value));
    expect(reported(engine.mayday, field)).toEqual([]);
  });

  test("while one person's second tap takes back their own slip", () => {
    const { engine } = named();
    for (const value of ["Trapped", "Lost", "Trapped"])
      engine.record(choose(engine.mayday, "problem", value, engine.id));
    expect(reported(engine.mayday, "problem")).toEqual(["Lost"]);
  });
});

describe.each([
  ["located", (rit) => rit.progress("Reyes", "located")],
  ["moved", (rit) => rit.record(moveVictim(rit.mayday, rit.victim("Reyes"), "Attic"))],
  ["lost again", (rit) => rit.record(loseVictim(rit.mayday, rit.victim("Reyes")))],
])("someone who was %s, and whose naming is then undone,", (_, word) => {
  function unnamed() {
    const scene = workingFire();
    const [, naming] = scene.command.callMayday("Reyes");
    scene.command.acknowledge();
    word(scene.rit);
    scene.fire.wait(MINUTE);
    scene.command.undo([naming]);
    return scene;
  }

  test.each([
    ["Yes, in trouble", true],
    ["Remove Reyes", false],
  ])("is missing, and identifies nobody, until command answers “%s”", (answer, missing) => {
    const { command } = unnamed();
    expect(command.person("Reyes").missing).toBe(true);
    expect(command.board.unnamed).toHaveLength(1);
    command.tap(answer);
    expect(command.person("Reyes").missing).toBe(missing);
    expect(command.titles).not.toContain("Is Reyes in trouble?");
  });

  test("is no victim in an old log that was ended", () => {
    const { command } = unnamed();
    command.record(nameVictim(command.mayday, command.person("Lind").id));
    command.progress("Lind", "out");
    command.record(firstRelease.end(command.mayday, "resolved"));
    expect(command.mayday.open).toBe(false);
    expect(victims(command)).toEqual(["Lind out"]);
  });

  test("is no victim once a phone that does not show them as one has counted them in a PAR", () => {
    const { command } = unnamed();
    command.startPar();
    const row = command.parRow("Engine 42");
    const people = row.people.map((person) => ({ ...person, missing: false, victim: false }));
    command.record(answerPar(command.board, { ...row, people }, people));
    expect(victims(command)).toEqual(["Unidentified missing"]);
  });
});

describe.each([
  ["its phone", ({ engine }) => engine.callMayday()],
  ["the radio", ({ command }) => [command.callMayday(), command.report({ unit: "Engine 42" })]],
])("a crew with an unnamed Mayday, called by %s,", (_, call) => {
  function called() {
    const scene = workingFire();
    call(scene);
    scene.fire.wait(MINUTE / 2);
    return { ...scene, short: () => unnamedIn(scene.command.board, scene.command.crew("Engine 42").id) };
  }
  const WHO = "Who is missing from Engine 42?";

  test("stays one short when it is marked out, and command is asked who", () => {
    const { command, short } = called();
    expect(command.titles).not.toContain(WHO);
    command.exit("Engine 42");
    expect(short()).toBe(1);
    expect(command.titles).toContain(WHO);
    command.record(tapName(command.mayday, command.person("Lind").id));
    expect(command.titles).not.toContain(WHO);
    expect(command.board.counts.missing).toBe(1);
  });

  test("leaves an evacuation with one to come out, who is counted once", () => {
    const { command } = called();
    command.evacuate();
    expect(stillToComeOut(command.board)).toBe(6);
    for (const crew of ["Engine 42", "Tower 42"]) command.exit(crew);
    expect(stillToComeOut(command.board)).toBe(1);
  });

  test("stays one short when it answers all present, and the PAR does not read as complete", () => {
    const { command } = called();
    command.startPar();
    command.answerPar("Engine 42");
    expect(command.board.par).toMatchObject({ accounted: 2, total: 8 });
    expect(command.titles).toContain(WHO);
    for (const crew of CREWS.slice(1)) command.answerPar(crew);
    expect(command.board.pars[0].result).toMatchObject({ outcome: "short", accounted: 7, total: 8 });
    expect(command.titles).toContain(WHO);
  });

  test("is whole again once command says that the call is about another crew, and the search goes on", () => {
    const { command, short } = called();
    command.exit("Engine 42");
    command.tap("Not this crew");
    expect(short()).toBe(0);
    expect(missingText(command.board)).toBe("1 missing");
  });
});

test("two unnamed and two short in the PAR are two to four missing, until command matches them", () => {
  const { command } = workingFire();
  command.callMayday();
  command.report({ count: "2" });
  command.startPar();
  command.answerPar("Tower 42", ["Hale"]);
  expect(missingText(command.board)).toBe("2 to 4 missing");
  command.tap("Same as the unnamed");
  expect(missingText(command.board)).toBe("2 to 3 missing");
  command.tap("Add to the Mayday");
  expect(missingText(command.board)).toBe("3 missing");
});

test("a tap on someone who was added and is out does not make them the caller", () => {
  const { command } = workingFire();
  command.callMayday();
  const reyes = command.person("Reyes").id;
  command.record(nameVictim(command.mayday, reyes, true));
  command.progress("Reyes", "out");
  command.record(tapName(command.mayday, reyes));
  expect(command.person("Reyes").missing).toBe(true);
  expect(command.board.counts.missing).toBe(2);
});

describe("a seat is short in a PAR, and the rider who is guessed to be in it", () => {
  function seatIsShort() {
    const { command } = workingFire();
    command.checkIn("Engine 7", 2);
    command.enter("Engine 7");
    command.startPar();
    command.answerPar("Engine 7", ["Seat 1"]);
    command.checkIn("Engine 7", ["Ada Pruitt", "Abe Tanaka"]);
    return command;
  }

  test.each([
    ["comes out", (command) => command.exit("Tanaka")],
    [
      "is found safe",
      (command) => {
        const people = [command.person("Tanaka")];
        command.record(answerPar(command.board, { crew: command.crew("Engine 7"), people }, people));
      },
    ],
    [
      "is rescued in a Mayday by name",
      (command) => {
        command.callMayday("Tanaka");
        command.progress("Tanaka", "out");
      },
    ],
  ])("%s: the seat is still missing, and command is asked whose it is", (_, goodNews) => {
    const command = seatIsShort();
    goodNews(command);
    expect(command.board.counts.missing).toBe(1);
    expect(command.titles).toContain("Who is who in Engine 7?");
  });

  test.each(["Declare a Mayday", "Add to the Mayday", "Same as the unnamed"])(
    "%s: the Mayday is for the seat, and its name stays a guess",
    (label) => {
      const command = seatIsShort();
      if (label !== "Declare a Mayday") command.callMayday();
      const answer = command.prompt("Tanaka? is missing").answers.find((each) => each.label === label);
      command.record(answer.drafts(() => "new"));
      expect(command.mayday.victims.at(-1).name).toBe("Seat 2 (Tanaka?)");
    },
  );

  test("answers with all of the crew: nobody is missing", () => {
    const command = seatIsShort();
    command.answerPar("Engine 7", ["Pruitt", "Tanaka"]);
    expect(command.board.counts.missing).toBe(0);
  });
});

describe("a seat is in trouble, and the rider who is guessed to be in it", () => {
  function seatCalls() {
    const scene = workingFire();
    const { command } = scene;
    command.checkIn("Engine 7", 2);
    command.record(declareFor("seat", [command.crew("Engine 7").people[1]]));
    command.checkIn("Engine 7", ["Ada Pruitt", "Abe Tanaka"]);
    return { ...scene, tanaka: command.person("Tanaka") };
  }
  const WHO = "Who is who in Engine 7?";

  test.each([
    ["has a Mayday by name", (tanaka) => declareFor("name", [tanaka])],
    ["is added as someone else", (tanaka) => nameVictim({ id: "seat" }, tanaka.id, true)],
  ])("%s: the other rider stays in doubt", (_, drafts) => {
    const { command, tanaka } = seatCalls();
    command.record(drafts(tanaka));
    expect(command.person("Pruitt").doubt?.why).toBe("seat");
    expect(command.board.maydays[0].victims).toMatchObject([{ guessed: true }]);
    expect(command.titles).toContain(WHO);
  });

  test("is rescued in a Mayday by name: the seat is still sought", () => {
    const { command, tanaka } = seatCalls();
    command.record(declareFor("name", [tanaka]));
    const named = command.board.maydays.find(({ id }) => id === "name");
    command.record(progressEverywhere(command.board, named.victims[0], "out"));
    expect(command.board.openMaydays.flatMap(sought)).toMatchObject([{ name: "Seat 2 (Tanaka?)" }]);
  });

  test("is named as that call's victim: nothing is left to ask", () => {
    const { command, tanaka } = seatCalls();
    command.record(tapName(command.mayday, tanaka.id));
    expect(command.person("Pruitt").doubt).toBeUndefined();
    expect(command.titles).not.toContain(WHO);
  });
});

test("a cancellation holds beside someone who is out, and whom only a wrong link had put in the Mayday", () => {
  const { command } = workingFire();
  command.callMayday("Reyes");
  command.callMayday("Hale");
  const [first, second] = command.board.maydays;
  command.record(link(second, first));
  for (const state of ["located", "out"]) command.progress("Hale", state);
  command.record(unlink(command.mayday));
  for (const mayday of command.board.openMaydays) command.endMayday("canceled", mayday);
  expect(command.board.openMaydays).toEqual([]);
});
