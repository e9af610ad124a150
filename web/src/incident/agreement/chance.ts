import { acknowledgeAlert, identifyAlert, reportAlert, seeAlarm } from "../alerts/actions";
import type { Board } from "../board";
import { sizeUp } from "../building/floors";
import * as command from "../command/actions";
import type { Office } from "../command/rules";
import { confirm, soundHorn, stopHorn } from "../evacuation/actions";
import type { Draft, LoggedEvent } from "../events";
import { checklistOf, tick } from "../guideline/checklist";
import { describe, join, note, open } from "../lifecycle/actions";
import { EDITION } from "../log/edition";
import { undo } from "../log/undo";
import { declare, mark, orderTraffic, report } from "../mayday/actions";
import { declineCancellation } from "../mayday/cancelRequest";
import { addPages, openFromPages } from "../pages/actions";
import { allRight, pressButton } from "../radios/actions";
import { openPresses } from "../radios/presses";
import { progress, reportProgress } from "../rescue/actions";
import { dispatchPackage, progress as progressResource, requestPackage } from "../resources/actions";
import {
  assign,
  checkInCrew,
  checkInPerson,
  keepWith,
  rename,
  ridingFor,
  seatRider,
  split,
  stage,
} from "../tags/actions";
import * as force from "../task-force/actions";
import { type Actor, GUIDELINE_NAMES, HOUR, MINUTE, rostered, SECOND, workingFire, YEAR } from "../testing";
import { Dice } from "../testing/dice";
import { somePage } from "../testing/pages";
import { asReleased } from "../testing/released";
import { draftsOf, TAPS, type TapName } from "../testing/taps";
import { maydayTap } from "./maydayTaps";

/** The logs of a fire at which five devices tap at random, lose their link and keep bad time. */
export function chanceFire(seed: number): { incident: string; logs: Map<string, LoggedEvent[]> } {
  const dice = new Dice(seed);
  const { fire, ...others } = workingFire(dice.pick(GUIDELINE_NAMES));
  const devices = Object.values(others);
  const second = fire.newId();
  const maydayShare = dice.pick([0, 0, 0.7]) ?? 0;
  if (dice.chance(0.3)) {
    others.rit.incident = second;
    others.rit.record(open(fire.guideline, { name: "The same fire" }, dice.chance(0.1)));
  }
  for (let taps = dice.between(5, 105); taps > 0; taps--) {
    const device = dice.pick(devices) ?? others.command;
    fire.wait(dice.between(0, 30 * SECOND));
    if (dice.chance(0.04)) device.goOffline();
    if (dice.chance(0.15)) device.reconnect();
    if (dice.chance(0.01)) device.skew_ms = dice.pick([YEAR, -YEAR, 3 * HOUR, -5 * MINUTE]) ?? 0;
    if (dice.chance(0.02)) device.offset_ms = -device.skew_ms;
    const choose = dice.chance(maydayShare) ? maydayTap : tap;
    const drafts = dice.chance(0.03) ? join(second, fire.incident) : choose(device, dice);
    device.record(dice.chance(0.3) ? asReleased(drafts) : drafts, {
      ago_ms: dice.chance(0.05) ? 2 * MINUTE : 0,
    });
  }
  for (const device of devices) device.reconnect();

  // An outside program sends no logical clock, and a device that is lost never sends at all.
  const [clockless, lossy] = [dice.chance(0.2), dice.chance(0.2)];
  const damaged = (log: LoggedEvent[]) =>
    log
      .filter(() => !(lossy && dice.chance(0.1)))
      .map((each) => (clockless ? { ...each, clock: undefined } : each));
  return { incident: fire.incident, logs: new Map([...fire.logs].map(([id, log]) => [id, damaged(log)])) };
}

function tap({ board, now_ms }: Actor, dice: Dice): Draft[] {
  if (dice.chance(board.guideline.task_force ? 0.2 : 0.01)) return taskForceTap(board, dice);
  if (dice.chance(0.35)) return dice.pick(rarerTaps(board, dice).filter((each) => each !== undefined)) ?? [];
  // Left to chance alone, a PAR would hardly ever be finished.
  const name = board.par && dice.chance(0.5) ? "answerPar" : dice.pick(Object.keys(TAPS));
  return draftsOf(name as TapName, dice.between(0, 1_000_000), { board, now_ms, newId: dice.newId });
}

