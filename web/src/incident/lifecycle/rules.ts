import { clear } from "../collections";
import type { EventData } from "../events";
import type { Fact } from "../log/fact";
import type { Rules } from "../state";

export type Details = EventData["incident.described"];

export interface LifeState {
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

export const lifeRules: Rules = {
  "incident.opened"({ life }, fact) {
    const { guideline: _guideline, drill: _drill, from_page, ...details } = fact.data;
    if (from_page) life.pagedDetails = { ...details, ...life.pagedDetails };
    else describe(life, details, fact.incident === life.lead);
  },
  "dispatch.paged"({ life }, fact) {
    life.pages.push(fact);
  },
  "incident.described"({ life }, fact) {
    // After the join, every device is describing the one fire, whichever log it writes in.
    describe(life, fact.data, fact.incident === life.lead || life.joins.length > 0);
  },
  "incidents.joined"({ life }, fact) {
    life.joins.push(fact);
  },
  "clock.moved"({ life }, fact) {
    life.clockMoves.push(fact);
  },
  "incident.closed"({ life }, fact) {
    life.closings.set(fact.id, fact);
    life.closed = fact;
  },
  "incident.reopened"({ life }, { data }) {
    clear(life.closings, data.closings);
    // A reopening undoes only the closings that its author had seen.
    if (life.closed) life.closed = [...life.closings.values()].at(-1);
  },
};

function describe(life: LifeState, details: Details, overrules: boolean): void {
  Object.assign(overrules ? life.details : life.joinedDetails, details);
}
