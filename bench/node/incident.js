// An invented fire, made by the app's own actions.
import { randomUUID } from "node:crypto";
import { open } from "../../web/src/incident/lifecycle/actions";
import { STANDARD } from "../../web/src/incident/log/shape";
import { Actor } from "../../web/src/incident/testing/actor";

const EVENTS_PER_CREW = 125;
const EVENTS_PER_PAR = 150;
const EVENTS_PER_MAYDAY = 500;
const EVENTS_PER_UNDO = 100;
const EVENT_MS = 3000;
const SEATS = ["Lt Dana Okafor", "José Reyes", "Ari Lind", "Sam Cho"];

/** Crews of four go in and out by turns, half of them inside at a time. It ends now, with no Mayday open. */
export function incidentLog({ incident, count }) {
  const log = [];
  const scene = {
    incident,
    now_ms: Date.now() - count * EVENT_MS,
    newId: randomUUID,
    sync() {
      for (const [, event] of command.outbox.splice(0)) log.push(event);
      scene.now_ms = Math.min(scene.now_ms + EVENT_MS, Date.now());
    },
  };
  const command = new Actor(scene, "command");
  command.record(open(STANDARD, { name: "Alder Mill", address: "12 Alder Street", channel: "Fire 2" }));
  const crews = Array.from({ length: count / EVENTS_PER_CREW }, (_, at) => `Engine ${at + 1}`);
  for (const [at, crew] of crews.entries()) {
    command.checkIn(
      crew,
      SEATS.map((name) => name + letters(at)),
    );
  }

  const due = { par: EVENTS_PER_PAR, mayday: EVENTS_PER_MAYDAY / 2, undo: EVENTS_PER_UNDO };
  const isDue = (what, every) => {
    if (log.length < due[what] || log.length > count - 2 * crews.length - 20) return false;
    due[what] += every;
    return true;
  };
  for (let turn = 0; log.length < count - 5; turn++) {
    const [fresh, tired] = [turn, turn + crews.length / 2].map((at) => crews[at % crews.length]);
    if (command.crew(tired).entry) command.exit(tired);
    command.assign(fresh, { assignment: "Search", place: `Division ${1 + (turn % 3)}` });
    command.enter(fresh, "Side A");
    command.readAir(fresh, 4500);
    if (isDue("undo", EVENTS_PER_UNDO)) command.undo(command.readAir(fresh, 450));
    if (isDue("mayday", EVENTS_PER_MAYDAY)) rescue(command, command.crew(fresh).people[1].name, tired);
    if (isDue("par", EVENTS_PER_PAR)) callTheRoll(command);
    if (turn % 4 === 0) note(command);
  }
  while (log.length < count) note(command);
  return log;
}

function rescue(command, victim, team) {
  command.callMayday(victim);
  command.acknowledge();
  command.report({ place: "Division 2" });
  command.deploy(team);
  for (const state of ["located", "out"]) command.progress(victim, state);
  command.exit(team);
  command.endMayday();
  callTheRoll(command);
}

function callTheRoll(command) {
  command.startPar();
  for (const { crew } of command.board.par.rows) if (command.board.par) command.answerPar(crew.name);
}

function note(command) {
  command.record([{ type: "note.added", data: { text: "Heavy smoke from the eaves on side C." } }]);
}

/** Makes a name differ from crew to crew. */
function letters(number) {
  return [...String(number).padStart(3, "0")].map((digit) => "aeioulnrst"[digit]).join("");
}
