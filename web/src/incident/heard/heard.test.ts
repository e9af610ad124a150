// The finer points of where a device is and what it sounds. app/heard.property.test.ts tries every state.

import { describe, expect, test } from "vitest";
import { raiseAlert, seeAlarm } from "../alerts/actions";
import { amend, lift } from "../evacuation/actions";
import { close, open } from "../lifecycle/actions";
import { mark } from "../mayday/actions";
import { reported } from "../mayday/view";
import { Fireground, HOUR, MINUTE, SECOND, workingFire, YEAR } from "../testing";
import { alarmsFor } from "./alarms";
import { chimesFor } from "./chimes";
import { isLive } from "./live";
import { routeCall } from "./routing";
import { carryOver, claim, maySendBack, sendBack } from "./transfer";
import { repeatMisdatedCalls, workspaceToSave } from "./upkeep";
import { incidentsUnderWay, whereabouts } from "./whereabouts";

const MAYDAY = { kind: "mayday" };

/** By default the device was left where it is, in its role, a moment ago. */
function situation(device, workspace = {}, commanded = []) {
  const { id, now_ms, incident, role, boards } = device;
  const receivedMs = (fact) =>
    Date.parse(device.events(fact.incident).find(({ id }) => id === fact.id).received_at);
  const left = workspace && { incident, role, since_ms: now_ms, ...workspace };
  return {
    device: id,
    now_ms,
    boards: boards.all,
    commanded: new Set(commanded),
    workspace: left ?? {},
    receivedMs,
  };
}

const sounds = (at) => alarmsFor(at).map(({ kind, sound }) => `${kind} ${sound}`);

function anotherFire(fire, name, drill = false) {
  const command = fire.device("command");
  command.incident = fire.newId();
  command.record(open(fire.guideline, { name }, drill));
  return command;
}

function write(device, entries) {
  for (const { drafts, incident, happened_ms = device.now_ms } of entries) {
    device.record(drafts, { incident, ago_ms: device.now_ms - happened_ms });
  }
}

describe("a fire is live", () => {
  test("for two hours after a tap, or while its command is connected", () => {
    const { fire, command } = workingFire();
    fire.wait(2 * HOUR);
    expect(isLive(command.board, new Set(), fire.now_ms - 2 * MINUTE)).toBe(true);
    expect(isLive(command.board, new Set(), fire.now_ms)).toBe(false);
    expect(isLive(command.board, new Set([fire.incident]), fire.now_ms)).toBe(true);
  });

  test("by taps alone, and not by a receipt", () => {
    const { fire, command, engine } = workingFire();
    const [order] = command.evacuate();
    fire.wait(3 * HOUR);
    engine.record(seeAlarm(order.id, undefined));
    expect(incidentsUnderWay(situation(engine, null))).toEqual([]);
  });

  test("for a lone commander through a long lull, but not for a tablet that has slept through it", () => {
    const { fire, command } = workingFire();
    let workspace = { since_ms: fire.now_ms, live_ms: fire.now_ms };
    for (let hours = 0; hours < 5; hours++) {
      fire.wait(HOUR);
      workspace = workspaceToSave(situation(command, workspace));
    }
    expect(whereabouts(situation(command, workspace)).working).toBe(fire.incident);
    fire.wait(3 * HOUR);
    expect(whereabouts(situation(command, workspace)).shown).toMatchObject({ role: undefined });
  });
});

