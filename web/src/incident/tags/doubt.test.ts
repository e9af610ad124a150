import { describe, expect, test } from "vitest";
import { estimateAir } from "../air/estimate";
import { undo } from "../log/undo";
import { progress } from "../rescue/actions";
import { Fireground, HOUR, MINUTE, rostered, tags, workingFire } from "../testing";
import { APPS, asReleased } from "../testing/released";
import { assign, checkInPerson, enter, exit, leavers, regroup, release, split, stage } from "./actions";
import { mayBeInside } from "./view";

const out = (device, crew?: string) => exit(leavers(device.crew(crew)));
const atRisk = (device) => tags(mayBeInside(device.board));
const questions = (device) => device.titles.filter((title) => title.endsWith("?"));

describe.each(APPS)("an exit recorded by %s", (_, app) => {
  function wentBackIn(skew_ms = 0) {
    const scene = workingFire();
    scene.engine.readAir("Engine 42", 2000);
    scene.fire.wait(10 * MINUTE);
    scene.engine.exit("Engine 42");
    scene.fire.wait(3 * MINUTE);
    scene.engine.skew_ms = skew_ms;
    scene.engine.enter("Engine 42");
    scene.fire.wait(2 * MINUTE);
    return scene;
  }

  test("clears no entry that is timed after it", () => {
    const { command } = wentBackIn();
    command.record(app(out(command, "Engine 42")), { ago_ms: 5 * MINUTE });
    command.evacuate();
    expect(command.crew("Engine 42").inside).toHaveLength(3);
    expect(tags(command.board.evacuation.toLeave)).toContain("Lind");
    expect(questions(command)).toEqual([]);
  });

  test("clears no later entry whose clock is slow, if it is back-dated to before the last exit", () => {
    const { command } = wentBackIn(-8 * MINUTE);
    command.record(app(out(command, "Engine 42")), { ago_ms: 6 * MINUTE });
    expect(command.crew("Engine 42").inside).toHaveLength(3);
  });

  test("gives no air back when it ends an earlier stay than the one that goes on", () => {
    const { fire, command } = workingFire();
    command.readAir("Lind", 4500);
    fire.wait(10 * MINUTE);
    command.enter("Lind");
    command.record(app(exit([command.person("Lind")])), { ago_ms: 5 * MINUTE });
    expect(estimateAir(command.person("Lind"), fire.guideline.air, fire.now_ms)).toBeUndefined();
  });

  test("leaves a question if it is back-dated to before the PAR that found them short", () => {
    const { fire, command } = workingFire();
    fire.wait(10 * MINUTE);
    command.startPar();
    command.answerPar("Engine 42", ["Okafor", "Reyes"]);
    command.record(app(exit([command.person("Lind")])), { ago_ms: 5 * MINUTE });
    expect(questions(command)).toEqual(["Is Lind out?"]);
  });

  test.each([
    ["before", MINUTE, 0],
    ["after", 0, MINUTE],
  ])(
    "by the old officer, %s someone is moved to another crew inside, asks for them",
    (_, then_ms, first_ms) => {
      const { fire, command, engine } = workingFire();
      const move = () => command.record(app(regroup([command.person("Lind")], command.crew("Tower 42").id)));
      engine.goOffline();
      if (first_ms) move();
      fire.wait(first_ms);
      engine.record(app(out(engine)));
      fire.wait(then_ms);
      if (then_ms) move();
      engine.reconnect();

      expect(questions(command)).toEqual(["Is Lind out?"]);
      expect(atRisk(command)).toEqual(["Capt Hale", "J. Moss", "T. Moss", "Lind"]);
      command.tap("Confirm out");
      expect(atRisk(command)).not.toContain("Lind");
    },
  );

  test("by an officer who was moved away vouches for nobody who stayed", () => {
    const { fire, command, engine } = workingFire();
    engine.goOffline();
    command.record(app(split(command.board, command.crew("Engine 42"), [command.person("Okafor")], "b")));
    fire.wait(MINUTE);
    engine.record(app(out(engine)));
    engine.reconnect();
    expect(tags(command.crew("Engine 42").inDoubt)).toEqual(["Reyes", "Lind"]);
  });

  test("by the new officer brings out someone who was moved, with no question", () => {
    const { fire, command, tower } = workingFire();
    command.record(app(regroup([command.person("Lind")], command.crew("Tower 42").id)));
    fire.wait(MINUTE);
    tower.record(app(out(tower)));
    expect(atRisk(command)).toEqual(["Lt Okafor", "Reyes"]);
    expect(questions(command)).toEqual([]);
  });

  test("that waits offline while the crew is sent on the rescue asks whether it is out", () => {
    const { fire, command, tower } = workingFire();
    tower.goOffline().record(app(out(tower)));
    fire.wait(MINUTE);
    command.callMayday("Reyes");
    command.deploy("Tower 42");
    tower.reconnect();
    command.evacuate();
    expect(questions(command)).toContain("Is Tower 42 out?");
    expect(tags(command.board.evacuation.toLeave)).toContain("Capt Hale");
  });

  test("ends the doubt of a crew that was sent in and never marked inside", () => {
    const { fire, command, rit } = workingFire();
    command.assign("Rescue 84", { assignment: "Search", place: "Basement" });
    fire.wait(MINUTE);
    rit.record(app(out(rit)));
    expect(command.board.unsure).toBe(0);
  });
});

