import fc from "fast-check";
import { expect, test } from "vitest";
import { sendIn } from "../../incident/building/actions";
import { sizeUp } from "../../incident/building/floors";
import { rowsOf } from "../../incident/building/rows";
import { stage } from "../../incident/tags/actions";
import { Fireground } from "../../incident/testing";
import { columnsIn, heightOf, layOut, withoutEmptyLines } from "./layout";

/** Beside the list of the missing, on a tablet of 1180 by 820. */
const TABLET = { width_rem: 47, height_rem: 34 };

/** One crew of three for each place. */
function building(stories, places) {
  const { command } = new Fireground();
  command.record(sizeUp({ stories }));
  places.forEach((place, at) => {
    command.checkIn(`Engine ${at + 1}`, 3);
    const crew = command.crew(`Engine ${at + 1}`);
    if (place === "staging" || place === "rehab") command.record(stage(crew, place));
    else if (place !== "outside") command.record(sendIn(command.board, crew, crew.people, { place }));
  });
  return command;
}

const lay = ({ board }, room = TABLET) =>
  layOut(rowsOf(board), room, ({ crews }) => crews.map(({ id }) => id));
const open = (lines) => lines.flatMap(({ folded, rows }) => (folded ? [] : rows[0].name));
const fits = (lines) => heightOf(lines, columnsIn(TABLET)) <= TABLET.height_rem;
const times = (count, place) => Array(count).fill(place);

test("a house with room to spare folds nothing", () => {
  const lines = lay(building(2, ["Division 1", "Division 2", "outside"]));
  expect(lines.filter(({ folded }) => folded)).toEqual([]);
});

test("15 crews fit on a tablet", () => {
  const inside = ["Roof", ...times(3, "Division 2"), ...times(4, "Division 1"), "Basement"];
  const lines = lay(building(2, [...inside, ...times(3, "outside"), "staging", "staging", "rehab"]));
  expect(fits(lines)).toBe(true);
  expect(lines.flatMap(({ slots }) => slots)).toHaveLength(15);
});

test("20 stories fit, and the floors next to the crews stay open as targets", () => {
  const lines = lay(building(20, ["Division 14", "Division 14", "outside"]));
  expect(fits(lines)).toBe(true);
  expect(open(lines)).toEqual(
    expect.arrayContaining(["Division 15", "Division 14", "Division 13", "Outside"]),
  );
  expect(open(lines)).not.toContain("Division 7");
});

test("those outside share one row only when folding is not enough", () => {
  const outside = ["outside", "staging", "rehab"];
  expect(open(lay(building(2, ["Division 1", ...outside])))).toContain("Rehab");
  const crowded = lay(building(7, [1, 2, 3, 4, 5, 6, 7].map((at) => `Division ${at}`).concat(outside)));
  expect(open(crowded).at(-1)).toBe("All outside");
  expect(crowded.at(-1).slots).toHaveLength(3);
});

test("a floor with a victim and no crew is not folded, even with no room at all", () => {
  const command = building(20, ["Division 14"]);
  command.callMayday();
  command.report({ place: "Division 6" });
  expect(open(lay(command, { width_rem: 22, height_rem: 0 }))).toEqual(["Division 14", "Division 6"]);
});

test("a floor that a crew has just left stays open while its gap does", () => {
  const lines = layOut(rowsOf(building(20, []).board), { ...TABLET, height_rem: 0 }, ({ name }) =>
    name === "Division 9" ? [undefined] : [],
  );
  expect(open(lines)).toEqual(["Division 9"]);
});

test("in any room, every crew shows once, no victim is folded, and the floors keep their order", () => {
  const floor = fc.integer({ min: 1, max: 20 }).map((level) => `Division ${level}`);
  const place = fc.oneof(floor, fc.constantFrom("Roof", "Garage", "outside", "staging", "rehab"));
  const room = fc.record({ width_rem: fc.nat(80), height_rem: fc.nat(60) });
  fc.assert(
    fc.property(fc.array(place, { maxLength: 15, size: "max" }), floor, room, (places, lost, room) => {
      const command = building(20, places);
      command.callMayday();
      command.report({ place: lost });
      const lines = lay(command, room);
      const crews = command.board.crews.map(({ id }) => id);
      expect(lines.flatMap(({ slots }) => slots).sort()).toEqual(crews.sort());
      expect(open(lines)).toContain(lost);
      const floors = (rows) => rows.flatMap(({ zone, name }) => (zone === "outside" ? [] : name));
      expect(floors(lines.flatMap(({ rows }) => rows))).toEqual(floors(rowsOf(command.board)));
    }),
    { numRuns: 40 },
  );
});

test("dispatched units keep their columns, but a line that all have left takes no room", () => {
  const gap = undefined;

  expect(withoutEmptyLines([gap, gap, gap, gap, "Medic 2"], 3)).toEqual([gap, "Medic 2"]);
  expect(withoutEmptyLines([gap, gap], 3)).toEqual([]);
});
