import type { Board } from "../board";
import { ids } from "../collections";
import type { Details, LifeState } from "./rules";

export interface Life {
  name: string;
  details: Details;
  /** When it was closed; undefined while it is open. */
  closed_ms: number | undefined;
  /** Closings that stand or have been overtaken by news that their author had not seen. */
  closings: string[];
}

type Business = Pick<Board, "people" | "maydays" | "evacuation" | "alerts">;

/** What a closing must name for the incident to be closed. A closed incident raises no alarms. */
export function unfinishedBusiness({ people, maydays, evacuation, alerts }: Business): string[] {
  return [
    ...maydays.flatMap((mayday) => mayday.calls),
    ...people.flatMap((person) => [...ids(person.entries), ...person.shorts]),
    ...(evacuation?.orders ?? []),
    ...ids(alerts.filter((alert) => alert.open)),
  ];
}

export function viewLife(life: LifeState, business: Business): Life {
  const details = { ...life.joinedDetails, ...life.details };
  const closings = [...life.closings.values()];
  const seen = new Set(closings.flatMap((closing) => closing.data.clears));
  const settled =
    closings.length > 0 &&
    !business.maydays.some((mayday) => mayday.open) &&
    unfinishedBusiness(business).every((id) => seen.has(id));
  return {
    name: details.name?.trim() || details.address?.trim() || "Unnamed incident",
    details,
    closed_ms: settled ? closings.at(-1)?.time_ms : undefined,
    closings: [...life.closings.keys()],
  };
}
