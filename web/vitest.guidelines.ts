import { execFileSync } from "node:child_process";
import type { TestProject } from "vitest/node";

/** Hands the tests each guideline as the server's own loader reads it. */
export default function loadGuidelines(project: TestProject): void {
  const root = `${import.meta.dirname}/..`;
  const json = execFileSync(`${root}/.venv/bin/python`, [`${root}/tests/guidelines/as_json.py`]);
  project.provide("guidelines", JSON.parse(json.toString()));
}
