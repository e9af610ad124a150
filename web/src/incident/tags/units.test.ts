import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Fireground, rostered } from "../testing";
import { checkInCrew, typedArrival } from "./actions";
import { properUnitName, SHORT_FORMS, typedUnitId, unitKey } from "./units";

const CASES = JSON.parse(
  readFileSync(new URL("../../../../tests/roster/unit_names.json", import.meta.url), "utf8"),
);
const STATION = { name: "Pine Hollow", units: [{ id: "e42", name: "Engine 42" }] };
const RIDERS = ["Lt Dana Okafor", "José Reyes", "Ari Lind"].map(rostered);

test.each(CASES.proper)("%s is written %s, as the import has it", (written, proper) => {
  expect(properUnitName(written)).toBe(proper);
});

test("the app knows the same short forms as the import", () => {
  expect(SHORT_FORMS).toEqual(CASES.short_forms);
});

test.each([...CASES.same, ...CASES.proper])("%s and %s are one unit", (one, other) => {
  expect(unitKey(one)).toBe(unitKey(other));
  expect(typedUnitId(one)).toBe(typedUnitId(other));
});

test.each(CASES.different)("%s and %s stay two units", (one, other) => {
  expect(unitKey(one)).not.toBe(unitKey(other));
  expect(typedUnitId(one)).not.toBe(typedUnitId(other));
});

test.each(["E42", "Eng 42", "Engine-42"])("an offline officer's %s is command's Engine 42", (name) => {
  for (const station of [STATION, { units: [] }]) {
    const fire = new Fireground();
    const [{ command }, phone] = [fire, fire.device("crew").goOffline()];
    command.record(checkInCrew(command.board, { name: "Engine 42", ...station.units[0], head_count: 3 }));
    command.enter("Engine 42");
    const arrival = typedArrival(phone.board, { name, department: "" }, station, fire.newId());
    phone.record(checkInCrew(phone.board, { ...arrival, people: RIDERS }));
    phone.reconnect();
    expect(command.board.crews).toMatchObject([{ name: "Engine 42" }]);
    expect(command.board.counts).toMatchObject({ inside: 3, outside: 0 });
  }
});

test("the usual spelling has the id that the first release gives it", () => {
  expect(typedUnitId("Engine 42")).toBe("unit::engine 42");
  expect(typedUnitId("Brush Truck 16-5", "Elk Run")).toBe("unit:elk run:brush truck 16-5");
});

test.each([{ name: "Engine 42" }, STATION.units[0]])(
  "a first-release phone's E42 is joined by %o",
  (unit) => {
    const { command } = new Fireground();
    command.record([{ type: "crew.checked_in", data: { crew: "unit::e42", name: "E42", head_count: 3 } }]);
    command.record(checkInCrew(command.board, { ...unit, people: RIDERS }));
    expect(command.board.crews).toMatchObject([{ id: "unit::e42", people: { length: 3 } }]);
  },
);

test("two crews that an old log spelled differently stay two", () => {
  const { command } = new Fireground();
  for (const name of ["E42", "Engine 42"]) {
    const crew = `unit::${name.toLowerCase()}`;
    command.record([{ type: "crew.checked_in", data: { crew, name, head_count: 2 } }]);
  }
  expect(command.board.counts.outside).toBe(4);
});

test("another town's E42 is not ours", () => {
  const { command } = new Fireground();
  command.checkIn("Engine 42", 3);
  command.checkIn("E42", 2, "Elk Run");
  expect(command.board.crews).toHaveLength(2);
});
