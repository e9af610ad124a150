import { describe, expect, test } from "vitest";
import { moveVictim } from "../rescue/actions";
import { type Actor, MINUTE, workingFire } from "../testing";
import { mark, nameVictim, report } from "./actions";
import { trailOf } from "./location";
import { reportLines } from "./report";

const linesOn = (device: Actor) => reportLines(device.board, device.mayday, device.victim(), device.now_ms);
const read = (device: Actor) =>
  linesOn(device).map(({ field, text }) => `${field.letter || "-"} ${field.label}: ${text}`);
const trail = (device: Actor, name?: string) =>
  trailOf(device.mayday, device.victim(name)).map(({ text }) => text);

function fullyReported(guideline) {
  const scene = workingFire(guideline);
  scene.engine.callMayday("Reyes");
  scene.engine.report({ needs: "Ladder", problem: "Trapped" });
  return scene;
}

describe("the report", () => {
  test("calls a name a guess if a riding list gave it to the victim's seat, until someone confirms it", () => {
    const { command } = workingFire();
    command.checkIn("Engine 7", 2);
    command.callMayday("Seat 2");

    command.checkIn("Engine 7", ["Lee Varga", "Noor Amin"]);
    expect(read(command)).toContain("N Name: Seat 2 (Amin?)");

    command.record(nameVictim(command.mayday, command.person("Amin").id));
    expect(read(command)).toContain("N Name: Noor Amin");
  });

  test("under cumru is a LUNAR whose A is assignment", () => {
    expect(read(fullyReported("cumru").command)).toEqual([
      "L Location: Division 2",
      "U Unit: Engine 42",
      "N Name: José Reyes",
      "A Assignment: Fire attack",
      "R Resources: Ladder",
      "- Problem: Trapped",
    ]);
  });

  test("under lancaster is a LUNAR whose A is air remaining, and dispatch can take it", () => {
    const { command, dispatch } = workingFire("lancaster");
    dispatch.callMayday("Reyes");
    dispatch.report({ air: "1,000 psi" });
    expect(read(command)[3]).toBe("A Air remaining: 1,000 psi");
  });

  test("under shenandoah ends with the number trapped", () => {
    const { command, engine } = fullyReported("shenandoah");
    engine.report({ count: "2" });
    expect(read(command).slice(0, 6)).toEqual([
      "- Location: Division 2",
      "- Unit: Engine 42",
      "- Name: José Reyes",
      "- Assignment: Fire attack",
      "- Resources: Ladder",
      "- Number trapped: 2 firefighters",
    ]);
  });

  test("under jefferson is who, where, what; then on request a LUNAR whose R is reason and resources", () => {
    const { command, engine } = fullyReported("jefferson");
    expect(read(engine).slice(0, 3)).toEqual(["- Who: José Reyes", "- Where: Division 2", "- What: Trapped"]);
    command.tap("Asked");
    expect(
      read(engine)
        .map((line) => line[0])
        .join(""),
    ).toBe("LUNAR");
    expect(read(engine)[4]).toBe("R Reason and resources: Trapped · Ladder");
  });

  test("of another department can be location, identification, problem, with fields of its own", () => {
    const { command, engine } = fullyReported("lip");
    expect(read(command).slice(0, 3)).toEqual([
      "L Location: Division 2",
      "I Identification: José Reyes · Engine 42",
      "P Problem: Trapped",
    ]);
    command.record(mark(command.mayday, "follow_up.requested"));
    engine.report({ "Can you move": "Crawling" });
    expect(read(command)).toContain("- Can you move: Crawling");
  });

  test("with no contact shows the last known location from the tag board, marked as such", () => {
    const { command } = workingFire("jefferson");
    command.callMayday("Hale");
    command.assign("Tower 42", { place: "Roof" });
    expect(linesOn(command)[1]).toMatchObject({ text: "Division 1", source: "from the board" });
  });

  test("shows the air that the caller has just read in place of an older estimate, until a newer reading", () => {
    const { fire, command, engine } = workingFire("lancaster");
    command.readAir("Engine 42", 4500);
    fire.wait(10 * MINUTE);
    engine.callMayday("Reyes", "Lind");
    engine.report({ air: "500 psi" });
    expect(linesOn(command)[3].text).toBe("500 psi");
    command.readAir("Reyes", 500);
    expect(linesOn(command)[3]).toMatchObject({
      text: "about 1 min left",
      source: "estimate from 500 psi, 0:00 ago",
    });
  });
});

describe("a victim's trail", () => {
  test("keeps each place that the caller reports, with its details", () => {
    const { command, engine } = fullyReported("jefferson");
    engine.report({ place: "Attic", side: "Side C", room: "Stairs" });
    engine.report({ place: "Division 1" });
    expect(trail(command)).toEqual(["Division 2", "Attic, side C, stairs", "Division 1"]);
  });

  test("is that victim's own when one of several is moved", () => {
    const { command } = workingFire();
    command.callMayday("Reyes", "Hale");
    command.record(moveVictim(command.mayday, command.victim("Hale"), "Basement"));
    expect(trail(command, "Hale")).toEqual(["Division 1", "Basement"]);
    expect(trail(command, "Reyes")).toEqual(["Division 2"]);
  });

  test("does not jump back to an old place when a detail is reported after a move", () => {
    const { command, engine } = fullyReported("standard");
    engine.report({ place: "Attic" });
    command.record(moveVictim(command.mayday, command.victim(), "Division 1"));
    engine.report({ side: "Side A" });
    expect(trail(command)).toEqual(["Division 2", "Attic", "Division 1", "Division 1, side A"]);
  });

  test("goes back to what was known when a detail is taken back", () => {
    const { command, engine } = fullyReported("standard");
    engine.report({ side: "Side C" });
    expect(trail(command)).toEqual(["Division 2", "Division 2, side C"]);
    engine.record(report(engine.mayday, "side", []));
    expect(trail(command)).toEqual(["Division 2"]);
  });

  test("shows both places when two devices disagree, until someone who has seen both settles it", () => {
    const { fire, command, engine } = fullyReported("standard");
    engine.goOffline().report({ place: "Attic" });
    fire.wait(MINUTE);
    command.report({ place: "Basement" });
    engine.reconnect();
    expect(trail(command).at(-1)).toBe("Attic or Basement");
    command.report({ place: "Basement" });
    expect(trail(engine).at(-1)).toBe("Basement");
  });
});