/** What bears on a record, and is not among the usual taps. */
function rarerTaps(board: Board, dice: Dice): (Draft[] | undefined)[] {
  const one = <Item>(first: Item, ...rest: Item[]) => dice.pick([first, ...rest]) as Item;
  const [crew, person, mayday] = [dice.pick(board.crews), dice.pick(board.people), dice.pick(board.maydays)];
  const victim = dice.pick(mayday?.victims ?? []);
  const task = mayday && dice.pick(checklistOf(board, one("command", "dispatch", "caller"), mayday, 0));
  const bundle = board.guideline.packages[0]?.name ?? "";
  const { evacuation } = board;
  const seat = dice.pick(board.countedCrews.flatMap(board.guessedSeats));
  const rider = rostered(one("Ari Lind", "Ida Voss", "Sam Cho"));
  const page = somePage(dice);
  const [alert, request] = [dice.pick(board.alerts), dice.pick(board.requests)];
  return [
    checkInCrew(board, { id: "crew:7", name: "Crew 1", head_count: one(2, 3) }),
    checkInCrew(board, { name: one("Engine 69", "Tanker 7"), people: [rider, rostered("Max Voss")] }),
    one(addPages(board, [page]), openFromPages(board.guideline, { channel: "Fire 1" }, [page])),
    checkInPerson(rider, one(crew?.id, undefined)),
    person && one(ridingFor(person, rostered("Dee Marsh")), keepWith(person, person.crew)),
    seat === undefined ? undefined : seatRider(seat, one(person?.id, undefined)),
    [{ type: "rules.required", data: { edition: one(EDITION, EDITION + 1) } }],
    [
      {
        type: "clock.moved",
        data: {
          back_ms: one(MINUTE, 5 * MINUTE),
          moves: one("none", "own", "all"),
          since_ms: one(undefined, dice.pick(board.timeline)?.time_ms),
        },
      },
    ],
    person && rename({ id: person.id, name: "Dee Marsh" }),
    person && crew && split(board, crew, [person], dice.newId()),
    crew && one(assign(crew, { assignment: "RIT", place: "Side B", rit: true }), stage(crew, "rehab")),
    mayday && victim && progress(mayday, victim, one("located", "removing", "out"), { crew: crew?.id }),
    mayday && report(mayday, "channel", [one("Fire 1", "Fire 2")]),
    mayday &&
      mark(
        mayday,
        one(
          "pass.activated",
          "follow_up.requested",
          "report.acknowledged",
          "mayday.repeated",
          "mayday.answered",
          "cancellation.requested",
        ),
      ),
    mayday && orderTraffic(board, mayday, one("move", "silence", "resume")),
    one(requestPackage(board, bundle, mayday), dispatchPackage(board, bundle, mayday, dice.newId())),
    task && tick(task),
    mayday && report(mayday, "caller", [one("Engine 42", "Tower 42")]),
    command.nameOfficer(one<Office>("rescue", "aide", { title: "Accountability officer" }), "Lee Marsh"),
    command.assumeCommand(board, "Chief Vale", one("established", "taken_over")),
    one(
      command.declareStrategy(one("Offensive", "Defensive")),
      command.reachBenchmark("Water on fire"),
      sizeUp({ stories: 2, stories_behind: 3 }),
    ),
    one(command.reportCollapse(), command.giveNotice(10), note("Power is off")),
    soundHorn(dice.pick(board.guideline.horns)?.name ?? ""),
    one(board.horn && stopHorn(board.horn), command.startClock("911 call", 300)),
    alert && reportAlert(alert.id, "needs", one("Ladder", "Water")),
    evacuation && crew && one(confirm(evacuation, crew.id), seeAlarm(evacuation.id, crew.id)),
    alert && one(acknowledgeAlert(alert.id), identifyAlert(alert.id, "Medic 8")),
    mayday && declineCancellation(mayday),
    one(pressButton("42B", one(person?.id, undefined)), ...openPresses(board).map(allRight)),
    request &&
      progressResource(request.id, one(0, 1), one("dispatched", "arrived"), one("Medic 12", undefined)),
    crew && [{ type: "assignment.approved", data: { clears: crew.unapproved } }],
    mayday && one(seeAlarm(mayday.id, crew?.id), reportProgress(mayday, "Searching", crew?.id)),
    mayday && report(mayday, one("side", "room"), one(["Side C"], ["Kitchen"], [])),
    crew && declare(dice.newId(), crew.id),
    describe({ name: one("Mill", "Warehouse"), channel: "Fire 1" }),
    undo([dice.pick(board.timeline)?.id ?? ""]),
  ];
}

function taskForceTap({ taskForce, crews }: Board, dice: Dice): Draft[] {
  const one = <Item>(first: Item, ...rest: Item[]) => dice.pick([first, ...rest]) as Item;
  const [crew, slot] = [dice.pick(crews), dice.pick(taskForce?.slots ?? [])];
  const taps = [
    force.requestTaskForce(one("event", "standby")),
    taskForce && slot && crew && force.arrive(taskForce, slot, crew, "RIT"),
    slot && one(force.dispatchSlot(slot, one("Engine 7", undefined)), force.postSlot(slot, "Side D")),
    crew && one(force.transferLead(crew), force.setStaging("The school")),
    one(force.writePlan({ procedures: "Burns go by air." }), force.obtainPlan()),
  ];
  return dice.pick(taps.filter((each) => each !== undefined)) ?? [];
}
