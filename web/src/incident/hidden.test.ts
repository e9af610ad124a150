// Ways in which a wrong clock, a stale tap or a change of work could hide someone. Each crosses several topics.

import { describe, expect, test } from "vitest";
import { amend } from "./evacuation/actions";
import { close, note } from "./lifecycle/actions";
import { mark } from "./mayday/actions";
import { progress } from "./rescue/actions";
import { regroup, release } from "./tags/actions";
import { type Actor, MINUTE, SECOND, tags, workingFire, YEAR } from "./testing";
import * as firstRelease from "./testing/firstRelease";

const callAgain = (phone: Actor) => phone.record(mark(phone.mayday, "mayday.repeated"));
const sounding = ({ alarms }: Actor) =>
  alarms.filter(({ sound }) => sound !== "none").map(({ kind }) => kind);

function mayday() {
  const scene = workingFire();
  scene.engine.callMayday("Reyes");
  scene.command.acknowledge();
  scene.fire.wait(MINUTE);
  return scene;
}

describe("a call that is repeated after a mistaken Out is heard", () => {
  test.each([10 * MINUTE, YEAR])("though a third phone's clock is %i ms fast", (skew_ms) => {
    const { fire, command, engine, tower } = mayday();
    tower.skew_ms = skew_ms;
    tower.record(note("Ladder to side C"));
    engine.goOffline();
    command.deploy("Rescue 84");
    command.progress("Reyes", "out");
    command.endMayday();
    fire.wait(MINUTE);
    callAgain(engine);
    engine.reconnect();
    expect(command.person("Reyes").missing).toBe(true);
    expect(sounding(command)).toEqual(["mayday"]);
  });

  test.each([YEAR, -YEAR])("though the Out comes late from a clock that is %i ms off", (skew_ms) => {
    const { fire, command, engine, rit } = mayday();
    rit.goOffline().skew_ms = skew_ms;
    rit.progress("Reyes", "out");
    fire.wait(2 * MINUTE);
    callAgain(engine);
    fire.wait(2 * MINUTE);
    rit.reconnect();
    expect(command.person("Reyes").missing).toBe(true);

    command.progress("Reyes", "out");
    expect(command.person("Reyes").missing).toBe(false);
  });
});

test("an old log stays ended, though its Out came from a wrong clock after a repeated call", () => {
  const { fire, command, engine, rit } = mayday();
  const [repeat] = callAgain(engine);
  fire.wait(MINUTE);
  rit.skew_ms = YEAR;
  const victim = rit.victim();
  const marks = victim.marks.filter((id) => id !== repeat.id);
  rit.record(progress(rit.mayday, { ...victim, marks }, "out"));
  command.record(firstRelease.end(command.mayday, "resolved"));
  expect(command.mayday).toMatchObject({ open: false, victims: [{ status: "out" }] });
});

test.each([
  ["a closing", (command: Actor) => close(command.board)],
  ["a release", (command: Actor) => release(command.crew("Engine 42").people)],
])("%s does not answer a call that was repeated after the first release's cancellation", (_, tap) => {
  const { fire, command, engine, dispatch } = mayday();
  engine.goOffline();
  dispatch.record(firstRelease.end(dispatch.mayday, "canceled"));
  fire.wait(MINUTE);
  callAgain(engine);
  fire.wait(MINUTE);
  command.record(tap(command));
  engine.reconnect();
  expect(sounding(command)).toEqual(["mayday"]);
});

describe("a victim who was not marked inside", () => {
  function choCalls() {
    const scene = workingFire();
    scene.command.callMayday("Cho");
    scene.fire.wait(SECOND);
    return scene;
  }

  test("may be inside once the Mayday is canceled, and an evacuation waits for them", () => {
    const { command } = choCalls();
    command.endMayday("canceled");
    command.evacuate();
    expect(tags(command.board.evacuation.toLeave)).toContain("Cho");
    command.tap("Confirm out");
    expect(command.board.unsure).toBe(0);
  });

  test("raises no question if they have been marked out since the call", () => {
    const { command } = choCalls();
    command.exit("Cho");
    command.endMayday("canceled");
    expect(command.board.unsure).toBe(0);
  });

  test("raises none in an old log", () => {
    const { command } = choCalls();
    command.record(firstRelease.end(command.mayday, "canceled"));
    expect(command.board.unsure).toBe(0);
  });
});

describe("an evacuation", () => {
  test.each([
    [
      "has been given other work",
      (command: Actor) => command.assign("Rescue 84", { assignment: "Fire attack" }),
    ],
    [
      "has joined another crew",
      (command: Actor) => command.record(regroup([command.person("Cho")], command.crew("Tower 42").id)),
    ],
    ["is in trouble too", (command: Actor) => command.callMayday("Cho")],
  ])("in which the RIT stays waits for a rescuer who %s", (_, change) => {
    const { command } = mayday();
    command.deploy("Rescue 84");
    command.evacuate();
    command.record(amend(command.board.evacuation, { rit: "stays" }));
    expect(tags(command.board.evacuation.toLeave)).not.toContain("Cho");
    change(command);
    expect(tags(command.board.evacuation.toLeave)).toContain("Cho");
  });

  test("does not take 'No, inside' for going back in", () => {
    const { fire, command, engine } = workingFire();
    engine.goOffline();
    command.assign("Engine 42", { place: "Basement" });
    fire.wait(SECOND);
    engine.exit("Engine 42");
    engine.reconnect();
    command.evacuate();
    command.tap("No, inside");
    expect(sounding(command)).toEqual([]);
    expect(tags(command.board.evacuation.toLeave)).toContain("Reyes");
  });
});