test("someone whose exit is in question keeps their time inside when the answer is no", () => {
  const { fire, command, engine } = workingFire();
  const { inside } = command.person("Lind");
  engine.goOffline();
  command.record(regroup([command.person("Lind")], command.crew("Tower 42").id));
  fire.wait(MINUTE);
  engine.exit("Engine 42");
  engine.reconnect();
  command.tap("No, inside");
  expect(command.person("Lind")).toMatchObject({ doubt: undefined, inside: { time_ms: inside.time_ms } });
});

test("a fast clock does not let an exit end an order that its author had not seen", () => {
  const { fire, command, tower } = workingFire();
  tower.goOffline().skew_ms = 10 * MINUTE;
  tower.exit("Tower 42");
  fire.wait(MINUTE);
  command.assign("Tower 42", { place: "Basement" });
  fire.wait(20 * MINUTE);
  tower.reconnect();
  expect(questions(command)).toEqual(["Is Tower 42 out?"]);
});

test("the first release can still bring out a crew whose entry a back-dated exit has spared", () => {
  const { fire, command } = workingFire();
  const [{ data }] = command.record(asReleased(out(command, "Engine 42")), { ago_ms: 5 * MINUTE });
  fire.wait(MINUTE);
  command.record([{ type: "people.exited", data: { people: data.people, clears: [] } }]);
  expect(command.crew("Engine 42").inside).toEqual([]);
});

test("giving credit for a rescue does not end a doubt raised since", () => {
  const { command } = workingFire();
  command.callMayday("Reyes");
  command.progress("Reyes", "out");
  command.record(regroup([command.person("Reyes")], command.crew("Tower 42").id));
  command.record(progress(command.mayday, command.victim(), "out", { self_rescue: true }));
  expect(atRisk(command)).toContain("Reyes");
});

describe("someone who was sent in and never marked inside", () => {
  function sentTo(place: string) {
    const { command } = new Fireground();
    command.checkIn("Engine 7", ["Lee Varga", "Noor Amin"]);
    command.checkIn("Tanker 7", ["Pia Quill"]);
    command.assign("Engine 7", { place });
    command.evacuate();
    return command;
  }

  test.each([
    ["a merge", (c) => c.record(regroup(c.crew("Engine 7").people, c.crew("Tanker 7").id))],
    [
      "a merge into a crew that is inside",
      (c) => [c.enter("Quill"), c.record(regroup(c.crew("Engine 7").people, c.crew("Tanker 7").id))],
    ],
    ["a newcomer", (c) => c.record(regroup([c.person("Quill")], c.crew("Engine 7").id))],
    ["a split", (c) => c.record(split(c.board, c.crew("Engine 7"), [c.person("Amin")], "b"))],
    ["an order to go outside", (c) => c.assign("Engine 7", { place: "Side A" })],
    ["rehab", (c) => c.record(stage(c.crew("Engine 7"), "rehab"))],
    ["another's entry", (c) => c.record(enter([c.person("Varga")]))],
    ["a release", (c) => c.record(release(c.board.people))],
    [
      "a release by the first release",
      (c) => {
        const { id, checkIns } = c.person("Amin");
        c.record([{ type: "people.released", data: { people: [id], clears: checkIns } }]);
      },
    ],
  ])("is still waited for after %s", (_, tap) => {
    const command = sentTo("Basement");
    tap(command);
    expect(tags(command.board.evacuation.toLeave)).toEqual(expect.arrayContaining(["Varga", "Amin"]));
  });

  test.each([
    ["Cockloft", 2],
    ["side a", 0],
    ["Staging", 0],
  ])("to a typed place, %s, makes %i who may be inside", (place, unsure) => {
    expect(sentTo(place).board.unsure).toBe(unsure);
  });

  test("is settled by one tap", () => {
    const command = sentTo("Basement");
    command.enter("Varga");
    expect(questions(command)).toEqual(["Has Amin gone in?"]);
    command.tap("No, outside");
    expect(atRisk(command)).toEqual(["Varga"]);
  });
});

test("a back-dated order does not replace the place of a newer one", () => {
  const { command } = workingFire();
  command.assign("Engine 42", { place: "Attic" });
  command.record(assign(command.crew("Engine 42"), { place: "Cockloft" }), { ago_ms: MINUTE / 2 });
  expect(command.person("Lind").place).toBe("Attic");
});

