import { expect, test } from "vitest";
import type { Part } from "./looks";
import { afterTap, type Mark, markedText, type Token, tokensOf } from "./marking";

function marked(text: string, ...taps: [Part, string][]) {
  let marks: Mark[] = [];
  for (const [part, word] of taps) {
    const token = tokensOf(text)
      .flat()
      .find((each) => each.text === word) as Token;
    marks = afterTap(text, marks, part, token);
  }
  return Object.fromEntries(marks.map((mark) => [mark.part, markedText(text, mark)]));
}

test("one tap takes a whole piece, without the labels around it", () => {
  const page = "🚒 (BARN FIRE) Where:18 Silo Ln Rigs:E1, L2|21:04";

  expect(marked(page, ["nature", "FIRE"], ["address", "Silo"], ["units", "E1"])).toEqual({
    nature: "BARN FIRE",
    address: "18 Silo Ln",
    units: "E1, L2",
  });
});

test("a second tap leaves a word out, and a third takes it back", () => {
  const taps: [Part, string][] = [
    ["address", "ASH"],
    ["address", "ELK"],
  ];

  expect(marked("12 ASH RD, ELK RUN", ...taps)).toEqual({ address: "12 ASH RD" });
  expect(marked("12 ASH RD, ELK RUN", ...taps, ["address", "RUN"])).toEqual({
    address: "12 ASH RD, ELK RUN",
  });
});

test("where only spaces part them, each part is tapped at its first word", () => {
  expect(
    marked("PORCH FIRE 12 VINE ST E1 L2", ["nature", "PORCH"], ["address", "12"], ["units", "E1"]),
  ).toEqual({
    nature: "PORCH FIRE",
    address: "12 VINE ST",
    units: "E1 L2",
  });
});

test("a tap on another piece moves the mark there", () => {
  expect(marked("12 ASH RD|FIRE|9 ELM ST", ["address", "ASH"], ["address", "ELM"])).toEqual({
    address: "9 ELM ST",
  });
});
