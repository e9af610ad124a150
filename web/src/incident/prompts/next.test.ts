import { describe, expect, test } from "vitest";
import { raiseAlert } from "../alerts/actions";
import { stage } from "../tags/actions";
import { Fireground, GUIDELINE_NAMES, GUIDELINES, MINUTE, workingFire } from "../testing";

describe("command's next step", () => {
  test("on an empty board is to check in a crew", () => {
    expect(new Fireground().command.titles).toEqual(["Check in the first crew"]);
  });

  test.each(GUIDELINE_NAMES)("under %s is to acknowledge, whatever else is due", (guideline) => {
    const { fire, command, engine } = workingFire(guideline);
    fire.wait(45 * MINUTE);
    command.evacuate();
    command.enter("Cho");
    engine.callMayday();
    expect(command.prompts[0]).toMatchObject({ grave: true, answers: [{ label: "Acknowledge" }] });
  });

  test("is to acknowledge even under a guideline that lists no steps", () => {
    const { standard } = GUIDELINES;
    const { command, engine } = workingFire({ ...standard, steps: { ...standard.steps, command: [] } });
    engine.callMayday();
    expect(command.titles[0]).toBe("Acknowledge the Mayday");
  });

  test("asks about a crew that was sent in and never marked inside, on its second trip too", () => {
    const { command } = workingFire();
    const question = "Has Engine 42 gone in?";
    command.exit("Engine 42");
    expect(command.titles).not.toContain(question);
    command.assign("Engine 42", { place: "Basement" });
    expect(command.titles).toContain(question);
    command.enter("Okafor");
    expect(command.titles).not.toContain(question);
    expect(command.titles).toContain("Have Reyes, Lind gone in?");
    command.exit("Engine 42");
    command.assign("Engine 42", { assignment: "Salvage" });
    command.assign("Rescue 84", { place: "Division 1" });
    expect(command.titles.filter((title) => title.endsWith("gone in?"))).toEqual([]);
  });

  test("goes by urgency when everything is due at once", () => {
    const { fire, command, engine, tower } = workingFire();
    command.readAir("Okafor", 4500);
    command.startPar();
    tower.answerPar("Tower 42", ["Hale", "Jo Moss"]);
    tower.record(raiseAlert(fire.newId(), "urgent", tower.crew().id));
    fire.wait(20 * MINUTE);
    engine.callMayday("Reyes");
    tower.assign("Tower 42", { assignment: "Ventilation" });
    expect(command.titles).toEqual([
      "Acknowledge the Mayday",
      "Deploy RIT with the LUNAR",
      "T. Moss is missing",
      "URGENT · Tower 42",
      "Move other traffic to Fire 3",
      "Order a PAR",
      "Request more resources",
      "Engine 42 has not answered the PAR",
      "PAR is due now",
      "Engine 42 may be low on air",
      "Tower 42 changed assignment without your approval",
      "20 minutes have passed",
      "Put an officer over the rescue",
    ]);
  });

  test("is to send a rescue to one Mayday before ending another", () => {
    const { command } = workingFire();
    command.callMayday("Reyes");
    command.acknowledge();
    command.progress("Reyes", "out");
    command.callMayday("Hale");
    command.acknowledge();
    expect(command.prompts[0]).toMatchObject({
      title: "Deploy RIT with the LUNAR",
      mayday: command.mayday.id,
    });
  });

  test("is someone who is missing, before ending a Mayday whose victims are out", () => {
    const { command } = workingFire();
    command.callMayday("Reyes");
    command.acknowledge();
    command.startPar();
    command.answerPar("Tower 42", ["Hale", "Jo Moss"]);
    command.progress("Reyes", "out");
    expect(command.titles[0]).toBe("T. Moss is missing");
    expect(command.titles).toContain("Reyes is out. Still 1 missing");
  });

  test("is not the all-clear while crews have yet to evacuate", () => {
    const { command } = workingFire();
    command.callMayday("Reyes");
    command.progress("Reyes", "out");
    command.endMayday();
    command.evacuate();
    expect(command.titles).not.toContain("Give the all-clear");

    for (const crew of command.board.crews) command.exit(crew.name);
    expect(command.titles).toContain("Give the all-clear");
  });

  test("is never the all-clear while another Mayday runs, and one all-clear then serves both", () => {
    const { command } = workingFire();
    command.callMayday("Reyes");
    command.endMayday("canceled");
    command.callMayday("Hale");
    expect(command.titles).not.toContain("Give the all-clear");
    command.endMayday("canceled");
    expect(command.titles.filter((title) => title === "Give the all-clear")).toHaveLength(1);
    command.tap("All-clear given");
    expect(command.titles).not.toContain("Give the all-clear");
  });

  test("is a PAR as soon as everyone has left after an evacuation", () => {
    const { command } = workingFire();
    command.callMayday("Reyes");
    command.acknowledge();
    command.deploy("Rescue 84");
    command.evacuate();
    command.tap("RIT stays");
    expect(command.titles[0]).toBe("Move other traffic to Fire 3");
    for (const crew of ["Engine 42", "Tower 42"]) command.exit(crew);
    expect(command.titles[0]).toMatch(/^PAR is due/);
  });
});

describe("under jefferson, sectors keep their assignments", () => {
  const FLAG = "Tower 42 changed assignment without your approval";

  test("and a change that command did not approve is flagged, only in a Mayday", () => {
    const { command, tower } = workingFire("jefferson");
    tower.assign("Tower 42", { place: "Roof" });
    command.callMayday("Reyes");
    expect(tower.checklist("crews")[0].title).toMatch(/^Keep your assignment/);
    expect(command.titles).not.toContain(FLAG);
    tower.record(stage(tower.crew(), "rehab"));
    expect(command.titles).toContain(FLAG);
    command.tap("Approve");
    expect(command.titles).not.toContain(FLAG);
  });

  test("and an order of command's own settles the flag", () => {
    const { command, tower } = workingFire("jefferson");
    command.callMayday("Reyes");
    tower.assign("Tower 42", { assignment: "Ventilation" });
    command.assign("Tower 42", { assignment: "Search" });
    expect(command.titles).not.toContain(FLAG);
  });
});
