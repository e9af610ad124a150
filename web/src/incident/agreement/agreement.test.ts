// The board's half of a bargain: tests/records/test_agreement.py holds the record to the same answers.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import type { Guideline, LoggedEvent } from "../events";
import { GUIDELINES, type GuidelineName } from "../testing";
import { chanceFire } from "./chance";
import { statementOf } from "./statement";
import { STORIES } from "./stories";

interface Logged {
  incident: string;
  logs: Record<string, LoggedEvent[]>;
}

function logged({ incident, logs }: { incident: string; logs: Map<string, LoggedEvent[]> }): Logged {
  return { incident, logs: Object.fromEntries(logs) };
}

// In a file, a built-in guideline is given by its name.
const byName = (key: string, value: unknown) => (key === "guideline" ? (value as Guideline).name : value);
const withSnapshot = (key: string, value: unknown) =>
  key === "guideline" ? GUIDELINES[value as GuidelineName] : value;

/** One event, person or step to a line, so that a changed answer shows as a small diff. */
function readable(value: unknown, depth = 3): string {
  if (depth === 0 || typeof value !== "object" || value === null) return JSON.stringify(value, byName);
  const parts = Object.entries(value).map(
    ([key, part]) => (Array.isArray(value) ? "" : `"${key}": `) + readable(part, depth - 1),
  );
  return Array.isArray(value) ? `[\n${parts.join(",\n")}\n]` : `{\n${parts.join(",\n")}\n}`;
}

// A story is played only while it has no file, so a change to a tap or to the kit leaves the logs alone.
test.each(Object.entries(STORIES))("the board tells the story %s as the record must", async (name, play) => {
  const file = fileURLToPath(new URL(`../../../../tests/records/agreement/${name}.json`, import.meta.url));
  const { incident, logs }: Logged = existsSync(file)
    ? JSON.parse(readFileSync(file, "utf8"), withSnapshot)
    : logged(play());

  const board = statementOf(incident, new Map(Object.entries(logs)));

  await expect(`${readable({ incident, logs, board })}\n`).toMatchFileSnapshot(file);
});

const { CHANCE_FILE, SEEDS = "0" } = process.env;

test.runIf(CHANCE_FILE)("chance fires are written out for the record to read", { timeout: 0 }, () => {
  const fires = Array.from({ length: Number(SEEDS) }, (_, seed) => chanceFire(seed + 1));
  const fixtures = fires.map((fire) => ({ ...logged(fire), board: statementOf(fire.incident, fire.logs) }));

  expect(fixtures.some(({ board }) => board.maydays.length > 1)).toBe(true);
  writeFileSync(CHANCE_FILE as string, JSON.stringify(fixtures));
});
