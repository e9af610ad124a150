import { expect, test } from "vitest";
import { howMany } from "../../incident/testing/matrix";
import { simulate } from "./simulate";

// `make simulate` sets these; `make simulate-sync FIRST_SEED=417 SEEDS=1` repeats one failure.
const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);
const SEEDS = Number(process.env.SEEDS ?? howMany(60));

test(`nothing is lost, doubled or hidden on ${SEEDS} bad nights`, { timeout: 0 }, async () => {
  const failures: string[] = [];
  for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS && failures.length < 10; seed++) {
    await simulate(seed).catch((error) => failures.push(`Seed ${seed}: ${error.message}`));
    // Simulated time runs on microtasks, which would starve the test runner's own messages.
    await new Promise((resolve) => setImmediate(resolve));
  }
  expect(failures).toEqual([]);
});

test("a seed gives the same night every time", { timeout: 0 }, async () => {
  const night = await simulate(7);

  expect(await simulate(7)).toBe(night);
  expect(await simulate(8)).not.toBe(night);
});