describe("a phone", () => {
  function leftWithEngine42(wait_ms) {
    const scene = workingFire();
    const { fire, engine } = scene;
    const riders = engine.crew().people.map(({ name }) => name);
    const left = { crew: engine.crew().id, riders, since_ms: fire.now_ms, live_ms: fire.now_ms };
    fire.wait(wait_ms);
    return { ...scene, left, today: anotherFire(fire, "9 Quarry Road") };
  }

  test("follows its crew to a newer fire, though the old one is still live", () => {
    const { engine, left, today } = leftWithEngine42(HOUR);
    today.checkIn("Engine 42", ["Ari Lind", "Mo Diaz"]);
    expect(routeCall(situation(engine, left), MAYDAY)).toMatchObject({
      workspace: { incident: today.incident },
      crew: left.crew,
    });
  });

  test("does not follow its unit when another shift rides it", () => {
    const { engine, left, today } = leftWithEngine42(24 * HOUR);
    today.checkIn("Engine 42", ["Mo Diaz"]);
    const route = routeCall(situation(engine, left), MAYDAY);
    expect(route).toMatchObject({ workspace: { incident: today.incident }, crew: undefined, unjoined: true });
    expect(route.workspace.crew).toBeUndefined();
  });

  test("stays with its crew inside a commanded fire, and hears an evacuation of either", () => {
    const { fire, engine, left, today } = leftWithEngine42(MINUTE);
    today.checkIn("Engine 42", 3);
    today.evacuate();
    const at = situation(engine, left, [fire.incident]);
    expect(whereabouts(at).working).toBe(fire.incident);
    expect(sounds(at)).toEqual(["evacuation brief"]);
  });

  test("is not brought back to last week's fire by another phone's stray call there", () => {
    const { engine, tower, left, today } = leftWithEngine42(7 * 24 * HOUR);
    tower.callMayday();
    const route = routeCall(situation(engine, left), MAYDAY);
    expect(route).toMatchObject({ workspace: { incident: today.incident }, crew: undefined });
  });

  test("as the first release left it, is at its fire only while that is live", () => {
    const { fire, engine } = workingFire();
    const released = { crew: engine.crew().id, since_ms: undefined };
    expect(whereabouts(situation(engine, released)).working).toBe(fire.incident);
    fire.wait(3 * HOUR);
    expect(whereabouts(situation(engine, released)).shown.incident).toBeUndefined();
  });

  test("calls into the one real fire, though an earlier pocket call has an incident of its own", () => {
    const { fire, engine, tower } = workingFire();
    tower.incident = fire.newId();
    tower.record(open(fire.guideline));
    tower.callMayday();
    expect(routeCall(situation(engine, null), MAYDAY).workspace.incident).toBe(fire.incident);
  });

  test("sends no call for police to a fire that it has not joined, nor into a forgotten drill", () => {
    const { fire } = workingFire();
    const trainee = anotherFire(fire, "Drill", true);
    const left = { since_ms: fire.now_ms, despite: [fire.incident] };
    expect(routeCall(situation(trainee, left), { kind: "duress" }).workspace.incident).toBe(trainee.incident);
    fire.wait(40 * MINUTE);
    trainee.record([{ type: "radio.called", data: { speaker: "Engine 7", text: "Still here." } }]);
    expect(routeCall(situation(trainee, left), { kind: "duress" }).opens).toBe(true);
  });

  test("that has called for police stays where it is, and silent", () => {
    const { engine, left, today } = leftWithEngine42(MINUTE);
    engine.record(raiseAlert("threat", "duress", left.crew));
    today.checkIn("Engine 42", 3);
    today.evacuate();
    expect(sounds(situation(engine, left))).toEqual(["evacuation none"]);
  });
});

describe("a Mayday at another fire", () => {
  test("waits 15 s for its own command, and none if that is not connected", () => {
    const { fire, engine } = workingFire();
    const other = anotherFire(fire, "9 Quarry Road");
    engine.callMayday();
    expect(sounds(situation(other))).toEqual(["mayday steady"]);
    fire.wait(14 * SECOND);
    expect(sounds(situation(other, {}, [fire.incident]))).toEqual(["mayday none"]);
    fire.wait(SECOND);
    expect(sounds(situation(other, {}, [fire.incident]))).toEqual(["mayday steady"]);
  });

  test("does not wait for a clock that is ahead", () => {
    const { fire, engine } = workingFire();
    const other = anotherFire(fire, "9 Quarry Road");
    engine.skew_ms = 50 * SECOND;
    engine.callMayday();
    expect(sounds(situation(other, {}, [fire.incident]))).toEqual(["mayday steady"]);
  });

  test("shows newest first, and not at all after 12 hours untouched", () => {
    const { fire, dispatch } = workingFire();
    for (const name of ["Oldest", "Older", "Newest"]) {
      fire.wait(7 * HOUR);
      anotherFire(fire, name).callMayday();
    }
    expect(alarmsFor(situation(dispatch)).map(({ board }) => board.name)).toEqual(["Newest", "Older"]);
  });

  function callWithClockBehind(behind_ms) {
    const { fire, command, engine } = workingFire();
    engine.skew_ms = -behind_ms;
    engine.incident = fire.newId();
    engine.record(open(fire.guideline));
    engine.callMayday();
    return { command, engine };
  }

  test("sounds though its phone's clock was reset to years ago", () => {
    expect(sounds(situation(callWithClockBehind(20 * YEAR).command))).toEqual(["mayday steady"]);
  });

  test("is made again by a phone that learns that its clock is a day behind", () => {
    const { command, engine } = callWithClockBehind(24 * HOUR);
    const repeats = () =>
      repeatMisdatedCalls(situation(engine), (id) => engine.events(id), engine.now_ms - engine.offset_ms);
    engine.offset_ms = 24 * HOUR;
    write(engine, repeats());
    expect(sounds(situation(command))).toEqual(["mayday steady"]);
    expect(repeats()).toEqual([]);
  });
});

