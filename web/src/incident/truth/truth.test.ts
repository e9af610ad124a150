import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { howMany } from "../testing/matrix";
import { ordinaryFire } from "./ordinary";
import { play } from "./play";
import { storyOf } from "./shrink";
import { failuresByCheck, survey } from "./survey";

const ROOT = `${import.meta.dirname}/../../../..`;
const FIRES = howMany(300);

function python(args: string[], input: string): string {
  return execFileSync(`${ROOT}/.venv/bin/python`, args, {
    cwd: ROOT,
    input,
    maxBuffer: 2 ** 30,
    encoding: "utf8",
  });
}

// `make simulate-fires FIRST_SEED=417 SEEDS=1` repeats one.
test(`no board and no record shows anyone safer than they are, or cries wolf, at ${FIRES} fires`, {
  timeout: 0,
}, () => {
  const stories: string[] = [];
  const tell = (story: string) => stories.push(story);
  const { records } = survey({ firstSeed: 1, seeds: FIRES, recordEvery: 1, stories: 5, tell, python });

  expect(stories.join("\n\n")).toBe("");
  expect(records).toBe(FIRES);
});

test("failures are counted for each check, the commonest first, with their seeds", () => {
  const failures = [
    { seed: 9, check: "place" },
    { seed: 420, check: "air" },
    { seed: 17, check: "air" },
  ];

  expect(failuresByCheck(failures)).toEqual(["air: 2 (seeds 17, 420)", "place: 1 (seed 9)"]);
});

test("a seed gives the same fire every time, and its steps replay it", () => {
  const [first, again] = [play(7), play(7)];

  expect(again.examinations.at(-1).logs).toEqual(first.examinations.at(-1).logs);
  expect(storyOf(7, first.steps).match(/ records/g)).toHaveLength(first.fire.server.taps.size - 1);
  expect(play(8).steps).not.toEqual(first.steps);
});

test("at an ordinary fire command has few questions to answer", () => {
  const fires = Array.from({ length: 100 }, (_, seed) => ordinaryFire(seed + 1));

  expect(fires.flatMap(({ run }) => run.failure ?? [])).toEqual([]);
  expect(fires.flatMap(({ answered }) => answered).length / fires.length).toBeLessThan(2);
});
