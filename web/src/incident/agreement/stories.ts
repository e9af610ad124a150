import { raiseAlert, seeAlarm } from "../alerts/actions";
import {
  assumeCommand,
  declareStrategy,
  nameOfficer,
  reachBenchmark,
  reportCollapse,
} from "../command/actions";
import { lift } from "../evacuation/actions";
import { close, join, note, open } from "../lifecycle/actions";
import { link, mark, nameVictim, orderTraffic, reopenMayday } from "../mayday/actions";
import { loseVictim, reportProgress } from "../rescue/actions";
import { dispatchPackage, requestPackage } from "../resources/actions";
import { match, regroup, release, rename } from "../tags/actions";
import { requestTaskForce, writePlan } from "../task-force/actions";
import { CREWS, DETAILS, Fireground, MINUTE, must, rostered, SECOND, workingFire, YEAR } from "../testing";

// Every name and place is invented. tests/records makes its records from these logs too.

function quietFire(): Fireground {
  const { fire, command } = workingFire();
  command.record(assumeCommand(command.board, "Chief Morgan Vale", "established"));
  command.record(declareStrategy("Offensive"));
  fire.wait(6 * MINUTE);
  command.record(reachBenchmark("Water on fire"));
  command.readAir("Engine 42", 3100);
  fire.wait(5 * MINUTE);
  command.startPar();
  for (const crew of CREWS) {
    fire.wait(10 * SECOND);
    command.answerPar(crew);
  }
  command.exit("Tower 42");
  fire.wait(4 * MINUTE);
  command.exit("Engine 42");
  command.record(release(command.crew("Rescue 84").people));
  fire.wait(20 * MINUTE);
  command.record(close(command.board));
  return fire;
}

/** Acknowledged at 0:12, RIT sent at 1:10, located at 4:30, out at 9:05, ended at 9:35. */
function rescue(): Fireground {
  const { fire, command, engine, rit, dispatch } = workingFire();
  command.record(assumeCommand(command.board, "Chief Morgan Vale", "established"));
  fire.wait(7 * MINUTE);
  engine.callMayday("Reyes");
  command.record(seeAlarm(command.mayday.id, undefined));
  fire.wait(12 * SECOND);
  command.acknowledge();
  engine.report({ place: "Basement", side: "Side C", problem: "Fell", needs: "Ladder" });
  engine.record(mark(engine.mayday, "pass.activated"));
  fire.wait(58 * SECOND);
  command.deploy("Rescue 84");
  command.record(orderTraffic(command.board, command.mayday, "move"));
  command.startPar();
  fire.wait(20 * SECOND);
  for (const crew of CREWS) command.answerPar(crew);
  dispatch.record(dispatchPackage(dispatch.board, "Mayday", dispatch.mayday, fire.newId()));
  fire.wait(3 * MINUTE);
  rit.progress("Reyes", "located", { crew: rit.crew().id });
  rit.record(reportProgress(rit.mayday, "Conscious, leg pinned. Air shared.", rit.crew().id));
  fire.wait(2 * MINUTE);
  rit.progress("Reyes", "removing", { crew: rit.crew().id });
  fire.wait(155 * SECOND);
  rit.progress("Reyes", "out", { crew: rit.crew().id });
  rit.exit("Rescue 84");
  fire.wait(30 * SECOND);
  command.endMayday();
  command.record(orderTraffic(command.board, command.mayday, "resume"));
  command.startPar();
  fire.wait(45 * SECOND);
  for (const crew of CREWS) command.answerPar(crew);
  fire.wait(5 * MINUTE);
  command.exit("Engine 42");
  command.exit("Tower 42");
  fire.wait(30 * MINUTE);
  command.record(close(command.board));
  return fire;
}

/** A call with no name, a PAR that comes up short, an evacuation, and no end. */
function stillOpen(): Fireground {
  const { fire, command, dispatch } = workingFire("cumru");
  command.checkIn("Engine 69", 4, "Oakhollow");
  command.enter("Oakhollow Engine 69");
  fire.wait(4 * MINUTE);
  dispatch.callMayday();
  dispatch.report({ count: "2" });
  fire.wait(40 * SECOND);
  command.acknowledge();
  command.startPar();
  fire.wait(MINUTE);
  command.answerPar("Engine 42");
  command.answerPar("Tower 42", ["Hale", "Jo Moss"]);
  command.record(nameVictim(command.mayday, command.person("Tam Moss").id));
  command.record(reportCollapse());
  command.evacuate();
  fire.wait(2 * MINUTE);
  command.exit("Engine 42");
  command.startPar();
  command.answerPar("Engine 42");
  command.record(close(command.board));
  return fire;
}

