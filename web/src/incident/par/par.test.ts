import { describe, expect, test } from "vitest";
import { declareStrategy, reachBenchmark, reportCollapse } from "../command/actions";
import { loseVictim } from "../rescue/actions";
import { release } from "../tags/actions";
import { type Actor, CREWS, MINUTE, SECOND, START_MS, tags, workingFire } from "../testing";
import { abandonPar } from "./actions";
import { parDue } from "./view";

function countEveryone(command: Actor) {
  command.startPar();
  for (const crew of CREWS) command.answerPar(crew);
}

const outcomes = ({ board }: Actor) => board.pars.map(({ result }) => result?.outcome ?? "running");
const dueFor = ({ board, now_ms }: Actor) => parDue(board, now_ms)?.trigger;

describe("a PAR", () => {
  test("is complete when each crew has answered, from its phone or by radio", () => {
    const { command, tower } = workingFire();
    command.startPar();
    tower.answerPar("Tower 42");
    command.answerPar("Engine 42");
    expect(outcomes(command)).toEqual(["running"]);
    command.answerPar("Rescue 84");
    expect(command.board.pars[0].result).toMatchObject({ outcome: "complete", accounted: 8, total: 8 });
  });

  test("counts the RIT, and misses a member who has left the team", () => {
    const { command, rit } = workingFire();
    command.callMayday("Reyes");
    command.deploy("Rescue 84");
    command.startPar();
    rit.answerPar("Rescue 84", ["Brandt"]);
    expect(command.prompts[1]).toMatchObject({ title: "Cho is missing", grave: true });
  });

  test("takes in a crew that arrives while it runs, and lets nobody go by release", () => {
    const { command } = workingFire();
    command.startPar();
    command.checkIn("Tanker 7", 2);
    command.record(release(command.crew("Rescue 84").people));
    expect(command.board.par).toMatchObject({ accounted: 0, total: 10 });
  });

  test("completes when the only check-in still to answer for is taken back", () => {
    const { command } = workingFire();
    const mistake = command.checkIn("Tanker 7", 2);
    countEveryone(command);
    command.undo(mistake);
    expect(outcomes(command)).toEqual(["complete"]);
  });

  test("is not answered by an answer to an earlier one", () => {
    const { fire, command, tower } = workingFire();
    command.startPar();
    tower.goOffline();
    command.startPar();
    fire.wait(MINUTE);
    tower.answerPar("Tower 42");
    tower.reconnect();
    expect(command.board.par.accounted).toBe(0);
  });

  test("does not take an answer that had someone outside for one that has them inside", () => {
    const { fire, command, rit } = workingFire();
    command.startPar();
    rit.goOffline();
    command.enter("Cho");
    fire.wait(MINUTE);
    rit.answerPar("Rescue 84");
    rit.reconnect();
    expect(tags(command.parRow("Rescue 84").waiting)).toEqual(["Cho"]);
  });

  test("asks again for a victim each time that they come out", () => {
    const { command } = workingFire();
    command.callMayday("Reyes");
    command.progress("Reyes", "out");
    command.startPar();
    command.answerPar("Engine 42");
    command.record(loseVictim(command.mayday, command.victim()));
    for (const crew of ["Tower 42", "Rescue 84"]) command.answerPar(crew);
    command.progress("Reyes", "out");
    expect(tags(command.parRow("Engine 42").waiting)).toEqual(["Reyes"]);
    command.answerPar("Engine 42");
    expect(outcomes(command)).toEqual(["complete"]);
  });

  test.each([
    ["short", CREWS],
    ["abandoned", ["Engine 42", "Tower 42"]],
  ])("that is replaced after its victim is out is %s, by the answers of %j", (outcome, crews) => {
    const { command } = workingFire();
    command.callMayday("Reyes");
    command.startPar();
    for (const crew of crews) command.answerPar(crew);
    command.progress("Reyes", "out");
    command.startPar();
    expect(outcomes(command)).toEqual([outcome, "running"]);
  });

  test("asks again for someone who was found after two answers disagreed", () => {
    const { fire, command, tower } = workingFire();
    command.startPar();
    tower.goOffline().answerPar("Tower 42", ["Hale", "Jo Moss"]);
    fire.wait(MINUTE);
    for (const crew of CREWS) command.answerPar(crew);
    tower.reconnect();
    command.exit("Tam Moss");
    expect(tags(command.parRow("Tower 42").waiting)).toEqual(["T. Moss"]);
  });

  test("is voided by a late short answer to the one before it", () => {
    const { fire, command, tower } = workingFire();
    command.startPar();
    tower.goOffline();
    countEveryone(command);
    fire.wait(MINUTE);
    tower.answerPar("Tower 42", ["Hale", "Jo Moss"]);
    tower.reconnect();
    expect(outcomes(command)).toEqual(["abandoned", "running"]);
    expect(command.board.par).toMatchObject({ accounted: 7, total: 8 });
  });

  test("that is given up leaves missing whoever it found missing", () => {
    const { command } = workingFire();
    command.startPar();
    command.answerPar("Tower 42", ["Hale"]);
    command.record(abandonPar(command.board));
    expect(command.board.counts.missing).toBe(2);
  });
});

