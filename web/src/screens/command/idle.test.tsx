import { options } from "preact";
import { expect, onTestFinished, test } from "vitest";
import { SECOND, workingFire } from "../../incident/testing";
import { show } from "../testing/show";
import { CommandView } from "./CommandView";

/** The names of the components that are drawn again in ten seconds in which nothing happens. */
async function redrawnWhileIdle(fire): Promise<string[]> {
  const { wait } = await show(fire, (board) => <CommandView board={board} />);
  await wait(SECOND);
  const drawn: string[] = [];
  const { diffed } = options;
  options.diffed = (vnode) => {
    if (typeof vnode.type === "function") drawn.push(vnode.type.name);
    diffed?.(vnode);
  };
  onTestFinished(() => void Object.assign(options, { diffed }));
  for (let second = 0; second < 10; second++) await wait(SECOND);
  return drawn;
}

const COSTLY = ["CommandView", "Building", "CrewTile", "MissingList"];

test("an idle screen redraws its clocks, and not the building", async () => {
  const drawn = await redrawnWhileIdle(workingFire().fire);
  expect(drawn).toContain("Elapsed");
  expect(COSTLY.filter((name) => drawn.includes(name))).toEqual([]);
});

test("nor, in a Mayday with a PAR, the list of the missing", async () => {
  const { fire, command } = workingFire();
  command.callMayday("Reyes");
  command.startPar();
  const drawn = await redrawnWhileIdle(fire);
  expect(drawn).toContain("Elapsed");
  expect(COSTLY.filter((name) => drawn.includes(name))).toEqual([]);
});