/** One is reported twice and its victim lost again; the other is canceled, reopened and self-rescued. */
function twoMaydays(): Fireground {
  const { fire, command, engine, tower } = workingFire("jefferson");
  const names = [
    "Capt Nguyễn Thị Hồng Nhung",
    "María-José Fernández de la Peña y O’Súilleabháin",
    "Łukasz Żółć",
  ];
  command.checkIn("Quint 7", names, "Saint-Étienne-des-Grès Volunteer Fire Company");
  command.enter(names[1] ?? "");
  fire.wait(3 * MINUTE);
  engine.goOffline().callMayday("Lind");
  fire.wait(5 * SECOND);
  command.callMayday("Lind");
  command.acknowledge();
  fire.wait(90 * SECOND);
  engine.reconnect();
  const [early, late] = command.board.maydays;
  command.record(link(must(early), must(late)));
  const first = () => must(command.board.maydays[0]);
  command.deploy("Rescue 84", first());
  command.record(requestTaskForce("event"));
  command.record(nameOfficer("rescue", "Capt Lee Marsh"));
  command.progress("Lind", "located");
  fire.wait(MINUTE);
  command.record(loseVictim(first(), command.victim("Lind")));
  tower.callMayday("O’Súilleabháin");
  fire.wait(20 * SECOND);
  command.endMayday("canceled");
  command.record(reopenMayday(command.mayday));
  command.acknowledge();
  command.deploy("Tower 42");
  fire.wait(2 * MINUTE);
  command.progress("O’Súilleabháin", "out", { self_rescue: true });
  command.endMayday();
  command.record(
    writePlan({
      aid_stations: [
        { name: "Rehab", location: "Side A, by the hydrant", contact: "Fire 3", paramedics: true },
      ],
      transport: [{ name: "Medic 12", location: "Alder and Third", contact: "EMS 1", level: "ALS" }],
      hospitals: [
        {
          name: "Fernwick General",
          address: "1 Hill Road",
          ground_min: 9,
          trauma_level: "Level II",
          helipad: true,
        },
      ],
      procedures: "Burns go by air.",
      prepared_by: "Lt Pat Quill",
    }),
  );
  fire.wait(3 * MINUTE);
  command.record(requestPackage(command.board, command.board.guideline.packages[0]?.name ?? "", first()));
  return fire;
}

/** Undoing, back-dating, seats and matched tags, a phone that is offline, and two wrong clocks. */
function corrections(): Fireground {
  const { fire, command, engine, tower, rit } = workingFire("lancaster");
  command.checkIn("Engine 69", 3);
  command.enter("Engine 69");
  command.record(rename({ id: `${command.crew("Engine 69").id}#3`, name: "Noor Adeyemi" }));
  tower.checkIn("Engine 69", ["Lt Bo Tran", "Sam Choe"]);
  command.record(match(rostered("Sam Choe").id, rostered("Sam Cho").id));
  command.record(regroup([command.person("Lind")], command.crew("Tower 42").id));
  fire.wait(2 * MINUTE);
  const mistake = command.exit("Engine 42");
  fire.wait(15 * SECOND);
  command.undo(mistake);
  command.undo(command.undo(command.record(note("Power is off"))));
  command.record(note("Second line charged"), { ago_ms: 2 * MINUTE });
  engine.goOffline().exit("Okafor");
  engine.enter("Okafor");
  fire.wait(4 * MINUTE);
  command.exit("Okafor");
  engine.reconnect();
  [rit.skew_ms, rit.offset_ms] = [-5 * MINUTE, 5 * MINUTE];
  rit.record(note("Ladder up on side B"));
  tower.skew_ms = YEAR;
  tower.callMayday("Hale");
  fire.wait(30 * SECOND);
  command.acknowledge();
  fire.wait(MINUTE);
  command.progress("Hale", "out", { crew: command.crew("Tower 42").id });
  command.endMayday();
  command.evacuate();
  command.record(lift(must(command.board.evacuation)));
  return fire;
}

/** Two devices each opened an incident for one fire. */
function joined(): Fireground {
  const { fire, command } = workingFire("shenandoah");
  const other = fire.device("crew", "Squad 5");
  other.incident = fire.newId();
  other.record(open(fire.guideline, { name: "Smoke on Alder", kind: "Mill fire" }));
  other.checkIn("Squad 5", ["Lt Ola Ferris", "Max Idris"]);
  other.enter("Squad 5");
  fire.wait(MINUTE);
  other.callMayday("Idris");
  fire.wait(25 * SECOND);
  for (const incident of [fire.incident, other.incident]) {
    command.record(join(other.incident, fire.incident), { incident });
  }
  command.acknowledge();
  command.record(raiseAlert(fire.newId(), "duress"));
  command.startPar();
  return fire;
}

/** Two devices that are apart each take one tag for a different person. */
function rivalMatches(): Fireground {
  const { fire, command, tower } = workingFire();
  command.checkIn("Squad 5", ["Moss"]);
  tower.goOffline().record(match(rostered("Moss").id, rostered("Jo Moss").id));
  fire.wait(MINUTE);
  command.record(match(rostered("Moss").id, rostered("Tam Moss").id));
  tower.reconnect();
  return fire;
}

function drill(): Fireground {
  const fire = new Fireground("guideline-3", DETAILS, true);
  fire.command.callMayday();
  fire.wait(8 * SECOND);
  fire.command.acknowledge();
  fire.command.endMayday("canceled");
  return fire;
}

export const STORIES = {
  "quiet-fire": quietFire,
  rescue,
  "still-open": stillOpen,
  "two-maydays": twoMaydays,
  corrections,
  joined,
  "rival-matches": rivalMatches,
  drill,
};
