// What the parts of a page look like. The server has the same in `_dispatch/looks.py`.

import { unique } from "../incident/collections";
import type { Schemas } from "../incident/events";

export type Part = Schemas["PageMark"]["part"];

export const LABEL = /(?<![A-Za-z])[A-Za-z][A-Za-z_-]{0,24}\d? {0,24}[:=](?!\/\/)/;
/** Where one part follows another with only a space between. */
export const WORD_STARTS = new Map([
  ["<number>", " (?=\\d)"],
  ["<unit>", " (?=[A-Za-z]+\\d)"],
]);

const WHEN = /\b\d{1,2}:\d\d(?::\d\d)?|\b\d{1,4}[/.-]\d\d?[/.-]\d{2,4}(?![\d-])/g;
const HOUSE = /^[NSEW]?\d[\dNSEW/-]{0,10}[A-Z]? +(?!BLK|BLOCK)(?:1\/2 )?\d*[A-ZÀ-ž]/i;
const CORNER = /[A-Z0-9.] ?(?:[/&@]| AND ) ?\d*[A-Z]|\b(?:BLK|BLOCK|MM|EXIT) /i;

export function isWhen(text: string): boolean {
  return text.search(WHEN) === 0;
}

/** How much `text` looks like that part: 0 is not at all. */
export function likeness(part: Part, text: string): number {
  if (!text || isWhen(text)) return 0;
  const isHouse = HOUSE.test(text);
  if (part === "address") return isHouse ? 3 : 2 * Number(CORNER.test(text));
  if (part === "nature") return Number(!isHouse && /\p{L}/u.test(text));
  if (part !== "units") return Number(hasDigit(text) && !isHouse);
  const codes = unitCodes(text);
  return 2 * Number(2 * codes.filter(hasDigit).length > codes.length);
}

function hasDigit(text: string): boolean {
  return /\d/.test(text);
}

/** `E1,L2` and `E1 L2` are two units; `Engine 1` is one. */
export function unitCodes(text: string): string[] {
  const codes = text.split(/[,;/+&|]/).flatMap((listed) => {
    const found = [""];
    for (const word of listed.split(/\s+/).filter(Boolean)) {
      if (hasDigit(word) && !/^\d/.test(word)) found.push("");
      found.push(`${found.pop()} ${word}`.trim());
      if (hasDigit(word)) found.push("");
    }
    return found;
  });
  return unique(codes.filter(Boolean));
}

/** The page's first time of day, which tells two calls to one address apart. */
export function stampOf(text: string): string {
  return text.match(WHEN)?.find((when) => when.includes(":")) ?? "";
}
