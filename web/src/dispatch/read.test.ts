import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { stampOf } from "./looks";
import { type Layout, type Reading, read } from "./read";
import { plain } from "./text";

const lines = readFileSync(new URL("../../../tests/dispatch/readings.jsonl", import.meta.url), "utf8");
const [layouts, ...cases] = lines
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line)) as [Layout[], ...[string, Reading | null, string][]];

test("a device reads each page, whole or damaged, as the server does", () => {
  const here = cases.map(([page]) => [page, read(plain(page), layouts) ?? null, stampOf(plain(page))]);

  expect(cases.filter(([, reading]) => reading).length).toBeGreaterThan(100);
  expect(here).toEqual(cases);
});
