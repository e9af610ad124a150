import { expect, test } from "vitest";
import { reported } from "../mayday/view";
import { checkInPerson, regroup, release, ridingFor, seatRider, split, targetFor } from "../tags/actions";
import { pick, unpick } from "../tags/picking";
import { type Actor, must, rostered } from "../testing";
import { declareForMatch, nameMatch } from "./actions";
import { carriersOf, search, titleOf, whereIs } from "./find";
import { seatName } from "./roster";
import { seatText } from "./seats";
import { fireWithRadios, RIDERS } from "./testing";

const found = ({ board, roster }: Actor, typed: string) => search(board, roster, typed).map(titleOf);
const carrier = ({ board, roster }: Actor, typed: string) => must(carriersOf(board, roster, typed)[0], typed);
const where = (actor: Actor, typed: string) => whereIs(actor.board, carrier(actor, typed));

function engineAtWork() {
  const scene = fireWithRadios();
  scene.command.checkIn("Engine 16", RIDERS);
  scene.command.assign("Engine 16", { place: "Division 2" });
  scene.command.enter("Engine 16");
  return scene;
}

test.each(["16B", "16 b", "E16B", "Engine 16-B", "7001602", "700-1602", "1602"])(
  "%s finds the second on Engine 16's list",
  (typed) => {
    expect(found(engineAtWork().command, typed)).toEqual(["16B Marsh"]);
  },
);

test("a unit's number alone lists its seats, each with its crew and last place", () => {
  const { command } = engineAtWork();
  expect(found(command, "16")).toEqual(["16A Lt Quill", "16B Marsh", "16C Ferris"]);
  expect(where(command, "16B")).toBe("Engine 16 · inside, Division 2");
  expect([found(command, "1"), found(command, "6B"), found(command, "")]).toEqual([[], [], []]);
});

test("a missing person is found at the place that the Mayday gives", () => {
  const { command } = engineAtWork();
  command.callMayday("Marsh");
  command.report({ place: "Basement" });
  expect(where(command, "16B")).toBe("Engine 16 · missing, last known Basement");
});

test("seats go by the department's names, and those past them by letter or number", () => {
  const { command, roster } = engineAtWork();
  roster.seats = ["Officer", "Nozzle"];
  expect(found(command, "16")).toEqual(["16 Officer Lt Quill", "16 Nozzle Marsh", "16 3 Ferris"]);
  expect(found(command, "16 nozzle")).toEqual(["16 Nozzle Marsh"]);
  expect(seatName({ ...roster, seats: ["B", "A"] }, 2)).toBe("C");
});

test("a seat stays with its person when the crew is split, and when it is merged into another", () => {
  const { fire, command } = engineAtWork();
  command.record(split(command.board, command.crew("Engine 16"), [command.person("Marsh")], fire.newId()));
  expect(found(command, "16")).toEqual(["16A Lt Quill", "16B Marsh", "16C Ferris"]);

  command.checkIn("Ladder 3", ["Eli Stroud"]);
  command.record(regroup(command.crew("Engine 16").people, command.crew("Ladder 3").id));
  expect([found(command, "7001603"), found(command, "3")]).toEqual([["16C Ferris"], ["3A Stroud"]]);
  expect(where(command, "16C")).toContain("Engine 16, now with Ladder 3");
});

test("someone picked for the wrong unit gives the seat up, and nobody else's changes", () => {
  const { fire, command } = fireWithRadios();
  const tap = (unit: string, name: string) =>
    command.record(
      pick(command.board, targetFor(command.board, { name: unit }), rostered(name), fire.newId()),
    );
  for (const name of RIDERS) tap("Engine 16", name);
  tap("Ladder 3", "Ida Marsh");
  expect([found(command, "16"), found(command, "3")]).toEqual([["16A Lt Quill", "16C Ferris"], ["3A Marsh"]]);

  tap("Engine 16", "Eli Stroud");
  expect(found(command, "16B")).toEqual(["16B Stroud"]);
  command.record(unpick(command.board, command.crew("Engine 16"), command.person("Stroud")));
  expect(found(command, "16B")).toEqual([]);
});

