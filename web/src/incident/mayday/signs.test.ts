import { describe, expect, test } from "vitest";
import { seeAlarm } from "../alerts/actions";
import { close } from "../lifecycle/actions";
import { loseVictim, moveVictim, progressEverywhere } from "../rescue/actions";
import { match, release } from "../tags/actions";
import { type Actor, MINUTE, SECOND, workingFire } from "../testing";
import * as firstRelease from "../testing/firstRelease";
import { end, link, mark, nameVictim, stillInTrouble, unlink } from "./actions";
import { reachOf } from "./delivery";
import { endedCallOf } from "./ended";
import { linkWarning, suggestedTwin } from "./suspects";

const callAgain = (device: Actor) => device.record(mark(device.mayday, "mayday.repeated"));
const sounds = (device: Actor) => device.alarms.map(({ sound }) => sound);

function reyesCalls() {
  const scene = workingFire();
  scene.engine.callMayday("Reyes");
  scene.command.acknowledge();
  scene.fire.wait(MINUTE);
  return scene;
}

describe.each([
  ["this release", end],
  ["the first release", firstRelease.end],
])("a Mayday that was ended on %s", (_, ending) => {
  test.each([
    ["calls again", callAgain],
    ["reports being trapped", (device) => device.report({ problem: "Trapped" })],
  ])("reopens and alarms when a caller who had no signal %s", (_, tap) => {
    const { fire, command, engine } = reyesCalls();
    engine.goOffline();
    command.record(ending(command.mayday, "canceled"));
    fire.wait(10 * SECOND);
    tap(engine);
    engine.reconnect();
    expect(sounds(command)).toEqual(["steady"]);
    expect(command.board.counts.missing).toBe(1);
    expect(reachOf(engine.mayday, true)).toBe("server");

    command.endMayday("canceled");
    expect(engine.board.openMaydays).toEqual([]);
  });

  test.each(["before", "after"])(
    "reopens for a Located that follows a mistaken Out, %s the ending",
    (when) => {
      const { fire, command, rit } = reyesCalls();
      const steps = [
        () => rit.progress("Reyes", "located"),
        () => command.record(ending(command.mayday, "resolved")),
      ];
      rit.goOffline();
      command.progress("Reyes", "out");
      for (const step of when === "before" ? steps : steps.toReversed()) {
        fire.wait(10 * SECOND);
        step();
      }
      rit.reconnect();
      expect(command.victim()).toMatchObject({ status: "located", person: { missing: true } });
      expect(sounds(command)).toEqual(["steady"]);
    },
  );

  test("stays quiet for what a phone with no signal tapped before the victim came out", () => {
    const { fire, command, engine, rit } = reyesCalls();
    callAgain(engine.goOffline());
    engine.report({ problem: "Trapped" });
    rit.goOffline().progress("Reyes", "located");
    fire.wait(MINUTE);
    command.progress("Reyes", "out");
    command.record(ending(command.mayday, "resolved"));
    for (const phone of [engine, rit]) phone.reconnect();
    expect(command.alarms).toEqual([]);
  });

  test("stays quiet when the RIT catches up afterwards with both Located and Out", () => {
    const { fire, command, rit } = reyesCalls();
    rit.goOffline();
    command.progress("Reyes", "out");
    command.record(ending(command.mayday, "resolved"));
    fire.wait(MINUTE);
    rit.progress("Reyes", "located");
    rit.progress("Reyes", "out");
    rit.reconnect();
    expect(command.alarms).toEqual([]);
  });

  test("stays quiet when its report is filled in afterwards", () => {
    const { fire, command, engine, dispatch } = reyesCalls();
    callAgain(engine);
    command.record(ending(command.mayday, "canceled"));
    fire.wait(MINUTE);
    for (const device of [command, engine, dispatch]) device.report({ problem: "Lost" });
    expect(command.alarms).toEqual([]);
  });
});

test("a cancellation does not answer a call that had not reached command, though it was made first", () => {
  const { fire, command, engine } = reyesCalls();
  callAgain(engine.goOffline());
  fire.wait(MINUTE);
  command.endMayday("canceled");
  engine.reconnect();
  expect(sounds(command)).toEqual(["steady"]);
});

test("an old log stays ended if its incident was closed after a repeat that the first release never showed", () => {
  const { fire, command, engine, tower } = reyesCalls();
  engine.goOffline();
  command.record(firstRelease.end(command.mayday, "canceled"));
  command.goOffline();
  fire.wait(SECOND);
  callAgain(engine);
  fire.wait(10 * MINUTE);
  for (const crew of ["Engine 42", "Tower 42"]) command.exit(crew);
  command.record(close(command.board));
  for (const device of [command, engine]) device.reconnect();
  expect(tower.alarms).toEqual([]);
  expect(tower.board.closed_ms).toBeDefined();
});

