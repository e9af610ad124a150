import { expect, test } from "vitest";
import { readTagCode } from "./tagCode";

// The same code as in tests/roster/test_tags.py.
const PRINTED = "MB1P0F8FAD5BD9CB469FA16570867728950E4A6F73C3A909526579657309";
const id = "0f8fad5b-d9cb-469f-a165-70867728950e";

test.each([PRINTED, PRINTED.toLowerCase(), `${PRINTED}\r\n`])(
  "a name tag reads, also with Caps Lock on",
  (text) => {
    expect(readTagCode(text)).toEqual({
      kind: "person",
      id,
      first_name: "José",
      last_name: "Reyes",
      rank: "",
    });
  },
);

test("a passport names its unit and department", () => {
  expect(readTagCode(`MB1U${PRINTED.slice(4, 36)}45310958`)).toEqual({
    kind: "unit",
    id,
    name: "E1",
    department: "X",
  });
});

test.each([
  "",
  "https://example.org",
  PRINTED.slice(0, -4),
  PRINTED.slice(0, -1),
  `${PRINTED}00`,
  `MB2${PRINTED.slice(3)}`,
])("another code, or a tag cut short, is no tag: %s", (text) => expect(readTagCode(text)).toBeUndefined());
