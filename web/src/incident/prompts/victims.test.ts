import { describe, expect, test } from "vitest";
import { silentCrews } from "../par/silent";
import { MINUTE, SECOND, workingFire } from "../testing";
import { GUIDELINES } from "../testing/guidelines";

describe("when the last known victim is out", () => {
  function rescued() {
    const scene = workingFire();
    scene.engine.callMayday("Reyes");
    scene.command.acknowledge();
    scene.command.progress("Reyes", "out");
    return scene;
  }

  test("with crews inside and no PAR since the call, the PAR comes before the ending", () => {
    const { command } = rescued();
    expect(command.titles[0]).toBe("Take a PAR before ending the Mayday");
    command.tap("Start PAR");
    expect(command.titles[0]).toBe("Every victim is out");
  });

  test("with nobody inside, the ending is next", () => {
    const { command } = rescued();
    for (const crew of ["Engine 42", "Tower 42"]) command.exit(crew);
    expect(command.titles[0]).toBe("Every victim is out");
  });

  test("nothing says that every victim is out while another Mayday has one missing", () => {
    const { command, tower } = rescued();
    tower.callMayday();
    command.startPar();
    expect(command.titles).not.toContain("Every victim is out");
    expect(command.titles).toContain("Reyes is out. Still 1 missing");
  });
});

describe("a crew inside that leaves the PAR unanswered", () => {
  function asked(answer_within_s?: number) {
    const { standard } = GUIDELINES;
    const scene = workingFire({ ...standard, par: { ...standard.par, answer_within_s } });
    scene.command.startPar();
    scene.command.answerPar("Tower 42");
    const silent = () => silentCrews(scene.command.board, scene.fire.now_ms).map(({ crew }) => crew.name);
    return { ...scene, silent };
  }

  test("is named by Next after a minute, with a Mayday for its people on offer", () => {
    const { fire, command, silent } = asked();
    fire.wait(59 * SECOND);
    expect(silent()).toEqual([]);
    fire.wait(SECOND);
    expect(command.titles[0]).toBe("Engine 42 has not answered the PAR");
    command.tap("Declare a Mayday for Engine 42");
    expect(command.mayday.victims.map(({ name }) => name)).toEqual(["Lt Okafor", "Reyes", "Lind"]);
    expect(silent()).toEqual([]);
  });

  test.each([
    [120, ["Engine 42"]],
    [121, []],
    [0, []],
  ])("after two minutes, under a guideline that allows %i s, gives %j", (seconds, crews) => {
    const { fire, silent } = asked(seconds);
    fire.wait(2 * MINUTE);
    expect(silent()).toEqual(crews);
  });

  test("has its minute from when it went in, if that was during the PAR", () => {
    const { fire, command, silent } = asked();
    fire.wait(5 * MINUTE);
    command.enter("Rescue 84");
    expect(silent()).toEqual(["Engine 42"]);
    fire.wait(MINUTE);
    expect(silent()).toEqual(["Engine 42", "Rescue 84"]);
  });
});