describe("a caller whose Mayday command calls off", () => {
  const told = (phone: Actor) =>
    endedCallOf(phone.board, { device: phone.id, crew: phone.crew().id }, phone.now_ms);

  test("is told, and undoes it with one tap if still in trouble", () => {
    const { command, engine, tower } = reyesCalls();
    command.endMayday("canceled");
    expect(told(tower)).toBeUndefined();
    engine.record(stillInTrouble(told(engine).mayday));
    expect(sounds(command)).toEqual(["steady"]);
  });

  test("is told of an ending too, while the crew is inside, until the phone answers", () => {
    const { command, engine } = reyesCalls();
    command.progress("Reyes", "out");
    command.endMayday();
    engine.record(seeAlarm(told(engine).ending.id, undefined));
    expect(told(engine)).toBeUndefined();
  });

  test("is not told of what they asked for", () => {
    const { command, engine } = reyesCalls();
    engine.record(mark(engine.mayday, "cancellation.requested"));
    command.endMayday("canceled");
    expect(told(engine)).toBeUndefined();
  });

  test("is not told the next day", () => {
    const { fire, command, engine } = reyesCalls();
    command.endMayday("canceled");
    fire.wait(24 * 60 * MINUTE);
    expect(told(engine)).toBeUndefined();
  });
});

test("a link that would take someone named for one of another call's unnamed is not suggested, and says so", () => {
  const { command } = reyesCalls();
  command.report({ count: "3" });
  command.callMayday("Hale");
  expect(suggestedTwin(command.board, command.mayday)).toBeUndefined();
  expect(linkWarning(...command.board.maydays)).toBe("1 unnamed will no longer be counted");
});

test("a caller who calls again has withdrawn the request to cancel", () => {
  const { command, engine } = reyesCalls();
  engine.record(mark(engine.mayday, "cancellation.requested"));
  callAgain(engine);
  expect(command.titles.join()).not.toContain("asks to cancel");
});

test.each([
  ["the first call", (calls) => calls.toReversed()],
  ["the second call", (calls) => calls],
])("an unnamed call that was wrongly linked, under %s, is open again once separated", (_, order) => {
  for (const first of [["Reyes"], []]) {
    const { command, engine, tower } = workingFire();
    engine.callMayday(...first);
    const [call] = tower.callMayday();
    command.record(link(...order(command.board.maydays)));
    command.record(progressEverywhere(command.board, command.victim(), "out"));
    command.endMayday();
    command.record(unlink(command.mayday));
    const second = command.board.maydays.find(({ id }) => id === call.id);
    expect(second).toMatchObject({ open: true, victims: [{ status: "missing" }] });
  }
});

test("a name given while two unnamed calls were wrongly linked identifies neither once they are separated", () => {
  const { command, engine, tower } = workingFire();
  engine.callMayday();
  tower.callMayday();
  command.record(link(...command.board.maydays));
  command.record(nameVictim(command.mayday, command.person("Reyes").id));
  command.record(unlink(command.mayday));
  expect(command.board.unnamed).toHaveLength(2);
  expect(command.person("Reyes").missing).toBe(true);
});

test.each([
  ["Attic", 1],
  ["Side A", 0],
])("a phone that moves a victim to %s after a mistaken Out leaves %i missing", (place, missing) => {
  const { fire, command, rit } = reyesCalls();
  rit.goOffline();
  command.progress("Reyes", "out");
  fire.wait(MINUTE);
  rit.record(moveVictim(rit.mayday, rit.victim(), place));
  rit.reconnect();
  expect(command.board.counts.missing).toBe(missing);
});

test("a back-dated Out does not answer a call that was made since", () => {
  const { fire, command, engine } = reyesCalls();
  fire.wait(5 * MINUTE);
  engine.callMayday("Reyes");
  command.record(progressEverywhere(command.board, command.victim(), "out"), { ago_ms: 2 * MINUTE });
  expect(command.board.maydays.map(({ victims }) => victims[0].status)).toEqual(["out", "missing"]);
});

