import { describe, expect, test } from "vitest";
import { checkInCrew, enter } from "../tags/actions";
import { type Actor, HOUR, MINUTE, rostered, workingFire } from "../testing";
import { basisText, estimateAir, estimateCrewAir, gaugeSteps, readAir, timeLeftText } from "./estimate";

const airOf = (device: Actor, name: string) =>
  estimateAir(device.person(name), device.board.guideline.air, device.now_ms);
const minutes = (value: number) => expect.closeTo(value * MINUTE, -2);

// The expected figures are worked in liters: a 45 minute cylinder holds 1,840 L at 4,500 psi.
describe("one person's air", () => {
  test("is not invented without a reading", () => {
    const { command } = workingFire();
    expect(airOf(command, "Reyes")).toBeUndefined();
    expect(
      estimateCrewAir(command.crew("Engine 42"), command.board.guideline.air, command.now_ms),
    ).toBeUndefined();
  });

  test("runs down at the guideline's rate, and is marked as an estimate with its age", () => {
    const { fire, command } = workingFire();
    command.readAir("Reyes", 4500);
    fire.wait(5 * MINUTE);
    // 1,840 - 500 = 1,340 L, or 3,277 psi. Low air is 607.2 L.
    const air = airOf(command, "Reyes");
    expect(air).toMatchObject({ pressure: 3200, to_empty_ms: minutes(13.4), to_low_ms: minutes(7.328) });
    expect(timeLeftText(air)).toBe("about 13 min left");
    expect(basisText(air, fire.guideline.air, fire.now_ms)).toBe("estimate from 4,500 psi, 5:00 ago");
  });

  test("runs down at the measured rate where that is faster", () => {
    const { fire, command } = workingFire();
    command.readAir("Reyes", 4500);
    fire.wait(4 * MINUTE);
    command.readAir("Reyes", 3100);
    fire.wait(2 * MINUTE);
    // 350 psi a minute: 2,400 psi are left, 915 of them above low air.
    expect(airOf(command, "Reyes")).toMatchObject({
      to_empty_ms: minutes(2400 / 350),
      to_low_ms: minutes(915 / 350),
    });
  });

  test("never runs down slower than the guideline's rate", () => {
    const { fire, command } = workingFire();
    command.readAir("Reyes", 4500);
    fire.wait(10 * MINUTE);
    command.readAir("Reyes", 4050);
    expect(airOf(command, "Reyes").to_empty_ms).toEqual(minutes(16.56));
  });

  test("goes by the cylinder that was named", () => {
    const { command } = workingFire("new-jersey");
    command.readAir("Reyes", 2750, "60 minute");
    expect(airOf(command, "Reyes")).toMatchObject({ share: 0.5, to_empty_ms: minutes(12.45) });
  });

  test("is in bar where the guideline says so, whatever unit it was read in", () => {
    const { fire, command } = workingFire("lip");
    command.readAir("Reyes", 300);
    command.record(readAir([command.person("Lind")], 2901, { ...fire.guideline.air, unit: "psi" }));
    fire.wait(10 * MINUTE);
    // 1,840 - 800 = 1,040 L, or 169.6 bar. Low air is 460 L. 2,901 psi are 200 bar.
    expect(airOf(command, "Reyes")).toMatchObject({
      pressure: 165,
      to_empty_ms: minutes(13),
      to_low_ms: minutes(7.25),
    });
    expect(airOf(command, "Lind")).toMatchObject({ read: 200, pressure: 65 });
  });

  test("is not breathed before the entry", () => {
    const { fire, command } = workingFire();
    command.readAir("Cho", 4500);
    fire.wait(HOUR);
    command.enter("Cho");
    fire.wait(MINUTE);
    expect(airOf(command, "Cho").to_empty_ms).toEqual(minutes(17.4));
  });

  test("stops at empty", () => {
    const { fire, command } = workingFire();
    command.readAir("Reyes", 1000);
    fire.wait(HOUR);
    expect(airOf(command, "Reyes")).toMatchObject({ pressure: 0, to_low_ms: 0 });
    expect(timeLeftText(airOf(command, "Reyes"))).toBe("may be out of air");
  });

  test("is unknown again after an exit, even if an earlier reading is entered later", () => {
    const { fire, command } = workingFire();
    command.readAir("Reyes", 4500);
    command.exit("Reyes");
    command.record(readAir([command.person("Reyes")], 4500, fire.guideline.air), { ago_ms: MINUTE });
    command.record(enter([command.person("Reyes")]));
    expect(airOf(command, "Reyes")).toBeUndefined();
  });

  test("runs down from the entry if a fast clock has put the reading in the future", () => {
    const { fire, command, engine } = workingFire();
    engine.goOffline().skew_ms = HOUR;
    command.receive(engine.readAir("Reyes", 4500));
    fire.wait(4 * MINUTE);
    expect(airOf(command, "Reyes").to_empty_ms).toEqual(minutes(13.4));
  });
});

