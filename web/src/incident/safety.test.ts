/**
 * The ten safety rules, as far as the board holds them. safety.property.test.ts tries the first four on
 * stories drawn by lot. The ninth, that nothing unsent is ever deleted, is held and tested in ../sync.
 */
import { describe, expect, test } from "vitest";
import { seeAlarm } from "./alerts/actions";
import { fold } from "./fold";
import { close } from "./lifecycle/actions";
import { declare, mark, nameVictim, reopenMayday } from "./mayday/actions";
import { reachOf } from "./mayday/delivery";
import { abandonPar } from "./par/actions";
import { found } from "./rescue/actions";
import { checkInPerson, exit } from "./tags/actions";
import { CREWS, HOUR, MINUTE, rostered, tags, workingFire, YEAR } from "./testing";
import { contents } from "./testing/stories";
import { caveats } from "./timeline/describe";

describe("1. same events, same board", () => {
  test("a log read backwards and twice gives the board that the devices show", () => {
    const { fire, command, engine } = workingFire();
    engine.goOffline().callMayday("Reyes");
    command.exit("Engine 42");
    engine.reconnect();
    const log = command.events();
    expect(contents(fold([...log, ...log].reverse(), fire.incident))).toBe(contents(engine.board));
  });
});

describe("2. bad news wins until someone who has seen it clears it", () => {
  test("an exit does not clear an entry that its author had not seen", () => {
    const { fire, command, engine } = workingFire();
    engine.goOffline().exit("Engine 42");
    engine.enter("Engine 42");
    fire.wait(MINUTE);
    command.exit("Engine 42");
    engine.reconnect();
    expect(command.crew("Engine 42").inside).toHaveLength(3);
  });

  test("an entry that arrives late, timed before an exit, counts as inside until one tap confirms", () => {
    const { fire, command, rit } = workingFire();
    rit.goOffline().enter("Cho");
    fire.wait(MINUTE);
    command.exit("Cho");
    rit.reconnect();
    expect(command.person("Cho").inside).toBeDefined();
    expect(command.titles).toContain("Is Cho out?");
    command.tap("Confirm out");
    expect(command.person("Cho").inside).toBeUndefined();
  });

  test("a PAR answer does not clear a short answer that its author had not seen", () => {
    const { fire, command, tower } = workingFire();
    command.startPar();
    tower.goOffline().answerPar("Tower 42", ["Hale", "Jo Moss"]);
    fire.wait(MINUTE);
    for (const crew of CREWS) command.answerPar(crew);
    tower.reconnect();
    expect(tags(command.parRow("Tower 42").missing)).toEqual(["T. Moss"]);
  });

  test("a cancellation does not clear a victim whom its author had not heard of", () => {
    const { fire, command, engine } = workingFire();
    engine.callMayday("Reyes");
    engine.goOffline().record(nameVictim(engine.mayday, engine.person("Lind").id));
    fire.wait(MINUTE);
    command.endMayday("canceled");
    engine.reconnect();
    expect(command.mayday.open).toBe(true);
    expect(command.person("Lind").missing).toBe(true);
  });

  test("undoing one entry leaves the one that another device recorded", () => {
    const { command, rit } = workingFire();
    rit.goOffline().enter("Rescue 84");
    command.undo(command.enter("Rescue 84"));
    rit.reconnect();
    expect(command.crew("Rescue 84").inside).toHaveLength(2);
  });
});