describe("a call with no name that comes after a victim is out", () => {
  function secondCall() {
    const scene = reyesCalls();
    scene.command.progress("Reyes", "out");
    scene.fire.wait(MINUTE);
    scene.tower.callMayday();
    const [first, second] = scene.command.board.maydays;
    return { ...scene, first, second };
  }

  test.each([
    ["this release", link],
    ["the first release", firstRelease.link],
  ])("is neither out nor acknowledged by a link on %s", (_, linking) => {
    const { command, tower, first, second } = secondCall();
    command.record(linking(second, first));
    expect(command.board.counts.missing).toBe(1);
    expect(command.titles).not.toContain("Every victim is out");
    expect(reachOf(tower.mayday, true)).toBe("server");
  });

  test("is not suggested as the same, and a link says whom it would make missing", () => {
    const { command, first, second } = secondCall();
    expect(suggestedTwin(command.board, second)).toBeUndefined();
    expect(linkWarning(second, first)).toBe("Reyes will be missing again");
  });

  test("stays ended in an old log in which it was linked and ended", () => {
    const { fire, command, first, second } = secondCall();
    command.record(firstRelease.link(second, first));
    fire.wait(MINUTE);
    command.record(firstRelease.end(command.mayday, "resolved"));
    expect(command.mayday).toMatchObject({ open: false, victims: [{ status: "out" }] });
  });
});

test("command's move of a victim to a typed place contradicts an Out that it had not seen, and no other", () => {
  const { fire, command, rit } = reyesCalls();
  rit.goOffline().progress("Reyes", "out");
  fire.wait(MINUTE);
  command.record(moveVictim(command.mayday, command.victim(), "Cockloft"));
  rit.reconnect();
  expect(command.board.counts.missing).toBe(1);

  command.progress("Reyes", "out");
  fire.wait(MINUTE);
  rit.record(moveVictim(rit.mayday, rit.victim(), "Ambulance"));
  expect(command.board.counts.missing).toBe(0);
});

test("a link does not carry an Out past a call that was made again since", () => {
  const { fire, command, engine } = workingFire();
  command.callMayday();
  engine.callMayday();
  const [first, second] = command.board.maydays;
  fire.wait(MINUTE);
  command.record(progressEverywhere(command.board, first.victims[0], "out"));
  fire.wait(MINUTE);
  engine.record(mark(second, "mayday.repeated"));
  command.record(link(command.board.maydays[1], command.board.maydays[0]));
  expect(command.board.counts.missing).toBe(1);
});

test("releasing someone who is inside does not settle a name that a second tap took off", () => {
  const { command, engine } = reyesCalls();
  command.record(firstRelease.tapNameOff(command.mayday, command.person("Reyes").id));
  engine.record(release(engine.crew().people));
  expect(command.person("Reyes").missing).toBe(true);
});

test("taking back a wrong match reopens a Mayday that was ended on the other person's Out", () => {
  const { command } = reyesCalls();
  const mistake = command.record(match(command.person("Reyes").id, command.person("Lind").id));
  command.progress("Lind", "out");
  command.endMayday();
  command.undo(mistake);
  expect(command.mayday.open).toBe(true);
  expect(command.person("Reyes").missing).toBe(true);
});

test("a move contradicts its own device's Out, if the victim was shown as lost again at the time", () => {
  const { fire, command, rit } = reyesCalls();
  command.progress("Reyes", "out");
  const lost = rit.record(loseVictim(rit.mayday, rit.victim()));
  fire.wait(MINUTE);
  command.record(moveVictim(command.mayday, command.victim(), "Attic"));
  rit.undo(lost);
  expect(command.person("Reyes").missing).toBe(true);
});

test("a link does not carry an Out past the other call's unnamed victim, who has been located since", () => {
  const { fire, command } = reyesCalls();
  command.callMayday();
  const [first, second] = command.board.maydays;
  fire.wait(MINUTE);
  command.record(progressEverywhere(command.board, first.victims[0], "out"));
  fire.wait(MINUTE);
  command.record(progressEverywhere(command.board, second.victims[0], "located"));
  command.record(link(command.board.maydays[1], command.board.maydays[0]));
  expect(command.mayday.victims).toMatchObject([{ status: "located" }]);
  command.progress("Reyes", "out");
  expect(command.board.counts.missing).toBe(0);
});

test("a back-dated Out does not answer a second tap on the victim's name that was made since", () => {
  const { fire, command, rit } = reyesCalls();
  fire.wait(5 * MINUTE);
  rit.record(nameVictim(rit.mayday, rit.person("Reyes").id));
  command.record(progressEverywhere(command.board, command.victim(), "out"), { ago_ms: 2 * MINUTE });
  expect(command.person("Reyes").missing).toBe(true);
});