describe("going back in during an evacuation", () => {
  test("cancels out and that person's PAR answer, and alarms command", () => {
    const { command, tower } = workingFire();
    command.evacuate();
    for (const crew of ["Engine 42", "Tower 42"]) command.exit(crew);
    countEveryone(command);
    tower.enter("Tower 42");
    expect(command.board.counts.inside).toBe(3);
    expect(command.board.par).toMatchObject({ accounted: 5, total: 8 });
    expect(command.alarms.filter(({ sound }) => sound === "steady")).not.toEqual([]);
    expect(command.titles[0]).toBe("Capt Hale, J. Moss, T. Moss went in during the evacuation");
  });

  test("does not revive a count from before the order, which one tap would then complete", () => {
    const { command } = workingFire();
    countEveryone(command);
    command.evacuate();
    command.enter("Cho");
    expect(command.board.par).toBeUndefined();
    expect(dueFor(command)).toBe("evacuation");
  });
});

describe("a PAR falls due", () => {
  test.each([
    ["standard", 20],
    ["lip", 15],
    ["new-jersey", 30],
  ] as const)("under %s every %i minutes, on each command device, with no server", (guideline, minutes) => {
    const { fire, command } = workingFire(guideline);
    const devices = [command.goOffline(), fire.device("command").goOffline()];
    fire.now_ms = START_MS + minutes * MINUTE - SECOND;
    for (const { titles } of devices) expect(titles).not.toContain("PAR is due on the timer");
    fire.wait(SECOND);
    for (const { titles } of devices) expect(titles).toContain("PAR is due on the timer");
    countEveryone(command);
    expect(parDue(command.board, fire.now_ms).due_ms).toBe(fire.now_ms + minutes * MINUTE);
  });

  test.each([
    ["mayday", (command) => command.callMayday()],
    ["evacuation", (command) => command.evacuate()],
    ["collapse", (command) => command.record(reportCollapse())],
    ["strategy_change", (command) => command.record(declareStrategy("Defensive"))],
  ])("after each of the standard triggers: %s", (trigger, tap) => {
    const { command } = workingFire();
    command.record([...declareStrategy("Offensive"), ...reachBenchmark("Water on fire")]);
    expect(dueFor(command)).toBe("timer");
    tap(command);
    expect(dueFor(command)).toBe(trigger);
  });

  test("after a benchmark where the guideline says so, and after a cancellation even where it does not", () => {
    const { command } = workingFire("lip");
    command.record(reachBenchmark("Fire out"));
    expect(dueFor(command)).toBe("benchmark");
    command.callMayday();
    countEveryone(command);
    command.endMayday("canceled");
    expect(dueFor(command)).toBe("mayday_canceled");
  });

  test("again when the one that was called for is given up", () => {
    const { command } = workingFire();
    command.evacuate();
    command.startPar();
    command.startPar();
    expect(dueFor(command)).toBe("timer");
    command.record(abandonPar(command.board));
    expect(dueFor(command)).toBe("evacuation");
  });

  test("for a Mayday that whoever started the last one had not heard of", () => {
    const { fire, command, engine } = workingFire();
    engine.goOffline().callMayday();
    fire.wait(MINUTE);
    countEveryone(command);
    engine.reconnect();
    expect(dueFor(command)).toBe("mayday");
  });
});
