import { expect, test } from "vitest";
import { undo } from "../log/undo";
import { Fireground, rostered, tags } from "../testing";
import { checkInPerson, regroup, targetFor } from "./actions";
import { countHeads, nameCrew, pick, unpick } from "./picking";
import { mayBeInside } from "./view";

const FOUR = ["Lt Cole Brandt", "Ada Pruitt", "Ben Finch", "Una Yoder"];

function picker(device, fire, name = "Engine 7") {
  const target = targetFor(device.board, { name });
  return {
    pick: (...names) =>
      names.map((each) => device.record(pick(device.board, target, rostered(each), fire.newId()))),
    unpick: (who) => device.record(unpick(device.board, device.crew(name), device.person(who))),
    count: (heads) => device.record(countHeads(device.board, target, heads)),
    aboard: () => tags(device.crew(name).people),
  };
}

function scene() {
  const fire = new Fireground();
  return { fire, command: fire.command, engine: picker(fire.command, fire) };
}

test("people ride in the order of the taps, and a second tap on the same tag adds nobody", () => {
  const { engine } = scene();
  engine.pick(...FOUR, FOUR[1]);
  expect(engine.aboard()).toEqual(["Lt Brandt", "Pruitt", "Finch", "Yoder"]);
});

test("a person who is added to a head count fills a seat", () => {
  const { command, engine } = scene();
  engine.count(4);
  engine.pick(FOUR[0]);
  expect(engine.aboard()).toEqual(["Lt Brandt", "Seat 2", "Seat 3", "Seat 4"]);
  expect(command.board.counts.outside).toBe(4);
});

test("an offline officer's picks fill the head count that command sent in", () => {
  const { fire, command, engine } = scene();
  const phone = fire.device("crew").goOffline();
  engine.count(4);
  command.enter("Engine 7");
  picker(phone, fire).pick(...FOUR);
  phone.reconnect();
  expect(command.board.counts).toMatchObject({ inside: 4, outside: 0 });
});

test("one more than was counted may be inside with the crew", () => {
  const { command, engine } = scene();
  engine.count(2);
  command.enter("Engine 7");
  engine.pick(...FOUR.slice(0, 3));
  expect(tags(mayBeInside(command.board))).toEqual(["Lt Brandt", "Pruitt", "Finch"]);
});

test("a name for a seat that was counted after its crew went in brings nobody out", () => {
  const { command, engine } = scene();
  engine.pick(FOUR[0]);
  command.enter("Engine 7");
  engine.count(3);
  engine.pick(FOUR[1]);
  expect(tags(mayBeInside(command.board))).toEqual(["Lt Brandt", "Pruitt", "Seat 3"]);
  engine.pick(FOUR[2]);
  expect(tags(mayBeInside(command.board))).toEqual(["Lt Brandt", "Pruitt", "Finch"]);
});

test("nor does a whole list, or a name from a device that has not heard of those seats", () => {
  for (const isOffline of [false, true]) {
    const { fire, command, engine } = scene();
    engine.pick(FOUR[0]);
    command.enter("Engine 7");
    const officer = fire.device("crew", "Engine 7").goOffline();
    engine.count(3);
    if (isOffline) picker(officer, fire).pick(FOUR[1]);
    else command.checkIn("Engine 7", FOUR.slice(0, 3));
    officer.reconnect();
    expect(mayBeInside(command.board)).toHaveLength(3);
  }
});

test("a head count after some names is the whole crew", () => {
  const { command, engine } = scene();
  engine.pick(...FOUR.slice(0, 2));
  engine.count(4);
  expect(engine.aboard()).toEqual(["Lt Brandt", "Pruitt", "Seat 3", "Seat 4"]);
  expect(command.board.countedCrews).toEqual([]);
});

test("a head count leaves out someone who has gone to another crew", () => {
  const { fire, command, engine } = scene();
  engine.pick(...FOUR.slice(0, 2));
  picker(command, fire, "Tanker 7").pick(FOUR[1]);
  engine.count(3);
  expect(engine.aboard()).toHaveLength(3);
  expect(command.board.counts.outside).toBe(4);
});

test("someone who is picked from another crew moves with no question, and back if it was a slip", () => {
  const { fire, command, engine } = scene();
  const tanker = picker(command, fire, "Tanker 7");
  engine.pick(...FOUR.slice(0, 2));
  tanker.pick(FOUR[2], FOUR[1]);
  expect(tanker.aboard()).toEqual(["Finch", "Pruitt"]);
  expect(command.person("Pruitt").alsoListed).toEqual([]);
  tanker.unpick("Pruitt");
  expect(engine.aboard()).toEqual(["Lt Brandt", "Pruitt"]);
});

test("picking someone who is inside with another crew hides nobody", () => {
  const { command, engine } = scene();
  command.checkIn("Tanker 7", FOUR.slice(0, 2));
  engine.count(2);
  for (const crew of ["Tanker 7", "Engine 7"]) command.enter(crew);
  engine.pick(FOUR[1]);
  expect(mayBeInside(command.board)).toHaveLength(4);
});

test.each([
  ["picked", ({ engine }) => engine.pick(...FOUR)],
  ["on the riding list", ({ command }) => command.checkIn("Engine 7", FOUR)],
])("someone who was %s and never came is taken off, and not recorded as released", (_, arrive) => {
  const { command, engine } = scene();
  arrive({ command, engine });
  engine.unpick("Pruitt");
  expect(engine.aboard()).toEqual(["Lt Brandt", "Finch", "Yoder"]);
  expect(command.board.person(rostered(FOUR[1]).id)).toBeUndefined();
});

test("a wrong name in a counted crew leaves its seat", () => {
  const { engine } = scene();
  engine.count(2);
  engine.pick(FOUR[0]);
  engine.unpick(FOUR[0]);
  expect(engine.aboard()).toEqual(["Seat 1", "Seat 2"]);
});

test("nobody who is inside is taken off, even by a phone that does not know it", () => {
  const { fire, command, engine } = scene();
  engine.pick(...FOUR);
  const phone = fire.device("crew").goOffline();
  command.enter("Engine 7");
  expect(engine.unpick("Pruitt")).toEqual([]);
  picker(phone, fire).unpick("Pruitt");
  phone.reconnect();
  expect(command.board.counts.inside).toBe(4);
});

test("people who came by car make a crew, which takes any name", () => {
  const { fire, command } = scene();
  for (const name of FOUR.slice(0, 3)) command.record(checkInPerson(rostered(name)));
  picker(command, fire, "Crew 1").pick(...FOUR.slice(0, 3));
  command.record(nameCrew(command.crew("Crew 1"), "Search 1"));
  expect(command.board.crews).toMatchObject([{ name: "Search 1", people: { length: 3 } }]);
});

test("a crew that bears its first member's name can be renamed", () => {
  const { command } = scene();
  for (const name of FOUR.slice(0, 2)) command.record(checkInPerson(rostered(name)));
  command.record(regroup([command.person("Pruitt")], rostered(FOUR[0]).id));
  command.record(nameCrew(command.board.crews[0], "Vent 1"));
  expect(tags(command.crew("Vent 1").people)).toEqual(["Lt Brandt", "Pruitt"]);
});

test("a head count that was taken back and is made again counts the same seats", () => {
  const { command, engine } = scene();
  const [first] = engine.count(2);
  command.enter("Engine 7");
  command.record(undo([first.id]));
  engine.count(2);
  expect(command.board.people).toHaveLength(2);
  expect(command.crew("Engine 7").inside).toHaveLength(2);
});
