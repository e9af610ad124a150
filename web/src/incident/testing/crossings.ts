// Short fires in which taps cross: each was made on a board that was out of date, or was corrected later.
// crossings.test.ts says what the board must show, and the Python reading is held to the same logs.
import { readAir } from "../air/estimate";
import { nameVictim, unlink, unnameVictim } from "../mayday/actions";
import { loseVictim } from "../rescue/actions";
import { checkInPerson, enter, exit, leavers, match, regroup, split } from "../tags/actions";
import { rostered } from "./actor";
import { Fireground, HOUR, MINUTE } from "./fireground";
import * as firstRelease from "./firstRelease";
import { asReleased } from "./released";
import { ENGINE, workingFire } from "./scenes";

function counted(heads: number) {
  const fire = new Fireground();
  fire.command.checkIn("Engine 42", heads);
  return { fire, command: fire.command, seats: fire.command.crew("Engine 42").people };
}

export const CROSSINGS = {
  trappedAfterOwnOut() {
    const { fire, command, engine } = workingFire();
    engine.callMayday("Reyes");
    engine.progress("Reyes", "out");
    fire.wait(MINUTE);
    const lost = command.record(loseVictim(command.mayday, command.victim()));
    engine.report({ problem: "Trapped" });
    command.undo(lost);
    return fire;
  },

  outCopiedByALink() {
    const { fire, command, tower } = workingFire();
    command.callMayday("Reyes");
    const first = command.mayday.id;
    const slip = command.progress("Reyes", "out");
    fire.wait(MINUTE);
    tower.callMayday();
    fire.wait(MINUTE);
    const calls = command.board.maydays.toSorted((one) => (one.id === first ? 1 : -1));
    command.record(calls[0] && calls[1] ? firstRelease.link(calls[0], calls[1]) : []);
    fire.wait(MINUTE);
    command.record(unlink(command.mayday));
    command.undo(slip);
    return fire;
  },

  callerHeardAfterOut() {
    const { fire, command, engine } = workingFire();
    engine.callMayday("Reyes");
    command.record(nameVictim(command.mayday, command.person("Hale").id, true));
    engine.goOffline();
    command.progress("Reyes", "out");
    fire.wait(MINUTE);
    engine.report({ place: "Basement" });
    engine.reconnect();
    return fire;
  },

  twoDownAfterOut() {
    const { fire, command, engine } = workingFire();
    engine.callMayday("Reyes");
    engine.goOffline();
    command.progress("Reyes", "out");
    fire.wait(MINUTE);
    engine.report({ count: "2" });
    engine.reconnect();
    return fire;
  },

  nameTakenOffUnderAWrongMatch() {
    const { fire, command } = workingFire();
    command.record(checkInPerson(rostered("Pia Quill")));
    command.callMayday("Reyes", "Hale");
    const wrong = command.record(match(command.person("Hale").id, command.person("Quill").id));
    fire.wait(MINUTE);
    command.record(unnameVictim(command.board, command.mayday, command.person("Quill").id));
    command.undo(wrong);
    return fire;
  },

  outFromBeforeAMerge() {
    const { fire, command, engine } = workingFire();
    engine.goOffline();
    command.record(regroup(command.crew("Engine 42").people, command.crew("Tower 42").id));
    fire.wait(MINUTE);
    engine.record(asReleased(exit(leavers(engine.crew()))));
    engine.reconnect();
    return fire;
  },

  outFromBeforeADeployment() {
    const { fire, command, engine } = workingFire();
    command.exit("Lind");
    engine.goOffline();
    command.callMayday("Hale");
    fire.wait(MINUTE);
    command.deploy("Engine 42");
    fire.wait(MINUTE);
    engine.record(asReleased(exit(leavers(engine.crew()))));
    engine.reconnect();
    return fire;
  },

  outWithNoSignalSinceADeployment() {
    const { fire, command, engine } = workingFire();
    command.goOffline();
    engine.callMayday("Hale");
    engine.deploy("Engine 42");
    fire.wait(MINUTE);
    command.record(asReleased(exit(leavers(command.crew("Engine 42")))));
    fire.wait(MINUTE);
    command.reconnect();
    return fire;
  },

  outWithNoSignalSinceTwoMoves() {
    const { fire, command, engine } = workingFire();
    engine.goOffline();
    for (const person of command.crew("Engine 42").people)
      command.record(regroup([person], command.crew("Tower 42").id));
    fire.wait(MINUTE);
    engine.record(asReleased(exit(leavers(engine.crew()))));
    fire.wait(MINUTE);
    engine.reconnect();
    return fire;
  },

  outBeforeAMoveArrived() {
    const { fire, command, engine, tower } = workingFire();
    engine.goOffline().record(regroup([engine.person("Reyes")], engine.crew("Tower 42").id));
    fire.wait(MINUTE);
    command.record(regroup(command.crew("Engine 42").people, command.crew("Engine 42").id, "Search 1"));
    fire.wait(MINUTE);
    tower.record(asReleased(exit(leavers(tower.crew("Search 1")))));
    fire.wait(MINUTE);
    engine.reconnect();
    return fire;
  },

  outOfAMergedCrewWithNoSignal() {
    const { fire, command, tower } = workingFire();
    command.record(regroup(command.crew("Engine 42").people, command.crew("Tower 42").id));
    fire.wait(MINUTE);
    tower.goOffline().record(asReleased(exit(leavers(tower.crew()))));
    fire.wait(MINUTE);
    tower.reconnect();
    return fire;
  },

  outOfASplitCrewWithNoSignal() {
    const { fire, command, engine } = workingFire();
    const pair = [command.person("Reyes"), command.person("Lind")];
    command.record(split(command.board, command.crew("Engine 42"), pair, fire.newId()));
    fire.wait(MINUTE);
    engine.goOffline().record(asReleased(exit(leavers(engine.crew("Engine 42 B")))));
    fire.wait(MINUTE);
    engine.reconnect();
    return fire;
  },

  rescuersOutInPairs() {
    const { fire, command, rit } = workingFire();
    command.record(
      ["Ada Pruitt", "Lee Varga"].flatMap((name) => checkInPerson(rostered(name), rit.crew().id)),
    );
    command.callMayday("Hale");
    command.deploy("Rescue 84");
    fire.wait(MINUTE);
    rit.record(asReleased(exit(rit.crew().people.slice(0, 2))));
    return fire;
  },

  rescuerWithNoCheckIn() {
    const { fire, command } = workingFire();
    const checkIn = command.checkIn("Engine 7", ["Ada Pruitt"]);
    command.callMayday("Reyes");
    command.deploy("Engine 7");
    command.undo(checkIn);
    fire.wait(MINUTE);
    command.callMayday("Pruitt");
    return fire;
  },

  orderToSeatsBeforeNames() {
    const { fire, command, seats } = counted(3);
    command.record(enter(seats.slice(0, 2)));
    command.assign("Engine 42", { place: "Division 1" });
    command.checkIn("Engine 42", ENGINE);
    command.callMayday("Lind");
    return fire;
  },

  crewOrderedOutBeforeTheCallerIsNamed() {
    const { fire, command, seats } = counted(3);
    command.record(enter(seats.slice(0, 2)));
    command.assign("Engine 42", { place: "Division 1" });
    command.checkIn("Engine 42", ENGINE);
    command.callMayday();
    fire.wait(MINUTE);
    command.assign("Engine 42", { place: "Side A" });
    command.record(nameVictim(command.mayday, command.person("Lind").id));
    return fire;
  },

  orderToASeatThatSplitOff() {
    const { fire, command, seats } = counted(3);
    command.record(split(command.board, command.crew("Engine 42"), seats.slice(1, 2), fire.newId()));
    command.assign("Engine 42 B", { place: "Basement" });
    command.checkIn("Engine 42", ENGINE);
    command.callMayday("Okafor");
    return fire;
  },

  victimAddedAsOfAnEarlierMoment() {
    const { fire, command } = workingFire();
    command.callMayday("Lind");
    fire.wait(5 * MINUTE);
    command.assign("Engine 42", { place: "Basement" });
    fire.wait(MINUTE);
    command.record(nameVictim(command.mayday, command.person("Reyes").id, true), { ago_ms: 3 * MINUTE });
    return fire;
  },

  seatsEnteredUnderAnUndoneCount() {
    const fire = new Fireground();
    const { command } = fire;
    const count = command.checkIn("Engine 42", 3);
    command.record(enter(command.crew("Engine 42").people.slice(0, 2)));
    command.undo(count);
    command.checkIn("Engine 42", ENGINE);
    return fire;
  },

  seatRescuedAndTakenOffTheMayday() {
    const { fire, command } = counted(3);
    command.enter("Engine 42");
    command.callMayday("Seat 2");
    command.progress("Seat 2", "out");
    command.record(unnameVictim(command.board, command.mayday, command.victim().id));
    command.checkIn("Engine 42", ENGINE);
    return fire;
  },

  riderAddedToACountedCrewInside() {
    const { fire, command } = counted(3);
    command.checkIn("Engine 42", ENGINE);
    command.enter("Engine 42");
    command.checkIn("Engine 42", ["Ada Pruitt"]);
    return fire;
  },

  gaugeOfAnotherSeat() {
    const { fire, command, seats } = counted(2);
    command.record(readAir(seats.slice(1), 2500, fire.guideline.air));
    command.record(enter(seats.slice(0, 1)));
    fire.wait(MINUTE);
    command.record(exit(command.crew("Engine 42").inside));
    command.enter("Engine 42");
    command.checkIn("Engine 42", ENGINE.slice(0, 2));
    return fire;
  },

  /** The tablet had no signal when the server's clock went forward, and is the first to report its return. */
  setbackReportedByALatecomer() {
    const { fire, command, engine, dispatch } = workingFire();
    fire.wait(3 * HOUR);
    const gained_ms = fire.now_ms;
    engine.enter("Rescue 84");
    fire.wait(5 * MINUTE);
    const sinces = [[command, fire.now_ms] as const, [dispatch, gained_ms] as const];
    fire.wait(MINUTE - 3 * HOUR);
    for (const [device, since_ms] of sinces)
      device.record([{ type: "clock.moved", data: { back_ms: 3 * HOUR, moves: "all", since_ms } }]);
    return fire;
  },
} satisfies Record<string, () => Fireground>;
