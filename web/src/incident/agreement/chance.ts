import { Dice } from "../../sync/simulator/dice";
import { endAlert, raiseAlert } from "../alerts/actions";
import type { Board } from "../board";
import { nameOfficer } from "../command/actions";
import { lift, orderEvacuation } from "../evacuation/actions";
import type { Draft, LoggedEvent } from "../events";
import { checklistOf, tick } from "../guideline/checklist";
import { close, describe, join, open, reopen } from "../life/actions";
import { undo } from "../log/undo";
import * as call from "../mayday/actions";
import { abandonPar, answerPar, expected, startPar } from "../par/actions";
import * as rescue from "../rescue/actions";
import { dispatchPackage, requestPackage } from "../resources/actions";
import * as tags from "../tags/actions";
import { requestTaskForce } from "../task-force/actions";
import { GUIDELINE_NAMES, HOUR, MINUTE, rostered, SECOND, workingFire, YEAR } from "../testing";

/** The logs of a fire at which five devices tap at random, lose their link and keep bad time. */
export function chanceFire(seed: number): { incident: string; logs: Map<string, LoggedEvent[]> } {
  const dice = new Dice(seed);
  const { fire, ...others } = workingFire(dice.pick(GUIDELINE_NAMES));
  const devices = Object.values(others);
  const second = fire.newId();
  if (dice.chance(0.3)) {
    others.rit.incident = second;
    others.rit.record(open(fire.guideline, { name: "The same fire" }, dice.chance(0.1)));
  }
  for (let taps = dice.between(5, 90); taps > 0; taps--) {
    const device = dice.pick(devices) ?? others.command;
    fire.wait(dice.between(0, 30 * SECOND));
    if (dice.chance(0.04)) device.goOffline();
    if (dice.chance(0.15)) device.reconnect();
    if (dice.chance(0.01)) device.skew_ms = dice.pick([YEAR, -YEAR, 3 * HOUR, -5 * MINUTE]) ?? 0;
    if (dice.chance(0.02)) device.offset_ms = -device.skew_ms;
    const drafts = dice.chance(0.03) ? join(second, fire.incident) : tap(device.board, dice);
    device.record(drafts, { ago_ms: dice.chance(0.05) ? 2 * MINUTE : 0 });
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

function tap(board: Board, dice: Dice): Draft[] {
  const one = <Item>(first: Item, ...rest: Item[]) => dice.pick([first, ...rest]) as Item;
  const [crew, person, other] = [dice.pick(board.crews), dice.pick(board.people), dice.pick(board.people)];
  const [mayday, twin] = [dice.pick(board.maydays), dice.pick(board.maydays)];
  const [victim, alert] = [mayday && dice.pick(mayday.victims), dice.pick(board.alerts)];
  const row = board.par?.rows.find(({ waiting }) => waiting.length > 0) ?? dice.pick(board.par?.rows ?? []);
  const task = mayday && dice.pick(checklistOf(board, one("command", "dispatch", "caller"), mayday, 0));
  const someone = rostered(one("Ada Voss", "Lt Bo Tran", "Cy Park"));
  const [place, bundle] = [one("Roof", "Basement", "Side B"), board.guideline.packages[0]?.name ?? ""];

  if (row && dice.chance(0.4)) return answerPar(board, row, expected(row).slice(Number(dice.chance(0.15))));
  if (mayday && victim && dice.chance(0.12)) {
    return rescue.progress(mayday, victim, one("located", "removing", "out", "out"), { crew: crew?.id });
  }
  const taps: (Draft[] | undefined | false)[] = [
    tags.checkInCrew(board, { name: "Engine 69", ...one<object>({ head_count: 3 }, { people: [someone] }) }),
    tags.checkInPerson(someone, one(undefined, crew?.id)),
    person && tags.rename({ id: person.id, name: "Dee Marsh" }),
    person && other && tags.match(person.id, other.id),
    person && crew && one(tags.regroup([person], crew.id), tags.split(board, crew, [person], dice.newId())),
    crew &&
      one(tags.assign(crew, { assignment: "RIT", place, rit: dice.chance(0.7) }), tags.stage(crew, "rehab")),
    crew && tags.enter(crew.people),
    crew && tags.exit(crew.people),
    person && one(tags.enter([person]), tags.exit([person]), tags.release([person])),
    startPar(board),
    one(startPar(board), abandonPar(board)),
    board.maydays.length < 3 && call.declare(dice.newId(), one(undefined, crew?.id)),
    board.maydays.length < 1 && call.declare(dice.newId()),
    mayday && person && call.nameVictim(mayday, person.id, dice.chance(0.2)),
    mayday && call.report(mayday, one("count", "channel"), [one("1", "2", "Fire 2")]),
    mayday && call.acknowledge(mayday),
    mayday && call.mark(mayday, one("pass.activated", "follow_up.requested")),
    mayday && call.orderTraffic(board, mayday, one("move", "silence", "resume")),
    mayday && twin && mayday !== twin && call.link(twin, mayday),
    mayday && (mayday.open ? call.end(mayday, one("resolved", "cancelled")) : call.reopenMayday(mayday)),
    mayday && crew && rescue.deploy(board, mayday, crew),
    mayday && victim && one(rescue.loseVictim(mayday, victim), rescue.moveVictim(mayday, victim, place)),
    one(requestPackage(board, bundle, mayday), dispatchPackage(board, bundle, mayday, dice.newId())),
    task && tick(task),
    one(nameOfficer(one("rescue", "aide"), "Lee Marsh"), requestTaskForce(one("event", "standby"))),
    board.evacuation ? lift(board.evacuation) : orderEvacuation(),
    alert ? endAlert(alert.id) : raiseAlert(dice.newId(), one("duress", "urgent")),
    one(close(board), close(board), reopen(board), describe({ name: place, channel: "Fire 4" })),
    undo([dice.pick(board.timeline.slice(-6))?.id ?? ""]),
    undo([dice.pick(board.timeline)?.id ?? ""]),
  ];
  return dice.pick(taps.filter((each) => Array.isArray(each))) ?? [];
}
