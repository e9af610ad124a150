import { clear } from "../collections";
import type { EventData } from "../events";
import type { Fact } from "../log/fact";
import type { Rules } from "../state";

export type Details = EventData["incident.described"];

export interface LifecycleState {
  /** The incident whose name stands when several are joined. */
  lead: string;
  details: Details;
  /** What joined incidents said of themselves, which only fills in what the lead leaves blank. */
  joinedDetails: Details;
  /** What it was opened with from a page, which gives way to the pages themselves and to all else. */
  pagedDetails: Details;
  pages: Fact<"dispatch.paged">[];
  closings: Map<string, Fact<"incident.closed">>;
  /** The closing that is in force. */
  closed: Fact<"incident.closed"> | undefined;
  joins: Fact<"incidents.joined">[];
  clockMoves: Fact<"clock.moved">[];
}

export const lifecycleRules: Rules = {
  "incident.opened"({ lifecycle }, fact) {
    const { guideline: _guideline, drill: _drill, from_page, ...details } = fact.data;
    if (from_page) lifecycle.pagedDetails = { ...details, ...lifecycle.pagedDetails };
    else describe(lifecycle, details, fact.incident === lifecycle.lead);
  },
  "dispatch.paged"({ lifecycle }, fact) {
    lifecycle.pages.push(fact);
  },
  "incident.described"({ lifecycle }, fact) {
    // After the join, every device is describing the one fire, whichever log it writes in.
    describe(lifecycle, fact.data, fact.incident === lifecycle.lead || lifecycle.joins.length > 0);
  },
  "incidents.joined"({ lifecycle }, fact) {
    lifecycle.joins.push(fact);
  },
  "clock.moved"({ lifecycle }, fact) {
    lifecycle.clockMoves.push(fact);
  },
  "incident.closed"({ lifecycle }, fact) {
    lifecycle.closings.set(fact.id, fact);
    lifecycle.closed = fact;
  },
  "incident.reopened"({ lifecycle }, { data }) {
    clear(lifecycle.closings, data.closings);
    // A reopening undoes only the closings that its author had seen.
    if (lifecycle.closed) lifecycle.closed = [...lifecycle.closings.values()].at(-1);
  },
};

function describe(lifecycle: LifecycleState, details: Details, overrules: boolean): void {
  Object.assign(overrules ? lifecycle.details : lifecycle.joinedDetails, details);
}