describe("what has been heard sounds again", () => {
  const keys = ({ alarms }) => alarms.flatMap(({ key, sound }) => (sound === "none" ? [] : key));
  const newTo = (device, heard) => keys(device).filter((key) => !heard.includes(key));

  function acknowledged() {
    const scene = workingFire();
    scene.engine.callMayday("Reyes");
    scene.command.acknowledge();
    return scene;
  }

  test("when a phone takes back the Out on which a Mayday was ended, until command works it", () => {
    const { command, rit, dispatch } = acknowledged();
    const heard = keys(dispatch);
    const out = rit.progress("Reyes", "out");
    command.endMayday();
    rit.undo(out);
    expect(sounds(situation(command))).toEqual(["mayday steady"]);
    expect(newTo(dispatch, heard)).toHaveLength(1);
    expect(keys(rit)).toEqual([]);
    command.deploy("Rescue 84");
    expect(keys(command)).toEqual([]);
  });

  test("when the lifting of an evacuation is taken back", () => {
    const { command, engine } = workingFire();
    command.evacuate();
    const heard = keys(engine);
    command.undo(command.record(lift(command.board.evacuation)));
    expect(newTo(engine, heard)).toHaveLength(1);
    expect(keys(command)).toEqual([]);
  });

  test.each([
    ["to leave after all", (command) => command.record(amend(command.board.evacuation, { rit: "leaves" }))],
    ["to do other work", (command) => command.assign("Rescue 84", { assignment: "Fire attack" })],
  ])("for a team that was to stay, and is told %s", (_, order) => {
    const { command, rit, tower } = acknowledged();
    command.deploy("Rescue 84");
    command.evacuate();
    command.record(amend(command.board.evacuation, { rit: "stays" }));
    const heard = [...keys(rit), ...keys(tower)];
    order(command);
    expect(newTo(rit, heard)).toHaveLength(1);
    expect(newTo(tower, heard)).toEqual([]);
  });

  test("once for a caller whose Mayday is canceled, and for nobody else", () => {
    const { command, engine, tower } = acknowledged();
    command.endMayday("canceled");
    expect(sounds(situation(engine))).toEqual(["ended brief"]);
    expect([...keys(tower), ...keys(command)]).toEqual([]);
  });

  test("at today's fire, when a phone calls again in last week's acknowledged Mayday", () => {
    const { fire, command, engine } = acknowledged();
    fire.wait(7 * 24 * HOUR);
    const today = anotherFire(fire, "9 Quarry Road");
    command.progress("Reyes", "out");
    expect(keys(today)).toEqual([]);
    engine.record(mark(engine.mayday, "mayday.repeated"));
    expect(sounds(situation(today))).toEqual(["mayday steady"]);
  });
});

describe("an evacuation sounds on a phone whose crew is on another board only", () => {
  function withSquad9(name, commanded = false) {
    const { fire, command } = workingFire();
    const phone = anotherFire(fire, name);
    phone.checkIn("Squad 9", 3);
    command.evacuate();
    const at = (role) =>
      situation(phone, { role, crew: phone.crew("Squad 9").id }, commanded ? [phone.incident] : []);
    return { phone, heardAs: (role) => sounds(at(role)) };
  }

  test.each(["crew", "command"])("if that may be the same fire, in the %s view", (role) => {
    const { phone, heardAs } = withSquad9(undefined);
    phone.enter("Squad 9");
    expect(heardAs(role)).toEqual(["evacuation brief"]);
  });

  test("if it may have moved on, but not while it is inside there", () => {
    const { phone, heardAs } = withSquad9("9 Quarry Road");
    expect(heardAs("crew")).toEqual(["evacuation brief"]);
    phone.enter("Squad 9");
    expect(heardAs("crew")).toEqual([]);
  });

  test("unless that fire's own command is connected", () => {
    expect(withSquad9(undefined, true).heardAs("crew")).toEqual([]);
  });
});

test("ending last week's Mayday draws no phone and no call to that fire", () => {
  const { fire, command, engine } = workingFire();
  const left = { incident: undefined, role: undefined, crew: engine.crew().id, since_ms: fire.now_ms - HOUR };
  engine.callMayday("Reyes");
  fire.wait(7 * 24 * HOUR);
  command.endMayday("canceled");
  const route = () => routeCall(situation(engine, left, [fire.incident]), MAYDAY);
  expect(route()).toMatchObject({ opens: true, crew: undefined });
  const today = anotherFire(fire, "9 Quarry Road");
  expect(route().workspace.incident).toBe(today.incident);
});

