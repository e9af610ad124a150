import type { Board } from "../../incident/board";
import { groupBy, unique } from "../../incident/collections";
import type { LoggedEvent } from "../../incident/events";
import { IncrementalFold } from "../../incident/fold";
import type { Fact } from "../../incident/log/fact";
import { isWorthALine } from "../../incident/timeline/describe";

interface Entry {
  incident: string;
  event: LoggedEvent;
  entered_ms: number;
}

/** A back-dated entry was not on the board until someone made it. */
export function enteredMs(fact: Fact): number {
  return fact.time_ms + fact.backdated_ms;
}

/** The board at any moment of an incident: the same fold, over what had been entered by then on any device. */
export class Replay {
  /** Each time at which the timeline grew, in order. There is always one. */
  readonly moments_ms: number[];
  private readonly entries: Entry[];
  private fold: IncrementalFold;
  private folded = 0;

  constructor(
    readonly whole: Board,
    eventsOf: (incident: string) => readonly LoggedEvent[],
  ) {
    // An opening holds the guideline, which is in force from the first entry on.
    const times = new Map(
      whole.timeline.map((fact) => [
        `${fact.incident} ${fact.id}`,
        fact.type === "incident.opened" && fact.incident === whole.id ? -Infinity : enteredMs(fact),
      ]),
    );
    this.entries = whole.incidents
      .flatMap((incident) =>
        eventsOf(incident).map((event) => {
          return { incident, event, entered_ms: times.get(`${incident} ${event.id}`) ?? Infinity };
        }),
      )
      .sort((a, b) => (a.entered_ms === b.entered_ms ? 0 : a.entered_ms - b.entered_ms));
    const shown = whole.timeline.filter((fact) => isWorthALine(fact) || fact.type === "action.undone");
    const all_ms = (shown.length > 0 ? shown : whole.timeline).map(enteredMs);
    this.moments_ms = unique(all_ms).sort((a, b) => a - b);
    this.fold = new IncrementalFold(whole.id);
  }

  /** Going forward costs only the entries in between. */
  boardAt(time_ms: number): Board {
    const due = this.entries.findLastIndex(({ entered_ms }) => entered_ms <= time_ms) + 1;
    if (due < this.folded) [this.fold, this.folded] = [new IncrementalFold(this.whole.id), 0];
    const fresh = groupBy(this.entries.slice(this.folded, due), ({ incident }) => incident);
    for (const [incident, entries] of fresh) {
      this.fold.add(
        incident,
        entries.map(({ event }) => event),
      );
    }
    this.folded = due;
    return this.fold.board;
  }
}
