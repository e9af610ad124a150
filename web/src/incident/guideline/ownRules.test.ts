// What a department adds to the usual procedure.
import { describe, expect, test } from "vitest";
import { describeAlert, raiseAlert, reportAlert } from "../alerts/actions";
import { alertDetail, urgentWords } from "../alerts/report";
import { nameOfficer, startClock } from "../command/actions";
import { clocksOf } from "../command/clocks";
import { mark } from "../mayday/actions";
import { fieldsInForce } from "../mayday/report";
import { recordPages } from "../pages/actions";
import { GUIDELINES, MINUTE, must, START_MS, workingFire } from "../testing";

const cedarGap = () => workingFire("cedar-gap");

test("a field for one kind of trouble takes its place in the file's order once that is reported", () => {
  const { engine } = cedarGap();
  const labels = () => fieldsInForce(engine.board, engine.mayday).map(({ label }) => label);
  engine.callMayday("Reyes");
  engine.report({ problem: "Lost" });
  expect(labels()).toEqual(["Location", "Unit", "Name", "Air", "Resources"]);

  engine.report({ problem: "Trapped" });
  expect(labels()).toEqual(["Location", "Unit", "Name", "Held by", "Air", "Resources"]);

  engine.report({ "Held by": "Wires", problem: "Injured" });
  expect(labels()).toContain("Held by");
});

test("an URGENT report starts from the board, and asks more for some reasons", () => {
  const { command, engine } = cedarGap();
  engine.record(raiseAlert("urgent", "urgent", engine.crew("Engine 42").id));
  const words = () => urgentWords(engine.board, must(engine.board.alerts[0]));
  expect(words()).toBe("Urgent, urgent, urgent. Engine 42, (problem), Division 2");

  engine.record(describeAlert("urgent", "Collapse risk"));
  expect(words()).toBe("Urgent, urgent, urgent. Engine 42, Collapse risk, Division 2, (giving way)");

  engine.record([
    ...reportAlert("urgent", "Giving way", "Roof"),
    ...reportAlert("urgent", "location", "Attic"),
  ]);
  expect(alertDetail(command.board, must(command.board.alerts[0]))).toBe(
    "Collapse risk · Where: Attic · Giving way: Roof",
  );
});

describe("pressure at entry", () => {
  test("is asked for until each member has a reading, and again at the next entry", () => {
    const { command } = cedarGap();
    const title = "Get Engine 42’s pressure at entry";
    command.readAir("Reyes", 4200);
    expect(command.prompt(title).detail).toBe("None yet for Lt Okafor, Lind");

    command.readAir("Engine 42", 4000);
    expect(command.titles).not.toContain(title);

    command.exit("Engine 42");
    command.enter("Engine 42");
    expect(command.titles).toContain(title);
  });

  test("is not asked for long after the entry, nor under a guideline that does not want it", () => {
    const { fire, command } = cedarGap();
    fire.wait(5 * MINUTE);

    const kinds = [...command.prompts, ...workingFire().command.prompts].map(({ kind }) => kind);
    expect(kinds).not.toContain("entry_air");
  });
});

describe("where the report is read back", () => {
  function answeredCall() {
    const scene = cedarGap();
    scene.engine.callMayday();
    scene.command.acknowledge();
    return scene;
  }

  test("PASS waits for that, and not only for command's go-ahead", () => {
    const { command, engine } = answeredCall();
    engine.report({ needs: "Ladder" });
    expect(engine.titles).toEqual(["Give your report"]);
    expect(command.prompts[0]?.say).toBe("Copy: Division 2, Engine 42, need ladder.");

    command.tap("Read back");
    expect(engine.titles).toEqual(["Turn your PASS on"]);
    expect(command.titles[0]).toBe("Deploy the FAST");
  });

  test("a victim who says no more holds up neither the rescue nor, once a team is sent, the PASS", () => {
    const { command, engine } = answeredCall();
    expect(command.titles[0]).toBe("Deploy the FAST");

    command.deploy("Rescue 84");
    expect(engine.titles).toEqual(["Turn your PASS on"]);
  });

  test("a caller whom nobody answers is still told to turn on the PASS", () => {
    const { engine } = cedarGap();
    engine.callMayday();
    engine.record(mark(engine.mayday, "mayday.repeated"));

    expect(engine.titles).toEqual(["Turn your PASS on"]);
  });
});

test("officers go by the department's titles, and naming one of its own ticks that step off", () => {
  const { command, engine } = cedarGap();
  engine.callMayday();
  const office = { title: "Accountability officer" };
  expect(command.prompt("Put an officer on the tags").answers[0]?.question).toEqual({
    ask: "officer",
    office,
  });

  command.record([...nameOfficer("rescue", "Chief Ito"), ...nameOfficer(office, "Lee Marsh")]);
  expect(command.titles).not.toContain("Put an officer on the tags");
  expect(command.timeline.slice(-2)).toEqual([
    "Rescue group supervisor: Chief Ito",
    "Accountability officer: Lee Marsh",
  ]);
});

test("each clock has its own start, is never guessed, and can be set by hand", () => {
  const { command } = cedarGap();
  const starts = () => clocksOf(command.board).map(({ start_ms }) => start_ms);
  expect(starts()).toEqual([undefined, START_MS]);

  command.record(
    recordPages([{ page: "1", received_ms: START_MS - 6 * MINUTE, address: "Mill", units: [] }]),
  );
  expect(starts()).toEqual([START_MS - 6 * MINUTE, START_MS]);

  command.record(startClock("911 call", 11 * 60));
  expect(starts()).toEqual([START_MS - 10 * MINUTE, START_MS]);
  expect(command.titles).toContain("10 minutes have passed since 911 call");
});

describe("under a guideline with no step that sends the team", () => {
  const { standard } = GUIDELINES;
  function acknowledgedWith(steps: typeof standard.steps.command) {
    const { command, engine } = workingFire({ ...standard, steps: { ...standard.steps, command: steps } });
    engine.callMayday("Reyes");
    command.acknowledge();
    return command;
  }

  test("Next sends it all the same, before the PAR", () => {
    const command = acknowledgedWith([]);
    expect(command.titles.slice(0, 2)).toEqual(["Deploy the RIT", "PAR is due now"]);

    command.tap("Deploy Rescue 84");
    expect(command.titles).not.toContain("Deploy the RIT");
  });

  test("the guideline's own steps keep their place ahead of that", () => {
    const command = acknowledgedWith(standard.steps.command.filter(({ id }) => id === "traffic"));

    expect(command.titles.slice(0, 2)).toEqual(["Move other traffic to Fire 3", "Deploy the RIT"]);
  });
});
