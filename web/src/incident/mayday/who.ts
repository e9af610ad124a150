/** Says who is in trouble in a few words, however many they are. */
import { groupBy, unique } from "../collections";
import { type Mayday, sought, type Victim } from "./view";

/** More names than this are not taken in at a glance, nor over a radio. */
const MOST_NAMES = 3;

/** "Reyes", "Reyes and 2 unidentified", "Reyes, Cole and 7 more". Every figure counts people. */
export function namesOf(victims: readonly Victim[]): string {
  const people = [...groupBy(victims, ({ id }) => id).values()].flatMap((same) => same.slice(0, 1));
  const names = people.filter(({ person }) => person).map(({ name }) => name);
  const unnamed = people.length - names.length;
  if (names.length === 0) return unnamed > 1 ? `${unnamed} unidentified` : "Unidentified";
  const parts = unnamed > 0 ? [...names, `${unnamed} unidentified`] : names;
  if (parts.length <= MOST_NAMES) return listed(parts);
  return listed([...names.slice(0, MOST_NAMES - 1), `${people.length - MOST_NAMES + 1} more`]);
}

/** Those who are not out yet; once all are, everyone whom the Maydays were about. */
export function concerned(maydays: readonly Mayday[]): Victim[] {
  const left = maydays.flatMap(sought);
  return left.length > 0 ? left : maydays.flatMap(({ victims }) => victims);
}

export function whoIsIn(maydays: readonly Mayday[]): string {
  return namesOf(concerned(maydays));
}

/** Those whose phones made its calls. A phone calls for anyone, so they need not be the victims. */
export function phonesOf({ declarations }: Mayday): string[] {
  return unique(declarations.flatMap(({ data }) => data.phone_of || []));
}

/** "from Ada Pruitt’s phone". */
export function fromPhones(mayday: Mayday): string | undefined {
  const phones = phonesOf(mayday).map((name) => `${name}’s phone`);
  return phones.length > 0 ? `from ${listed(phones)}` : undefined;
}

/** "Mayday 2", as the list of calls and the record number it. */
export function maydayName({ maydays }: { maydays: readonly Mayday[] }, mayday: Mayday): string {
  return `Mayday ${maydays.indexOf(mayday) + 1}`;
}

/** "A, B and C". */
export function listed(parts: readonly string[]): string {
  return parts.length > 1 ? `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}` : parts.join("");
}
