import { expect, test } from "vitest";
import { latest } from "./Timeline";

const joining = (incident, undone = false) => ({
  type: "incidents.joined",
  data: { incident: "second", into: "first" },
  incident,
  undone,
});

test("a joining has one line, though both incidents record it", () => {
  expect(latest([joining("second"), joining("first")], 10)).toHaveLength(1);
});

test("if only one of the two was taken back, the other can still be seen and undone", () => {
  expect(latest([joining("second"), joining("first", true)], 10)).toHaveLength(2);
});