describe.each([
  ["three hours fast", 3 * HOUR],
  ["three hours slow", -3 * HOUR],
  ["ten years fast", 10 * YEAR],
  ["ten years slow", -10 * YEAR],
])("3. no clock can hide danger: with a clock %s", (_, skew_ms) => {
  test("an entry stands against an earlier exit, and can be corrected by anyone", () => {
    const { command, engine } = workingFire();
    engine.skew_ms = skew_ms;
    command.exit("Engine 42");
    engine.enter("Engine 42");
    expect(command.crew("Engine 42").inside).toHaveLength(3);
    command.exit("Engine 42");
    expect(engine.crew("Engine 42").inside).toEqual([]);
  });

  test("an event made after seeing another sorts after it", () => {
    const { command, engine } = workingFire();
    engine.skew_ms = skew_ms;
    engine.assign("Engine 42", { place: "Roof" });
    command.assign("Engine 42", { place: "Attic" });
    expect(engine.crew().place).toBe("Attic");
    engine.assign("Engine 42", { place: "Basement" });
    expect(command.crew("Engine 42").place).toBe("Basement");
  });

  test("a Mayday gets the right time, and is flagged", () => {
    const { fire, command, engine } = workingFire();
    engine.skew_ms = skew_ms;
    engine.callMayday();
    expect(command.mayday.time_ms).toBe(fire.now_ms);
    expect(command.mayday.declarations.flatMap(caveats)).toEqual(["device clock was wrong"]);
  });
});

describe("4. silence is never safe", () => {
  test("a PAR covers everyone checked in: RIT, drivers, command and those with no assignment", () => {
    const { command } = workingFire();
    command.record(checkInPerson(rostered("Chief Noor Adler")));
    command.checkIn("Tanker 7", 1);
    command.startPar();
    const waiting = command.board.par?.rows.flatMap((row) => row.waiting);
    expect(waiting).toHaveLength(10);
    expect(tags(waiting)).toEqual(expect.arrayContaining(["Cho", "Chief Adler", "Seat 1"]));
  });

  test("one tap answers for one crew, and no wait answers for the others", () => {
    const { fire, command } = workingFire();
    command.startPar();
    command.answerPar("Engine 42");
    fire.wait(HOUR);
    expect(command.board.par).toMatchObject({ accounted: 3, total: 8 });
  });

  test("a short or abandoned PAR never reads as complete", () => {
    const { command } = workingFire();
    command.startPar();
    command.record(abandonPar(command.board));
    command.startPar();
    command.answerPar("Engine 42", ["Okafor", "Lind"]);
    for (const crew of CREWS) command.answerPar(crew);
    command.startPar();
    expect(command.board.pars.map(({ result }) => result?.outcome)).toEqual([
      "abandoned",
      "short",
      undefined,
    ]);
  });
});

describe("5. MAYDAY is one tap", () => {
  const call = { id: "call", type: "mayday.declared", at: "2031-03-04T02:00:00Z", device: "phone", data: {} };

  test("a call needs no field, role, crew or opened incident", () => {
    expect(fold([call]).openMaydays).toMatchObject([
      { victims: [{ name: "Unidentified", status: "missing" }] },
    ]);
  });

  test("a call that is recorded twice is one Mayday", () => {
    const { command, engine } = workingFire();
    engine.record(declare("call"));
    engine.record(declare("call"));
    expect(command.board.maydays).toHaveLength(1);
  });
});

describe("6. only a person ends a Mayday", () => {
  test("neither time, an exit, an undo, a closing nor the rescue itself ends it", () => {
    const { fire, command, engine } = workingFire();
    const [call] = engine.callMayday("Reyes");
    fire.wait(YEAR);
    command.record(exit(command.board.people));
    command.undo([call]);
    command.progress("Reyes", "out");
    command.record(close(command.board));
    expect(command.mayday.open).toBe(true);
    expect(command.board.closed_ms).toBeUndefined();
  });

  test("located and being removed are not out", () => {
    const { command, engine } = workingFire();
    engine.callMayday("Reyes");
    for (const status of ["located", "removing"] as const) {
      command.progress("Reyes", status);
      expect(command.victim()).toMatchObject({
        status,
        person: { missing: true, inside: expect.anything() },
      });
      expect(command.titles).not.toContain("Every victim is out");
    }
  });

  test("finding someone else never closes an unidentified call", () => {
    const { fire, command } = workingFire();
    command.callMayday();
    const finding = { person: command.person("Lind").id, isTheCaller: false, state: "out", by: {} };
    command.record(found(command.board, command.mayday, finding, fire.newId()));
    expect(command.victim("Unidentified").status).toBe("missing");
  });

  test("reopening keeps the first clock", () => {
    const { fire, command } = workingFire();
    const called_ms = fire.now_ms;
    command.callMayday("Reyes");
    command.endMayday("canceled");
    fire.wait(5 * MINUTE);
    command.record(reopenMayday(command.mayday));
    expect(command.mayday).toMatchObject({ open: true, acknowledged: false, time_ms: called_ms });
  });

  test.each([
    ["Mayday", (phone) => phone.callMayday()],
    ["entry", (phone) => phone.enter("Cho")],
  ])("a %s that the closer had not seen reopens a closed incident", (_, tap) => {
    const { fire, command, rit } = workingFire();
    tap(rit.goOffline());
    fire.wait(MINUTE);
    command.record(close(command.board));
    expect(command.board.closed_ms).toBeDefined();
    rit.reconnect();
    expect(command.board.closed_ms).toBeUndefined();
  });
});

