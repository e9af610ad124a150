import { describe, expect, test } from "vitest";
import { assumeCommand } from "../command/actions";
import { dispatchSlot, requestTaskForce, setStaging } from "../task-force/actions";
import { type Actor, Fireground, GUIDELINE_NAMES, workingFire } from "../testing";
import { fill, lookupIn } from "./script";

/** Each title and script of each step, whatever its occasion. */
function scripts({ board, mayday, now_ms }: Actor) {
  return Object.values(board.guideline.steps)
    .flat()
    .flatMap((step) =>
      [step.title, step.say].filter(Boolean).map((template) => {
        const lookup = lookupIn(board, { mayday, package: step.package }, now_ms);
        const unknown = [...template.matchAll(/\{(\w+)\}/g)]
          .map(([, name]) => name)
          .filter((name) => !lookup(name));
        return { text: fill(template, lookup), unknown };
      }),
    );
}

const RAW_OR_DANGLING =
  /[{}[\]]|undefined|^[^A-Z]|[,:] *([,.:]|$)| [,.: ]|\.[,.:]|\b(at|to|for|from|needs)[,.]/;

describe.each(GUIDELINE_NAMES)("each script of %s reads cleanly", (guideline) => {
  test("with nothing known", () => {
    const { command } = new Fireground(guideline);
    command.callMayday();
    expect(scripts(command).length).toBeGreaterThan(10);
    for (const { text } of scripts(command)) expect(text).not.toMatch(RAW_OR_DANGLING);
  });

  test("with everything known", () => {
    const { command, engine } = workingFire(guideline);
    command.record([
      ...assumeCommand(command.board, "Chief Adler", "established"),
      ...requestTaskForce("event"),
      ...setStaging("Mill yard"),
    ]);
    for (const slot of command.board.taskForce?.slots ?? []) command.record(dispatchSlot(slot, "Truck 6"));
    engine.callMayday("Reyes", "Lind");
    engine.report({ problem: "Trapped", needs: "Air", air: "500 psi", side: "Side C", room: "Stairs" });
    for (const { text, unknown } of scripts(command)) {
      expect(text).not.toMatch(RAW_OR_DANGLING);
      expect(unknown).toEqual([]);
    }
  });
});

test.each([
  [
    "leaves out a part in which anything is unknown",
    "[{unit}, ]go[ to {place} for {name}].",
    { place: "Roof" },
    "Go.",
  ],
  ["leaves out an unknown placeholder that stands alone", "Send {unit} now.", {}, "Send now."],
  ["keeps what users typed as text", "At {place}.", { place: "{name} [$&]", name: "Cho" }, "At {name} [$&]."],
  ["ends on one full stop", "Mayday[ at {place}].", { place: "12 Alder St." }, "Mayday at 12 Alder St."],
])("a script %s", (_, template, known, text) => {
  expect(fill(template, (name) => known[name])).toBe(text);
});