test("someone who is added to a crew inside may be inside", () => {
  const { command } = workingFire();
  command.record(checkInPerson(rostered("Pia Quill"), command.crew("Engine 42").id));
  expect(command.person("Quill").doubt).toMatchObject({ place: "Division 2" });
});

test("an ordinary fire, recorded from both ends, raises no question", () => {
  const { fire, command, engine, tower } = workingFire();
  for (const tap of [
    () => engine.assign("Engine 42", { place: "Attic" }),
    () => command.record(split(command.board, command.crew("Tower 42"), [command.person("Tam Moss")], "b")),
    () => engine.exit("Engine 42"),
    () => command.record(stage(command.crew("Engine 42"), "rehab")),
    () => command.record(regroup(command.crew("Tower 42 B").people, command.crew("Tower 42").id)),
    () => tower.exit("Tower 42"),
    () => command.record(release(command.board.people)),
  ]) {
    fire.wait(MINUTE);
    tap();
    expect(questions(command)).toEqual([]);
  }
  expect(command.board.people).toEqual([]);
});

test("a victim's Out from a fast clock does not end an order that it had not seen", () => {
  const { fire, command, engine } = workingFire();
  engine.goOffline().skew_ms = 50 * 1000;
  engine.callMayday("Reyes");
  engine.progress("Reyes", "out");
  fire.wait(30 * 1000);
  command.assign("Engine 42", { place: "Basement" });
  engine.reconnect();
  expect(atRisk(command)).toContain("Reyes");
});

test("a second Out from a phone that missed the first questions the entry between them", () => {
  const { fire, command, rit } = workingFire();
  command.callMayday("Reyes");
  rit.goOffline();
  command.progress("Reyes", "out");
  fire.wait(MINUTE);
  command.enter("Reyes");
  fire.wait(MINUTE);
  rit.progress("Reyes", "out");
  rit.reconnect();
  expect(questions(command)).toContain("Is Reyes out?");
});

describe("a move that the crew's Out had not seen asks for the one who moved", () => {
  test("though a fast clock has put it after the Out", () => {
    const { fire, command, engine } = workingFire();
    engine.goOffline().skew_ms = HOUR;
    engine.record(split(engine.board, engine.crew("Engine 42"), [engine.person("Lind")], "b"));
    fire.wait(MINUTE);
    command.exit("Engine 42");
    engine.offset_ms = -HOUR;
    engine.record([{ type: "clock.moved", data: { back_ms: HOUR, moves: "own" } }]);
    engine.reconnect();
    expect(questions(command)).toEqual(["Is Engine 42 B out?"]);
  });

  test("though it was of a seat, which the riding list gives to another", () => {
    const { fire, command } = workingFire();
    command.checkIn("Engine 7", 2);
    command.enter("Engine 7");
    const phone = fire.device("crew").goOffline();
    phone.record(regroup([phone.person("Seat 2")], phone.crew("Tower 42").id));
    fire.wait(MINUTE);
    command.checkIn("Engine 7", ["Lee Varga", "Noor Amin"]);
    command.exit("Varga");
    phone.reconnect();
    expect(atRisk(command)).toContain("Varga");
  });

  test("though another device had recorded it before they went in", () => {
    const { fire, command } = workingFire();
    command.checkIn("Engine 7", ["Lee Varga", "Noor Amin"]);
    const [phone, dispatch] = [fire.device("crew").goOffline(), fire.device("dispatch").goOffline()];
    for (const tap of [
      () => command.record(regroup([command.person("Amin")], command.crew("Rescue 84").id)),
      () => phone.enter("Engine 7"),
      () => dispatch.record(regroup([dispatch.person("Amin")], dispatch.crew("Rescue 84").id)),
      () => phone.exit("Engine 7"),
    ]) {
      fire.wait(MINUTE);
      tap();
    }
    for (const device of [phone, dispatch]) device.reconnect();
    expect(questions(command)).toEqual(["Is Amin out?"]);
  });
});

test("an Out by name asks for the seats, if the riding list is then taken back", () => {
  const { command } = new Fireground();
  command.checkIn("Engine 7", 2);
  command.enter("Engine 7");
  const [list] = command.checkIn("Engine 7", ["Lee Varga", "Noor Amin"]);
  command.exit("Engine 7");
  command.record(undo([list.id]));
  expect(command.crew("Engine 7").inside).toHaveLength(2);
  expect(questions(command)).toEqual(["Is Engine 7 out?"]);
});

test("two Outs that have each missed the other's move do not add up to one", () => {
  const { fire, command, engine, tower } = workingFire();
  command.assign("Rescue 84", { place: "Basement" });
  for (const phone of [engine, tower]) {
    phone.goOffline().record(regroup([phone.person("Cho")], phone.crew().id));
  }
  fire.wait(MINUTE);
  for (const phone of [engine, tower]) phone.record(out(phone));
  for (const phone of [engine, tower]) phone.reconnect();
  expect(atRisk(command)).toContain("Cho");
});