describe("a crew's air", () => {
  test("is its lowest member's, and says how many have no reading", () => {
    const { fire, command } = workingFire();
    command.readAir("Okafor", 4000);
    command.readAir("Lind", 3000);
    const air = estimateCrewAir(command.crew("Engine 42"), fire.guideline.air, fire.now_ms);
    expect(air).toMatchObject({ person: { tag: "Lind" }, pressure: 3000, unread: 1 });
  });

  test("calls for relief two minutes before it is low", () => {
    const { fire, command } = workingFire("cumru");
    command.readAir("Engine 42", 4500);
    // Low air comes after (1,840 - 607.2) / 100 = 12.3 minutes.
    fire.wait(10 * MINUTE);
    expect(command.titles).toEqual([]);
    fire.wait(MINUTE / 2);
    expect(command.titles).toEqual(["Engine 42 is near low air"]);
    fire.wait(2 * MINUTE);
    expect(command.titles).toEqual(["Engine 42 may be low on air"]);
  });

  test("calls for relief though a victim among them has even less", () => {
    const { command } = workingFire();
    command.callMayday("Reyes");
    command.readAir("Reyes", 500);
    command.readAir("Lind", 1000);
    expect(command.prompt("Engine 42 may be low on air").detail).toContain("Lind");
  });
});

test("a gauge is offered from full down", () => {
  expect(gaugeSteps(2216, { unit: "psi" })).toEqual([2216, 2000, 1750, 1500, 1250, 1000, 750, 500, 250]);
});

test("a riding list gives each rider the lowest gauge of the seats that may be theirs", () => {
  const { command } = workingFire();
  const { air } = command.board.guideline;
  command.checkIn("Engine 7", 2);
  command.enter("Engine 7");
  const [first, second] = command.crew("Engine 7").people;
  command.record(readAir([first], 1500, air));
  command.record(readAir([second], 4000, air));
  command.record(
    checkInCrew(command.board, { name: "Engine 7", people: ["Lee Varga", "Noor Amin"].map(rostered) }),
  );
  expect([airOf(command, "Varga").read, airOf(command, "Amin").read]).toEqual([1500, 1500]);

  command.readAir("Amin", 3900);
  expect(airOf(command, "Amin").read).toBe(3900);
});

test("a seat's reading gives no air back to someone who was read by name", () => {
  const { fire, command } = workingFire();
  const phone = fire.device("crew").goOffline();
  command.checkIn("Engine 7", ["Lee Varga", "Noor Amin"]);
  command.enter("Engine 7");
  command.readAir("Varga", 3000);
  fire.wait(MINUTE / 2);
  phone.checkIn("Engine 7", 2);
  phone.readAir("Seat 2", 3500);
  phone.reconnect();
  expect(airOf(command, "Varga").read).toBe(3000);
});

describe("a second entry", () => {
  function readTwice(fire, device: Actor) {
    device.readAir("Cho", 4500);
    fire.wait(4 * MINUTE);
    device.enter("Cho");
    fire.wait(2 * MINUTE);
    device.readAir("Cho", 3500);
    return airOf(device, "Cho").to_empty_ms;
  }

  test("that is earlier and comes late gives no air back", () => {
    const { fire, command, rit } = workingFire();
    rit.goOffline();
    command.enter("Cho");
    expect(readTwice(fire, rit)).toEqual(minutes(7));
    rit.reconnect();
    expect(airOf(rit, "Cho").to_empty_ms).toEqual(minutes(7));
  });

  test("from the same device, as to put the side right, takes no air away", () => {
    const { fire, command } = workingFire();
    command.enter("Cho");
    expect(readTwice(fire, command)).toEqual(minutes(14.311));
  });
});
