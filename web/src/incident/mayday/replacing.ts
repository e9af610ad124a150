import type { Fact } from "../log/fact";
import { isSameTap } from "./moments";

type Report = Fact<"mayday.reported">;

/** The fields that hold several values at once. */
export const SEVERAL = ["problem", "needs"];
/** What goes with a place, and no longer applies when the place changes. */
export const PLACE_DETAILS = ["side", "room"];

/**
 * Whether a report takes the place of an earlier one of its field. A new value does. But on the first
 * release a tap on a chosen value takes it back, so only its own device or a withdrawal can just remove one.
 */
export function replaces(report: Report, earlier: Report, facts: readonly Fact[]): boolean {
  const { field, values, clears, withdraws } = report.data;
  if (!clears.includes(earlier.id)) return false;
  if (withdraws || report.device === earlier.device) return true;
  return !SEVERAL.includes(field) && (values.length > 0 || followsNewPlace(report, facts));
}

function followsNewPlace(report: Report, facts: readonly Fact[]): boolean {
  return (
    PLACE_DETAILS.includes(report.data.field) &&
    facts.some(
      (fact) =>
        fact.type === "mayday.reported" &&
        fact.data.field === "place" &&
        fact.clock < report.clock &&
        isSameTap(fact, report),
    )
  );
}
