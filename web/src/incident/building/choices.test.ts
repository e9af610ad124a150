import { expect, test } from "vitest";
import { assign } from "../tags/actions";
import { workingFire } from "../testing";
import { namedFloors, storiesNear, typedPlaces } from "./choices";
import { sizeUp } from "./floors";

const near = ({ board }, place?: string) => storiesNear(board, place).map(({ level }) => level);

test("with no size-up, floors that nobody has used yet are offered too", () => {
  const { command } = workingFire();
  expect(near(command)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  expect(near(command, "Roof")).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  expect(near(command, "Division 14")).toEqual([10, 11, 12, 13, 14, 15, 16, 17]);
});

test("a size-up ends the floors on offer at the top story", () => {
  const { command } = workingFire();
  command.record(sizeUp({ stories: 2 }));
  expect(near(command)).toEqual([1, 2]);
  command.record(sizeUp({ stories: 20 }));
  expect(near(command, "Division 19")).toEqual([13, 14, 15, 16, 17, 18, 19, 20]);
});

test("a place that was typed, or a lower basement, is offered again", () => {
  const { command } = workingFire();
  for (const place of ["Stairwell B", "Side C", "Division 9", "Basement 2"])
    command.record(assign(command.crew("Tower 42"), { place }));
  expect(typedPlaces(command.board)).toEqual(["Stairwell B"]);
  expect(namedFloors(command.board)).toEqual(["Roof", "Attic", "Basement", "Basement 2"]);
});
