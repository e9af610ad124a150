import { describe, expect, test } from "vitest";
import { moveVictim } from "../rescue/actions";
import { assign, regroup } from "../tags/actions";
import { type Actor, MINUTE, workingFire } from "../testing";
import { declare, link, mark, nameVictim, reportPlace, retime, unlink } from "./actions";
import { placeOf, trailOf } from "./location";
import { radioCalls } from "./radio";
import { spoken } from "./report";

const where = (device: Actor) => spoken(device.board, device.mayday, "location", 0);
const name = (device: Actor, who: string, additional = false) =>
  device.record(nameVictim(device.mayday, device.person(who).id, additional));

describe("the place given to the RIT", () => {
  test("is where a crew was sent, though it was never marked in and has been ordered outside since", () => {
    const { command } = workingFire();
    command.checkIn("Engine 7", ["Ada Pruitt"]);
    for (const place of ["Basement", "Side A"]) command.assign("Engine 7", { place });
    command.callMayday("Pruitt");
    expect(where(command)).toBe("Basement");
  });

  test("goes back to that of the call when someone who was added turns out to be the caller", () => {
    const { fire, command } = workingFire();
    command.assign("Engine 42", { place: "Basement" });
    command.callMayday();
    fire.wait(MINUTE);
    command.assign("Engine 42", { place: "Attic" });
    name(command, "Reyes", true);
    name(command, "Reyes");
    expect(where(command)).toBe("Basement");
  });

  test("is that of the victim's order, though their crew's check-in has been taken back", () => {
    const { command } = workingFire();
    const checkIn = command.checkIn("Engine 7", ["Ada Pruitt"]);
    command.assign("Engine 7", { place: "Basement" });
    command.enter("Engine 7");
    command.undo(checkIn);
    command.callMayday("Pruitt");
    expect(where(command)).toBe("Basement");
  });

  test("is not that of an earlier call, to which the victim's was wrongly linked when they were named", () => {
    const { fire, command } = workingFire();
    command.callMayday();
    fire.wait(MINUTE);
    command.assign("Engine 42", { place: "Attic" });
    command.callMayday();
    const [first, second] = command.board.maydays;
    command.record(link(second, first));
    name(command, "Reyes");
    command.record(unlink(command.mayday));
    const mayday = command.board.maydays.find(({ id }) => id === first.id);
    expect(placeOf(mayday, command.victim("Reyes", mayday))).toBe("Attic");
  });

  test("follows the people of a crew that was merged into another, when its phone calls", () => {
    const { fire, command, engine } = workingFire();
    const old = command.crew("Engine 42");
    command.record(regroup(old.people, command.crew("Tower 42").id));
    command.assign("Tower 42", { place: "Basement" });
    engine.record(declare(fire.newId(), old.id));
    expect(where(command)).toBe("Basement");
  });

  test.each(["Side A", "Division 1"])(
    "is that of the call, though the crew has since been ordered to %s",
    (place) => {
      const { fire, command } = workingFire();
      command.callMayday();
      fire.wait(MINUTE);
      command.assign("Engine 42", { place });
      name(command, "Reyes");
      expect(where(command)).toBe("Division 2");
    },
  );

  test.each([true, false])("is not the side where a crew stood by (marked in: %s)", (marked) => {
    const { command } = workingFire();
    if (marked) command.enter("Rescue 84");
    command.callMayday("Cho");
    expect(where(command)).toBeUndefined();
  });

  test("is where someone was ordered, though their crew's check-in has been taken back", () => {
    const { command } = workingFire();
    const checkIn = command.checkIn("Engine 7", ["Lee Varga"]);
    command.assign("Engine 7", { place: "Attic" });
    command.undo(checkIn);
    command.callMayday("Varga");
    expect(where(command)).toBe("Attic");
  });

  test("is corrected for a crewmate who was added, and not for someone of another crew", () => {
    const { command } = workingFire();
    command.callMayday("Reyes");
    name(command, "Lind", true);
    command.report({ place: "Basement" });
    expect(where(command)).toBe("Basement");
    name(command, "Hale", true);
    command.report({ place: "Attic" });
    expect(where(command)).toBe("Attic (Reyes, Lind) and Division 1 (Capt Hale)");
  });

  test("is not moved by a report about the others once a victim has a place of their own", () => {
    const { command } = workingFire();
    command.callMayday("Reyes", "Lind");
    command.record(moveVictim(command.mayday, command.victim("Lind"), "Roof"));
    command.report({ place: "Basement" });
    expect(where(command)).toBe("Basement (Reyes) and Roof (Lind)");
  });

  test("is the newest, though an older one is entered after it", () => {
    const { fire, command } = workingFire();
    command.callMayday("Reyes");
    fire.wait(5 * MINUTE);
    command.report({ place: "Basement" });
    command.record(reportPlace(command.mayday, "Attic"), { ago_ms: 2 * MINUTE });
    expect(trailOf(command.mayday, command.victim()).map(({ text }) => text)).toEqual([
      "Division 2",
      "Attic",
      "Basement",
    ]);
  });
});