test("someone who is picked for the wrong unit and then back has their seat again, and no other", () => {
  const { fire, command } = fireWithRadios();
  const tap = (unit: string, name: string) =>
    command.record(
      pick(command.board, targetFor(command.board, { name: unit }), rostered(name), fire.newId()),
    );
  tap("Ladder 3", "Eli Stroud");
  for (const name of RIDERS) tap("Engine 16", name);
  tap("Ladder 3", "Ida Marsh");
  tap("Engine 16", "Ida Marsh");
  tap("Ladder 3", "Wes Tolan");
  expect([found(command, "16B"), found(command, "3B")]).toEqual([["16B Marsh"], ["3B Tolan"]]);
});

test("a stand-in has the seat of the person whose place they took, and so has someone who relieves them", () => {
  const { command } = fireWithRadios();
  command.checkIn("Engine 16", RIDERS);
  command.record(ridingFor(command.person("Marsh"), rostered("Eli Stroud")));
  command.record(release([command.person("Ferris")]));
  command.record(checkInPerson(rostered("Wes Tolan"), command.crew("Engine 16").id));
  expect(found(command, "16")).toEqual(["16A Lt Quill", "16B Stroud", "16C Tolan"]);
});

test("a name that came after a head count is a guess, in a Mayday too, until someone says who is in the seat", () => {
  const { fire, command } = fireWithRadios();
  command.checkIn("Engine 16", 3);
  command.enter("Engine 16");
  expect(found(command, "16B")).toEqual(["16B Engine 16 seat 2"]);
  command.checkIn("Engine 16", RIDERS);
  expect(found(command, "16B")).toEqual(["16B? Marsh"]);

  command.record(declareForMatch(command.board, fire.newId(), carrier(command, "16B")));
  expect(command.victim().guessed).toBe(true);
  command.record(seatRider(`${command.crew("Engine 16").id}#2`, command.person("Ferris").id));
  expect(found(command, "16B")).toEqual(["16B Ferris"]);
  expect(command.victim().person?.tag).toBe("Ferris");
});

test("seats that two devices gave differently are guesses, and so are another department's", () => {
  const { fire, command } = fireWithRadios();
  const officer = fire.device("crew", "Engine 16").goOffline();
  command.checkIn("Engine 16", RIDERS);
  officer.checkIn("Engine 16", ["Lt Noa Quill", "Bo Ferris", "Ida Marsh"]);
  officer.reconnect();
  expect(found(command, "16").map((title) => title.split(" ")[0])).toEqual(["16A", "16B?", "16C?"]);

  command.checkIn("Tanker 9", ["Wes Tolan"], "Oak Hollow");
  expect(seatText(command.board, command.person("Tolan"), command.roster)).toBe("9A?");
});

test("a guess that the board cannot keep in doubt gives a Mayday its unit, and no name", () => {
  const { fire, command } = fireWithRadios();
  command.checkIn("Tanker 9", ["Eli Stroud", "Wes Tolan"], "Oak Hollow");
  command.callMayday();
  command.record(nameMatch(command.board, command.mayday, carrier(command, "9B")));
  command.record(declareForMatch(command.board, fire.newId(), carrier(command, "9B")));
  expect(command.board.unnamed).toHaveLength(2);
  for (const mayday of command.board.openMaydays)
    expect(reported(mayday, "unit")).toEqual([command.board.crew(command.person("Tolan").crew).name]);
});

test("units that share a number are both offered, and a neighbor's unit has none of our radios", () => {
  const { command } = engineAtWork();
  command.checkIn("Engine 16", ["Eli Stroud", "Wes Tolan"], "Oak Hollow");
  expect(found(command, "16B")).toEqual(["16B Marsh", "16B? Tolan"]);
  expect(found(command, "7001602")).toEqual(["16B Marsh"]);
});

test("a radio is found though its seat is empty, or its owner has not checked in", () => {
  const { fire, command } = engineAtWork();
  expect(where(command, "7001604")).toBe("Engine 16 · nobody is checked in to this seat");
  expect([found(command, "90455"), where(command, "90455")]).toEqual([["Uma Pike"], "Not checked in"]);

  command.record(declareForMatch(command.board, fire.newId(), carrier(command, "90455")));
  expect(command.person("Pike").missing).toBe(true);
});
