import { describe, expect, test } from "vitest";
import { reopenMayday } from "../mayday/actions";
import { exit, stage } from "../tags/actions";
import { GUIDELINES, MINUTE, tags, workingFire } from "../testing";
import { comingOut, confirm, lift, soundHorn } from "./actions";
import { type Horn, paceAt } from "./horn";

/** Listens to a horn ten times a second: # is sound. */
function listen(horn: Horn): string {
  let heard = "";
  for (let ms = 0; paceAt(horn, ms); ms += 100) heard += paceAt(horn, ms)?.sounding ? "#" : ".";
  return heard;
}

test("a crew that was sent in and never marked inside is still to come out, until it is marked out", () => {
  const { command } = workingFire();
  const toLeave = () =>
    command.board.evacuation.toLeave.filter(({ crew }) => crew === command.crew("Engine 7").id);
  command.checkIn("Engine 7", 3);
  command.assign("Engine 7", { place: "Division 2" });

  command.evacuate();
  expect(toLeave()).toHaveLength(3);
  command.assign("Engine 7", { place: "Side A" });
  command.record(stage(command.crew("Engine 7"), "rehab"));
  expect(toLeave()).toHaveLength(3);

  command.record(exit(comingOut(command.board, command.crew("Engine 7"))));
  expect(toLeave()).toEqual([]);
});

test("a crew whose order to go in was changed may have gone, and is waited for until one tap says not", () => {
  const { command } = workingFire();
  command.checkIn("Engine 7", 3);
  command.assign("Engine 7", { place: "Division 2" });
  command.assign("Engine 7", { place: "Side A" });

  command.evacuate();

  expect(command.crew("Engine 7").inDoubt).toHaveLength(3);
  command.tap("No, outside");
  expect(command.crew("Engine 7").inDoubt).toEqual([]);
});

test("one who comes out of a crew that was never marked inside vouches for nobody else", () => {
  const { command } = workingFire();
  command.checkIn("Engine 7", ["Lee Varga", "Noor Amin"]);
  command.assign("Engine 7", { place: "Division 2" });

  command.exit("Varga");

  expect(tags(command.crew("Engine 7").inDoubt)).toEqual(["Amin"]);
});

test("a driver who is said to have stayed out is not waited for", () => {
  const { command } = workingFire();
  command.checkIn("Engine 7", ["Lee Varga", "Noor Amin"]);
  command.assign("Engine 7", { place: "Division 2" });
  command.enter("Varga");
  command.tap("No, outside");
  command.evacuate();

  command.exit("Varga");

  expect(command.crew("Engine 7").inDoubt).toEqual([]);
});

test("the victim of a reopened Mayday is still to come out", () => {
  const { command } = workingFire();
  command.callMayday("Reyes");
  command.progress("Reyes", "out");
  command.endMayday();

  command.record(reopenMayday(command.mayday));
  command.evacuate();

  expect(tags(command.board.evacuation.toLeave)).toContain("Reyes");
});

describe("the horn", () => {
  test("under shenandoah is paced as 3 blasts, 3 times", () => {
    const { command, tower } = workingFire("shenandoah");
    command.evacuate();
    const rounds = listen(tower.board.horn.horn).split(".".repeat(30));
    expect(rounds).toEqual(Array(3).fill("##########.....##########.....##########"));
  });

  test("under New Jersey's rule is ten seconds of blasts and ten of silence, 50 seconds in all", () => {
    const heard = listen(GUIDELINES["new-jersey"].horns[0]);
    expect(heard).toHaveLength(500);
    expect(heard.split(".".repeat(100)).map((round) => round.length)).toEqual([100, 100, 100]);
  });

  test.each([
    [-500, { round: 1, blast: 1, sounding: true, left_ms: 1000 }],
    [1000, { round: 1, blast: 1, sounding: false, left_ms: 500 }],
    [4000, { round: 1, blast: 3, sounding: false, left_ms: 3000 }],
    [8700, { round: 2, blast: 2, sounding: true, left_ms: 800 }],
    [18_000, undefined],
  ])("can be joined %i ms after its start", (elapsed_ms, pace) => {
    expect(paceAt(GUIDELINES.standard.horns[0], elapsed_ms)).toEqual(pace);
  });

  test("can sound another named signal, which orders no evacuation", () => {
    const { command } = workingFire("new-jersey");
    command.record(soundHorn("All quiet"));
    expect(listen(command.board.horn.horn)).toBe("#".repeat(30));
    expect(command.board.evacuation).toBeUndefined();
  });
});

describe("an evacuation", () => {
  test("that a crew has confirmed still has that crew inside", () => {
    const { command, tower } = workingFire();
    command.evacuate();
    tower.record(confirm(tower.board.evacuation, tower.crew().id));
    expect(command.board.evacuation.toLeave).toHaveLength(6);
    expect(tower.alarms).toMatchObject([{ kind: "evacuation", sound: "none" }]);
  });

  test.each([
    ["stays", ["Reyes"]],
    ["leaves", ["Reyes", "Lt Brandt", "Cho"]],
  ])("in a rescue has command say that the RIT %s, and the RIT leaves until then", (rit, toLeave) => {
    const { command, rit: leader } = workingFire();
    command.callMayday("Reyes");
    command.acknowledge();
    command.deploy("Rescue 84");
    command.evacuate();
    for (const crew of ["Engine 42", "Tower 42"]) command.exit(crew);
    expect(command.board.evacuation.toLeave).toHaveLength(3);
    expect(command.titles[0]).toBe("Does the RIT stay or leave?");
    command.tap(`RIT ${rit}`);
    expect(leader.board.evacuation.rit).toBe(rit);
    expect(tags(leader.board.evacuation.toLeave)).toEqual(toLeave);
  });

  test("does not say that a RIT went back in when the Mayday for which it was told to stay ends", () => {
    const { command } = workingFire();
    command.callMayday("Reyes");
    command.evacuate();
    command.deploy("Rescue 84");
    command.tap("RIT stays");
    command.progress("Reyes", "out");
    command.endMayday();
    expect(command.board.evacuation.reentered).toEqual([]);
    expect(tags(command.board.evacuation.toLeave)).toContain("Cho");

    command.exit("Cho");
    command.enter("Cho");
    expect(tags(command.board.evacuation.reentered)).toEqual(["Cho"]);
  });

  test("that is ordered again voids the RIT's leave to stay", () => {
    const { command } = workingFire();
    command.callMayday("Reyes");
    command.deploy("Rescue 84");
    command.evacuate();
    command.tap("RIT stays");
    command.evacuate();
    expect(command.board.evacuation.toLeave).toHaveLength(8);
  });

  test("is not undone, and is lifted only by someone who has seen each order", () => {
    const { fire, command, tower } = workingFire();
    tower.goOffline().evacuate();
    fire.wait(MINUTE);
    command.undo(command.evacuate());
    command.record(lift(command.board.evacuation));
    tower.reconnect();
    expect(command.board.evacuation.ordered_by).toBe("Tower 42");
    command.record(lift(command.board.evacuation));
    expect(tower.board.evacuation).toBeUndefined();
  });
});
