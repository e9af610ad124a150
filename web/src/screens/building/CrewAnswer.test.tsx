import { describe, expect, test, vi } from "vitest";
import { reportLost } from "../../incident/building/actions";
import { answerPar } from "../../incident/par/actions";
import { MINUTE, SECOND, tags, workingFire } from "../../incident/testing";
import { show, words } from "../testing/show";
import { CrewAnswer } from "./CrewAnswer";

async function showEngine(fire) {
  const onNames = vi.fn();
  const { id } = fire.command.crew("Engine 42");
  const shown = await show(fire, (board) => (
    <CrewAnswer board={board} crew={board.crew(id)} onNames={onNames} />
  ));
  return { ...shown, onNames };
}

const hasCheckMark = () => !!document.querySelector(".good");

function loseOneUnnamed(command) {
  command.callMayday();
  command.record(reportLost(command.mayday, command.crew("Engine 42"), 1));
}

describe("in a PAR", () => {
  test("one tap answers for the crew, which then has a check mark and the answer's age", async () => {
    const { fire, command } = workingFire();
    command.startPar();
    const { tap, wait } = await showEngine(fire);
    await tap("All 3: Engine 42");
    await wait(MINUTE);
    expect(hasCheckMark()).toBe(true);
    expect(words(document.body)).toMatch(/3 (0:59|1:00) since it answered/);
    expect(command.parRow("Tower 42").waiting).toHaveLength(3);
  });

  test("an answer from before a Mayday has no check mark", async () => {
    const { fire, command, tower } = workingFire();
    command.startPar();
    command.answerPar("Engine 42");
    const { wait } = await showEngine(fire);
    expect(hasCheckMark()).toBe(true);
    tower.callMayday("Hale");
    await wait();
    expect(hasCheckMark()).toBe(false);
  });

  test("nor has it when the Mayday was called with no signal, and arrives late", async () => {
    const { fire, command, tower } = workingFire();
    tower.goOffline();
    command.startPar();
    command.answerPar("Engine 42");
    fire.wait(30 * SECOND);
    tower.callMayday("Hale");
    tower.reconnect();
    await showEngine(fire);
    expect(hasCheckMark()).toBe(false);
  });

  test("one member's answer since a Mayday does not freshen the others' from before it", async () => {
    const { fire, command, tower } = workingFire();
    command.startPar();
    command.answerPar("Engine 42");
    fire.wait(30 * SECOND);
    tower.callMayday("Hale");
    const lind = [command.person("Lind")];
    command.record(answerPar(command.board, { crew: command.crew("Engine 42"), people: lind }, lind));
    await showEngine(fire);
    expect(hasCheckMark()).toBe(false);
  });

  test("an answer since the Mayday has one", async () => {
    const { fire, command, tower } = workingFire();
    tower.callMayday("Hale");
    command.startPar();
    const { tap } = await showEngine(fire);
    await tap("All 3: Engine 42");
    expect(hasCheckMark()).toBe(true);
  });

  test("the one tap leaves out a victim, and earns no check mark", async () => {
    const { fire, command } = workingFire();
    command.callMayday("Reyes");
    command.startPar();
    const { tap } = await showEngine(fire);
    await tap("2 of 3: Engine 42");
    expect(tags(command.parRow("Engine 42").present)).toEqual(["Lt Okafor", "Lind"]);
    expect(hasCheckMark()).toBe(false);
  });

  test("a crew with an unnamed victim is asked who, and nothing is recorded", async () => {
    const { fire, command } = workingFire();
    loseOneUnnamed(command);
    command.startPar();
    const { tap, onNames } = await showEngine(fire);
    await tap("Who?: Engine 42");
    expect(onNames).toHaveBeenCalledOnce();
    expect(command.parRow("Engine 42").waiting).toHaveLength(3);
  });
});

describe("in an evacuation", () => {
  test("Out brings out all of the crew but its victim", async () => {
    const { fire, command } = workingFire();
    command.callMayday("Reyes");
    command.evacuate();
    const { tap } = await showEngine(fire);
    await tap("Out 2: Engine 42");
    expect(tags(command.crew("Engine 42").inside)).toEqual(["Reyes"]);
  });

  test("a crew with an unnamed victim is asked who is out", async () => {
    const { fire, command } = workingFire();
    loseOneUnnamed(command);
    command.evacuate();
    const { tap, onNames } = await showEngine(fire);
    await tap("Out…: Engine 42");
    expect(onNames).toHaveBeenCalledOnce();
    expect(command.crew("Engine 42").inside).toHaveLength(3);
  });

  test("a second tap on Out does not answer the PAR that takes its place", async () => {
    const { fire, command, engine } = workingFire();
    command.evacuate();
    command.startPar();
    const { tap, wait } = await showEngine(fire);
    engine.exit("Engine 42");
    await wait(0);
    await tap(/: Engine 42$/);
    expect(command.parRow("Engine 42").waiting).toHaveLength(3);
  });
});
