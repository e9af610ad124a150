import type { Mayday } from "../mayday/view";
import type { Person } from "../tags/view";
import type { LifeState } from "./rules";

export interface Closing {
  /** When it was closed; undefined while it is open. */
  closed_ms: number | undefined;
  /** Closings that stand or have been overtaken by news that their author had not seen. */
  closings: string[];
}

/** What a closing must name for the incident to be closed. */
export function unfinishedBusiness(people: readonly Person[], maydays: readonly Mayday[]): string[] {
  return [
    ...maydays.flatMap((mayday) => mayday.calls),
    ...people.flatMap((person) => person.entries.map((entry) => entry.id)),
  ];
}

export function viewClosing(life: LifeState, people: readonly Person[], maydays: readonly Mayday[]): Closing {
  const closings = [...life.closings.values()];
  const seen = new Set(closings.flatMap((closing) => closing.data.clears));
  const settled =
    closings.length > 0 &&
    !maydays.some((mayday) => mayday.open) &&
    unfinishedBusiness(people, maydays).every((id) => seen.has(id));
  return { closed_ms: settled ? closings.at(-1)?.time_ms : undefined, closings: [...life.closings.keys()] };
}