describe("7. delivery is told truthfully", () => {
  test("a call is saved here, reaches the server, is seen by command and is acknowledged, in turn", () => {
    const { command, engine } = workingFire();
    engine.callMayday();
    expect(reachOf(engine.mayday, false)).toBe("this_device");
    expect(reachOf(engine.mayday, true)).toBe("server");
    command.record(seeAlarm(command.mayday.id, undefined));
    expect(reachOf(engine.mayday, true)).toBe("seen");
    command.acknowledge();
    expect(reachOf(engine.mayday, true)).toBe("acknowledged");
  });

  test("neither another crew's screen nor an answer by radio counts as reaching command", () => {
    const { engine, rit } = workingFire();
    engine.callMayday();
    rit.record(seeAlarm(rit.mayday.id, rit.crew().id));
    engine.record(mark(engine.mayday, "mayday.answered"));
    expect(reachOf(engine.mayday, true)).toBe("server");
  });

  test("a receipt for the first call says nothing of its reopening, even one that comes late", () => {
    const { fire, command, engine } = workingFire();
    engine.callMayday();
    command.goOffline();
    engine.endMayday("canceled");
    engine.record(reopenMayday(engine.mayday));
    fire.wait(MINUTE);
    command.record(seeAlarm(command.mayday.id, undefined));
    command.reconnect();
    expect(reachOf(engine.mayday, true)).toBe("server");
  });
});

describe("8. warn, never block", () => {
  test("any role may record for anyone, also back-dated, and the log says who did", () => {
    const { fire, command, dispatch } = workingFire();
    dispatch.record(exit(dispatch.crew("Tower 42").people), { ago_ms: MINUTE / 2 });
    expect(command.crew("Tower 42").inside).toEqual([]);
    const line = command.board.timeline.at(-1);
    expect(line).toMatchObject({ author: "Dispatch", role: "dispatch", time_ms: fire.now_ms - MINUTE / 2 });
    expect(caveats(line)).toEqual(["entered later"]);
  });

  test("an entry during an evacuation is recorded, and warned of", () => {
    const { command, rit } = workingFire();
    command.evacuate();
    rit.enter("Cho");
    expect(command.person("Cho").inside).toBeDefined();
    expect(command.titles[0]).toBe("Cho went in during the evacuation");
  });
});

describe("10. old news raises no false alarm", () => {
  test("catching up on a Mayday that has ended sounds nothing, in any view", () => {
    const { command, engine, tower, rit, dispatch } = workingFire();
    for (const device of [tower, rit, dispatch]) device.goOffline();
    engine.callMayday("Reyes");
    command.progress("Reyes", "out");
    command.endMayday();
    for (const device of [tower, rit, dispatch]) device.reconnect();
    expect([command, tower, rit, dispatch].flatMap(({ alarms }) => alarms)).toEqual([]);
  });

  test("catching up on one that is still open does", () => {
    const { fire, command, engine } = workingFire();
    engine.goOffline().callMayday();
    fire.wait(HOUR);
    engine.reconnect();
    expect(command.alarms).toMatchObject([{ kind: "mayday", sound: "steady", silence: "never" }]);
  });
});
