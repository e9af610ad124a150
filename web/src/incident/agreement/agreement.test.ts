// The board's half of a bargain: tests/records/test_agreement.py holds the record to the same answers.
import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { chanceFire } from "./chance";
import { statementOf } from "./statement";
import { STORIES } from "./stories";

/** One event, person or step to a line, so that a changed answer shows as a small diff. */
function readable(value: unknown, depth = 3): string {
  if (depth === 0 || typeof value !== "object" || value === null) return JSON.stringify(value);
  const parts = Object.entries(value).map(
    ([key, part]) => (Array.isArray(value) ? "" : `"${key}": `) + readable(part, depth - 1),
  );
  return Array.isArray(value) ? `[\n${parts.join(",\n")}\n]` : `{\n${parts.join(",\n")}\n}`;
}

test.each(Object.entries(STORIES))("the board tells the story %s as the record must", async (name, play) => {
  const { incident, logs, guideline } = play();
  // A built-in guideline is given by its name, in place of its snapshot.
  const fixture = readable({ incident, logs: Object.fromEntries(logs), board: statementOf(incident, logs) });
  const text = `${fixture.replaceAll(JSON.stringify(guideline), JSON.stringify(guideline.name))}\n`;

  await expect(text).toMatchFileSnapshot(`../../../../tests/records/agreement/${name}.json`);
});

const { CHANCE_FILE, SEEDS = "0" } = process.env;

test.runIf(CHANCE_FILE)("chance fires are written out for the record to read", { timeout: 0 }, () => {
  const fires = Array.from({ length: Number(SEEDS) }, (_, seed) => chanceFire(seed + 1));
  const fixtures = fires.map(({ incident, logs }) => {
    return { incident, logs: Object.fromEntries(logs), board: statementOf(incident, logs) };
  });

  expect(fixtures.some(({ board }) => board.maydays.length > 1)).toBe(true);
  writeFileSync(CHANCE_FILE as string, JSON.stringify(fixtures));
});