describe("a new place", () => {
  test("leaves each earlier call as it was, and nobody is said to have taken anything back", () => {
    const { fire, command, engine } = workingFire();
    const start_ms = fire.now_ms;
    engine.callMayday("Reyes");
    engine.report({ place: "Division 2", room: "Elevator shaft" });
    fire.wait(MINUTE);
    command.report({ place: "Basement", caller: "Tower 42", channel: "Fire 3" });
    fire.wait(MINUTE);
    engine.record(mark(engine.mayday, "mayday.repeated"));
    const lines = radioCalls(command.board, command.mayday);
    expect(
      lines.map(({ time_ms, channel, caller, place }) => [time_ms - start_ms, channel, caller, place]),
    ).toEqual([
      [0, "Fire 2", "Engine 42", "Division 2, elevator shaft"],
      [MINUTE, "Fire 3", "Tower 42", "Basement"],
      [2 * MINUTE, "Fire 2", "Engine 42", undefined],
    ]);
    expect(where(command)).toBe("Basement");
    expect(command.timeline.join()).not.toContain("taken back");
  });

  test("prompts telling each team at work, once, but not the team that reported it", () => {
    const { command, engine, rit } = workingFire();
    const toTell = () => command.titles.filter((title) => title.startsWith("Tell "));
    engine.callMayday("Reyes");
    engine.report({ place: "Attic" });
    for (const crew of ["Rescue 84", "Tower 42"]) command.deploy(crew);
    expect(toTell()).toEqual([]);
    engine.report({ place: "Basement" });
    expect(command.prompt("Tell Rescue 84 the new place").say).toContain("Reyes: Basement");
    command.tap("Told");
    expect(toTell()).toEqual(["Tell Tower 42 the new place"]);
    command.tap("Told");
    rit.record(moveVictim(rit.mayday, rit.victim(), "Division 1"));
    expect(toTell()).toEqual(["Tell Tower 42 the new place"]);
  });

  test("that arrives after the team was sent, though it was reported before, is told too", () => {
    const { fire, command, engine } = workingFire();
    engine.callMayday("Reyes");
    engine.goOffline().report({ place: "Attic" });
    fire.wait(MINUTE);
    command.deploy("Rescue 84");
    engine.reconnect();
    expect(command.titles).toContain("Tell Rescue 84 the new place");
  });
});

test("a call's time can be set earlier or later, and the victim's place goes with it", () => {
  const { fire, command } = workingFire();
  fire.wait(10 * MINUTE);
  command.assign("Engine 42", { place: "Attic" });
  fire.wait(3 * MINUTE);
  command.callMayday("Reyes");
  for (const [minutes, place] of [
    [7, "Division 2"],
    [2, "Attic"],
  ] as const) {
    command.record(retime(command.mayday, command.mayday.id, fire.now_ms - minutes * MINUTE));
    expect([command.mayday.time_ms, where(command)]).toEqual([fire.now_ms - minutes * MINUTE, place]);
  }
});

test("an order that is entered after the naming, about the time before the call, gives the place", () => {
  const { fire, command, engine } = workingFire();
  engine.goOffline();
  fire.wait(5 * MINUTE);
  command.callMayday("Reyes");
  fire.wait(MINUTE);
  engine.record(assign(engine.crew(), { place: "Attic" }), { ago_ms: 2 * MINUTE });
  engine.reconnect();
  expect(where(command)).toBe("Attic");
});

test("a back-dated order gives its own place, and not that of an order since the call", () => {
  const { fire, command } = workingFire();
  fire.wait(5 * MINUTE);
  command.callMayday();
  fire.wait(MINUTE);
  command.assign("Engine 42", { place: "Basement" });
  command.record(assign(command.crew("Engine 42"), { place: "Attic" }), { ago_ms: 2 * MINUTE });
  name(command, "Reyes");
  expect(where(command)).toBe("Attic");
});

test("the RIT is never sent to look for a victim Outside", () => {
  const { command } = workingFire();
  command.assign("Rescue 84", { place: "Outside" });
  command.callMayday("Cho");
  expect(where(command)).toBeUndefined();
});
