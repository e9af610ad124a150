import { describe, expect, test } from "vitest";
import { everyoneMissing } from "../mayday/everyoneMissing";
import { nearestCrews } from "../rescue/view";
import { enter } from "../tags/actions";
import { Fireground, GUIDELINES, MINUTE, tags, workingFire } from "../testing";
import { cameOutBy, movingTogether, placeVictim, reportLost, sendIn, sendOut, sharesPlace } from "./actions";
import { floorsOf, nearestDoor, sizeUp, surprisingDoor } from "./floors";
import { rowsOf } from "./rows";

const floors = ({ board }) => floorsOf(board).map(({ name, doors }) => [name, ...doors].join(": "));
const occupied = ({ board }) =>
  rowsOf(board).flatMap(({ name, crews }) =>
    crews.length > 0 ? `${name}: ${crews.map((crew) => crew.name)}` : [],
  );

function send(command, name, place, people = movingTogether(command.crew(name))) {
  command.record(sendIn(command.board, command.crew(name), people, { place }));
}

describe("the floors", () => {
  test("are the guideline's, and every floor up to the highest that anyone has used", () => {
    const { command } = workingFire();
    send(command, "Tower 42", "Division 5");
    send(command, "Tower 42", "Basement 2");
    expect(floors(command).join()).toBe(
      "Roof,Attic,Division 5,Division 4,Division 3,Division 2,Division 1,Basement,Basement 2",
    );
  });

  test("of a house with a walk-out basement say that the rear door leads there", () => {
    const { command } = workingFire();
    command.record(sizeUp({ stories: 2, stories_behind: 3 }));
    expect(floors(command)).toEqual(["Roof", "Division 2", "Division 1: Side A", "Basement: Side C"]);
    expect(surprisingDoor(command.board, "Side C")).toBe("Basement");
    expect(surprisingDoor(command.board, "Side A")).toBeUndefined();
    expect(nearestDoor(command.board, "Division 2")).toEqual({
      sides: ["Side A"],
      floor: "Division 1",
      up: 1,
    });
  });

  test("of a house built into a hill say that the rear door leads upstairs", () => {
    const { command } = workingFire();
    command.record(sizeUp({ stories: 3, stories_behind: 2 }));
    expect(nearestDoor(command.board, "Division 3")).toMatchObject({
      sides: ["Side C"],
      floor: "Division 2",
    });
  });

  test("keep a crew's floor that a size-up leaves out", () => {
    const { command } = workingFire();
    command.record(sizeUp({ stories: 1 }));
    expect(occupied(command)).toContain("Division 2: Engine 42");
  });

  test("of a ship are its decks, in the guideline's order", () => {
    const { standard } = GUIDELINES;
    const places = ["Bridge", "Main deck", "Hold"];
    expect(floors(new Fireground({ ...standard, lists: { ...standard.lists, places } }).command)).toEqual(
      places,
    );
  });

  test("tell which crew is nearest in a high-rise", () => {
    const { command } = workingFire();
    send(command, "Rescue 84", "Division 17");
    command.callMayday("Reyes");
    command.report({ place: "Division 19" });
    expect(nearestCrews(command.board, command.mayday)[0].name).toBe("Rescue 84");
  });
});

describe("a tap on a place", () => {
  test("marks a crew in by the side where it stood, without the driver who stays", () => {
    const { command } = workingFire();
    send(command, "Rescue 84", "Basement", [command.person("Brandt")]);
    send(command, "Rescue 84", "Division 1");
    expect(tags(command.crew("Rescue 84").inside)).toEqual(["Lt Brandt"]);
    expect(command.crew("Rescue 84")).toMatchObject({
      place: "Division 1",
      entry: { side: "Side A" },
      inDoubt: [],
    });
  });

  test("brings nobody out who is missing, and the crew stays where they are", () => {
    const { command } = workingFire();
    command.callMayday("Reyes");
    command.report({ place: "Basement" });
    command.record(sendOut(command.crew("Engine 42"), command.crew("Engine 42").people, "rehab"));
    expect(command.board.counts).toMatchObject({ inside: 4, missing: 1 });
    expect(occupied(command)).toContain("Basement: Engine 42");
  });

  test("leaves a crew in the building while a victim of it has no name", () => {
    const { command } = workingFire();
    command.callMayday();
    command.record(reportLost(command.mayday, command.crew("Engine 42"), 2));
    command.record(sendOut(command.crew("Engine 42"), command.crew("Engine 42").people, "outside"));
    expect(occupied(command)).toContain("Division 2: Engine 42");
  });

  test("can be followed by the door that the crew left by", () => {
    const { command } = workingFire();
    command.exit("Tower 42");
    command.record(cameOutBy(command.crew("Tower 42"), command.crew("Tower 42").people, "Side D"));
    expect(command.timeline).toContain("Tower 42 came out by side D");
    expect(command.crew("Tower 42").place).toBe("Side D");
  });

  test("moves one of several victims, or all of them, or names two floors", () => {
    const { fire, command } = workingFire();
    const places = () => everyoneMissing(command.board).map(({ place }) => place);
    const place = (name, where, wholeCall = sharesPlace(command.mayday, command.victim(name))) => {
      fire.wait(MINUTE);
      command.record(placeVictim(command.mayday, command.victim(name), where, wholeCall));
    };
    command.callMayday("Reyes", "Lind");
    place("Reyes", ["Attic"]);
    expect(places()).toEqual(["Attic", "Attic"]);
    place("Lind", ["Basement"]);
    expect(places()).toEqual(["Attic", "Basement"]);
    place("Reyes", ["Division 2", "Division 3"], true);
    expect(places()).toEqual(Array(2).fill("Division 2 or Division 3"));
    expect(rowsOf(command.board).flatMap(({ name, victims }) => (victims.length === 2 ? name : []))).toEqual([
      "Division 3",
      "Division 2",
    ]);
  });
});

test("everyone missing is listed once, across calls and PARs, and adds up to the board's total", () => {
  const { fire, command } = workingFire();
  command.callMayday("Reyes");
  fire.wait(MINUTE);
  command.callMayday("Reyes", "Jo Moss");
  command.callMayday();
  fire.wait(MINUTE);
  command.startPar();
  command.answerPar("Rescue 84", ["Brandt"]);
  expect(
    everyoneMissing(command.board)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(["Cho", "J. Moss", "Reyes", "Unidentified"]);
  expect(command.board.counts.missing).toBe(4);
});

test("a side that is given after the floor is the crew's way in, and its clock runs on", () => {
  const { fire, command } = workingFire();
  send(command, "Rescue 84", "Basement");
  const { time_ms } = command.crew("Rescue 84").entry;
  fire.wait(MINUTE);
  command.record(enter(command.crew("Rescue 84").inside, "Side C"));
  command.record(enter(command.crew("Rescue 84").inside));
  expect(command.crew("Rescue 84").entry).toMatchObject({ side: "Side C", time_ms });
  command.callMayday("Cho");
  expect(command.board.openMaydays[0].victims[0].lastKnown.entry.side).toBe("Side C");
});