describe("command claims a call", () => {
  test("with as many victims as it had, though they are known only by their seats", () => {
    const { fire, command } = workingFire();
    const other = anotherFire(fire, "9 Quarry Road");
    other.checkIn("Squad 9", 3);
    other.callMayday("Seat 1", "Seat 2");
    const from = { board: command.boards.of(other.incident), mayday: other.mayday };
    write(command, claim(situation(command), command.board, from, fire.newId));
    write(command, carryOver(situation(command)));
    expect(command.board.counts.missing).toBe(2);
    expect(carryOver(situation(command))).toEqual([]);
  });

  function claimed() {
    const scene = workingFire();
    const { fire, engine } = scene;
    const today = anotherFire(fire, "9 Quarry Road");
    engine.callMayday("Reyes");
    engine.report({ problem: "Trapped" });
    fire.wait(MINUTE);
    const from = { board: today.boards.of(fire.incident), mayday: engine.mayday };
    write(today, claim(situation(today), today.board, from, fire.newId));
    write(today, carryOver(situation(today)));
    return { ...scene, today };
  }

  test("with its clock, its report and its victim, and none of the other fire's crews", () => {
    const { engine, today } = claimed();
    expect(today.mayday.time_ms).toBe(engine.mayday.time_ms);
    expect(reported(today.mayday, "problem")).toEqual(["Trapped"]);
    expect(today.board.people.map(({ name, missing, place }) => [name, missing, place])).toEqual([
      ["José Reyes", true, undefined],
    ]);
    expect(carryOver(situation(today))).toEqual([]);
  });

  test("and is still given what the caller adds to the original", () => {
    const { engine, today } = claimed();
    engine.report({ place: "Basement" });
    write(today, carryOver(situation(today)));
    expect(reported(today.mayday, "place")).toEqual(["Basement"]);
  });

  test("by mistake, and the caller's true command still hears it", () => {
    const { command, today } = claimed();
    today.acknowledge();
    expect(command.board.counts.missing).toBe(1);
    expect(sounds(situation(command))[0]).toBe("mayday steady");
  });

  test("and cancels it, and it sounds again if the caller goes on calling", () => {
    const { fire, engine, today } = claimed();
    today.endMayday("canceled");
    expect(sounds(situation(today))).toEqual([]);
    fire.wait(MINUTE);
    engine.record(mark(engine.mayday, "mayday.repeated"));
    expect(sounds(situation(today))).toEqual(["mayday steady"]);
  });
});

test("a call that command sends back goes on elsewhere, with its caller, and sounds at dispatch", () => {
  const { fire, command, dispatch } = workingFire();
  const phone = fire.device("crew");
  const left = { since_ms: fire.now_ms };
  phone.record([{ type: "mayday.declared", data: { unjoined: true } }]);
  command.acknowledge();
  fire.wait(MINUTE);
  expect(maySendBack(command.mayday)).toBe(true);
  write(command, sendBack(command, fire.guideline, fire.newId));

  expect(command.board.counts.missing).toBe(0);
  expect(sounds(situation(command))).toEqual(["mayday none"]);
  const [alarm] = alarmsFor(situation(dispatch));
  expect(alarm).toMatchObject({ sound: "steady", mayday: { acknowledged: false, time_ms: left.since_ms } });
  expect(whereabouts(situation(phone, left)).working).toBe(alarm.board.id);
});

test("a real incident interrupts a drill, until the trainee chooses to drill on", () => {
  const drill = new Fireground("standard", {}, true);
  drill.device("crew").callMayday();
  const real = anotherFire(drill, "9 Quarry Road");
  expect(sounds(situation(drill.command))).toEqual(["incident brief", "mayday none"]);
  expect(routeCall(situation(drill.command), MAYDAY).workspace.incident).toBe(real.incident);
  expect(sounds(situation(drill.command, { despite: [real.incident] }))).toEqual(["mayday steady"]);
});

test("another device's closing does not take the board from command, but its own does", () => {
  const { fire, command, engine } = workingFire();
  const left = { since_ms: fire.now_ms };
  command.exit("Engine 42");
  command.exit("Tower 42");
  engine.record(close(engine.board));
  expect(whereabouts(situation(command, left))).toMatchObject({
    working: fire.incident,
    closedElsewhere: true,
  });
  command.record(close(command.board));
  expect(whereabouts(situation(command, left)).working).toBeUndefined();
});

test("a PAR chimes when it falls due, and again for each crew inside that stays silent", () => {
  const { fire, command } = workingFire();
  const chimes = () => chimesFor(command.board, fire.now_ms);
  expect(chimes()).toEqual([]);
  fire.wait(fire.guideline.par.every_min * MINUTE);
  expect(chimes()).toHaveLength(1);
  command.startPar();
  command.answerPar("Tower 42");
  expect(chimes()).toEqual([]);
  fire.wait(MINUTE);
  expect(chimes()).toEqual([expect.stringContaining(command.crew("Engine 42").id)]);
});
