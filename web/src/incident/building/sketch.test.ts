import { expect, test } from "vitest";
import { reportPlace } from "../mayday/actions";
import { workingFire } from "../testing";
import { movingTogether, sendIn } from "./actions";
import { sizeUp } from "./floors";
import { rowsOf } from "./rows";
import { type Extent, nearestDoorText, sketchOf } from "./sketch";

function highRise() {
  const { command } = workingFire();
  command.record(sizeUp({ stories: 20, stories_behind: 21 }));
  const tower = command.crew("Tower 42");
  command.record(sendIn(command.board, tower, movingTogether(tower), { place: "Division 14" }));
  return command;
}

const sketch = (command, extent: Extent, own?: string) =>
  sketchOf(rowsOf(command.board), extent, own && command.crew(own).id).map(({ name }) => name);

test("twenty stories fold to the floors with a crew or a door", () => {
  expect(sketch(highRise(), "folded")).toEqual([
    "Division 15 to Roof",
    "Division 14",
    "Division 3 to Division 13",
    "Division 2",
    "Division 1",
    "Basement",
    "Outside",
  ]);
});

test("however little is shown, a victim's floor and the reader's own place are", () => {
  const command = highRise();
  command.callMayday();
  command.record(reportPlace(command.board.openMaydays[0], "Division 9"));
  for (const extent of ["whole", "folded", "occupied", "victims"] as const)
    expect(sketch(command, extent, "Rescue 84")).toEqual(expect.arrayContaining(["Division 9", "Outside"]));
  expect(sketch(command, "victims", "Rescue 84")).toHaveLength(2);
});

test("the nearest door is told with its stairs, and not guessed before a size-up", () => {
  const { board } = highRise();
  expect(nearestDoorText(board, "Division 3")).toBe("Nearest door: side A, 2 floors below");
  expect(nearestDoorText(board, "Basement")).toBe("Nearest door: side C, same floor");
  expect(nearestDoorText(workingFire().command.board, "Division 3")).toBeUndefined();
});
