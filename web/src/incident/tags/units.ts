// Unit names: "E42", "Eng 42" and "Engine-42" are one unit. The roster import has the same rule, in
// roster/units.py, and both are held to tests/roster/unit_names.json.

import { nameKey } from "../words";

/** T alone could be a truck, tower or tanker, and S or B as many things, so those stay as they are written. */
export const SHORT_FORMS = {
  Engine: "e en eng",
  Ladder: "l lad ldr",
  Truck: "tk trk",
  Tower: "tw twr",
  Tanker: "tkr tnk",
  Tender: "",
  Quint: "q",
  Rescue: "r res rsq",
  Squad: "sq sqd",
  Medic: "m med",
  Ambulance: "a amb",
  Brush: "br",
  Battalion: "bc bn bat batt",
  Utility: "u util",
  Chief: "",
  Car: "",
  Station: "sta stn",
};

const KINDS = new Map(
  Object.entries(SHORT_FORMS).flatMap(([kind, shorts]) =>
    [kind.toLowerCase(), ...shorts.split(" ")].map((short) => [short, kind]),
  ),
);
const KIND_AND_NUMBER = /^(\p{L}+)[\s.#_-]*(?:co(?:mpany)?\b[\s.]*)?(?:no\b[\s.]*)?#?0*(\d.*)$/iu;

export function properUnitName(written: string): string {
  const [, word, number] = KIND_AND_NUMBER.exec(written.replace(/\s*[-–—]\s*/g, "-")) ?? [];
  const kind = word && KINDS.get(word.toLowerCase());
  return kind ? `${kind} ${number}` : written;
}

/** What sets a unit apart. A mark between digits does: Engine 16-5 need not be Engine 165. */
export function unitKey(written: string): string {
  const marked = properUnitName(written)
    .toLowerCase()
    .replace(/(\d)[^\p{L}\p{N}_]+(?=\d)/gu, "$1_");
  return marked.replace(/[^\p{L}\p{N}_]/gu, "") || written;
}

/**
 * The id of a unit that is on no roster. It is made from the name, so that two offline devices that enter one
 * unit make one crew. For the usual spelling, "Engine 42", it is the id that the first release makes.
 */
export function typedUnitId(name: string, department = ""): string {
  const spelled = nameKey(properUnitName(name))
    .replace(/(\p{L})[\s.#_-]*(?=\d)/gu, "$1 ")
    .replace(/(\d)[^\p{L}\p{N}]+(?=\d)/gu, "$1-")
    .replace(/(\d) (?=\p{L}$)/u, "$1");
  return `unit:${nameKey(department)}:${spelled}`;
}
