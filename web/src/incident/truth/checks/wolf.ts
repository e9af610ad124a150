// The board does not cry wolf: once all is reported and its questions are answered, it equals the truth.
import type { Firefighter } from "../world";
import type { Failure, Shown } from "./shown";

export function untrue(firefighters: readonly Firefighter[], shown: Shown): Failure | undefined {
  const fail = (words: string) => ({ check: "wolf", words: `all is reported and answered, but ${words}` });
  if (shown.maydays.length > 0) return fail("a Mayday is open.");
  for (const { name, ids, now } of firefighters) {
    const tags = shown.people.filter(({ id }) => ids.has(id));
    const [tag] = tags;
    if (tags.length > 1) return fail(`${name} is counted twice.`);
    if (tag?.missing || tag?.inDoubt)
      return fail(`${name} is shown as ${tag.missing ? "missing" : "in doubt"}.`);
    const where = tag ? (tag.inside ? "inside" : "outside") : "away";
    if (where !== now.where) return fail(`${name} is shown ${where}, and is ${now.where}.`);
  }
  const stranger = shown.people.some(({ id }) => !firefighters.some(({ ids }) => ids.has(id)));
  return stranger ? fail("it shows someone who was never there.") : undefined;
}
