import { expect, test } from "vitest";
import { workingFire } from "../testing";
import { channelOrder, isInMayday } from "./channels";

/** The order on the devices of command, the caller, the RIT and another crew. */
function orders({ command, engine, rit, tower }: ReturnType<typeof workingFire>) {
  const { board, mayday } = command;
  const own = [true, ...[engine, rit, tower].map((phone) => isInMayday(board, mayday, phone.crew().id))];
  return own.map((each) => channelOrder(board, mayday, each).text);
}

test("when other traffic moves, command, the RIT and the caller stay on the channel", () => {
  const scene = workingFire("cumru");
  scene.engine.callMayday();
  scene.command.tap("Traffic moved");
  expect(orders(scene)).toEqual([...Array(3).fill("Stay on Fire 2"), "Switch to Fire 3"]);
});

test("a Mayday stays on the channel where it was called, and all others fall silent and switch", () => {
  const scene = workingFire("guideline-3");
  scene.dispatch.callMayday("Reyes");
  scene.dispatch.report({ channel: "County 9" });
  expect(orders(scene)).toEqual([...Array(3).fill("Stay on County 9"), "Radio silence"]);
  scene.dispatch.tap("Traffic moved");
  expect(orders(scene)).toEqual([...Array(3).fill("Stay on County 9"), "Switch to Fire 3"]);
});

test("another department can have the Mayday change channel, and all others stay", () => {
  const scene = workingFire("lip");
  scene.engine.callMayday();
  scene.command.tap("Traffic moved");
  expect(orders(scene)).toEqual([...Array(3).fill("Switch to Fire 3"), "Stay on Fire 2"]);
});

test("a crew that is sent to the rescue joins the Mayday's channel", () => {
  const scene = workingFire();
  scene.engine.callMayday();
  scene.command.tap("Traffic moved");
  scene.command.deploy("Tower 42");
  expect(orders(scene).at(-1)).toBe("Stay on Fire 2");
});
