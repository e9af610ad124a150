import type { Schemas } from "../incident/events";
import type { DispatchedUnit } from "../incident/pages/view";

export type UnitCode = Schemas["UnitCode"];
type Roster = readonly { id: string; name: string }[];

/** The unit that dispatch means. A code that nobody has been asked about stands as it is, unless it is plainly ours. */
export function unitOf(
  code: string,
  answers: readonly UnitCode[],
  roster: Roster,
): DispatchedUnit | undefined {
  const answer = answers.find((each) => each.code.toUpperCase() === code.toUpperCase());
  if (answer?.name) return { name: answer.name, ...(answer.department && { department: answer.department }) };
  if (answer && !answer.unit) return undefined;
  const own = answer ? roster.find(({ id }) => id === answer.unit) : likelyOurs(code, roster);
  if (own) return { id: own.id, name: own.name };
  // Such as "2ndPage" and "RIT".
  return /\d/.test(code) && !/^\d+(st|nd|rd|th)/i.test(code) ? { name: code } : undefined;
}

/** "TAN7" is Tanker 7, but "T7" is nobody's where there is a Truck 7 as well. */
export function likelyOurs<Unit extends Roster[number]>(
  code: string,
  roster: readonly Unit[],
): Unit | undefined {
  const { letters, number } = partsOf(code);
  const numbered = roster.filter(({ name }) => partsOf(name).number === number);
  const spelled = (pattern: string) => numbered.filter(({ name }) => partsOf(name).letters.match(pattern));
  const exact = spelled(`^${letters}$`);
  const found = exact.length > 0 || !letters || !number ? exact : spelled(`^${[...letters].join(".*")}`);
  return found.length === 1 ? found[0] : undefined;
}

function partsOf(name: string): { letters: string; number: string } {
  const [, letters = "", number = ""] = name.toLowerCase().match(/^(\D*)0*(.*)$/) ?? [];
  return { letters: letters.replace(/\P{L}/gu, ""), number: number.replace(/\s/g, "") };
}
