import { type Board, viewBoard } from "./board";
import type { LoggedEvent } from "./events";
import { type Fact, type Read, read } from "./log/fact";
import { compare, inOrder, named, type Placed, rankAfter } from "./log/order";
import { readGuideline, STANDARD } from "./log/shape";
import { timingOf } from "./log/timing";
import { undoneIds } from "./log/undo";
import { apply, startingState } from "./rules";
import type { State } from "./state";

/** The board that a log gives, whatever the order of its events and however often each is repeated. */
export function fold(events: readonly LoggedEvent[], incident = "incident"): Board {
  const folder = new Folder(incident);
  folder.add(incident, events);
  return folder.board;
}

/** These change the meaning of earlier events, so the rules must run again from the start. */
const RETROACTIVE = new Set([
  "incident.opened",
  "action.undone",
  "crew.checked_in",
  "person.checked_in",
  "person.named",
  "people.matched",
  "maydays.linked",
]);

/** One run of the rules over a log, which can go on as long as events arrive in order. */
interface Run {
  state: State;
  facts: Fact[];
  last: Placed | undefined;
  ranks: Map<string, number>;
  /** Ids that some event names. One of them arriving late can change the order, or be undone already. */
  named: Set<string>;
  openings: Map<string, Fact<"incident.opened">>;
  incomplete: boolean;
}

/**
 * Keeps the board of one incident, and of those joined into it, up to date. It always equals `fold` of
 * the same events, but the usual event, which sorts last, costs one rule and not the whole log.
 */
export class Folder {
  private readonly events = new Map<string, Read>();
  private readonly incidents = new Set<string>();
  private run: Run | undefined;
  private current: Board | undefined;

  constructor(private readonly lead: string) {
    this.incidents.add(lead);
  }

  add(incident: string, events: readonly LoggedEvent[]): void {
    this.incidents.add(incident);
    for (const logged of events) {
      const event = read(incident, logged);
      const key = `${incident} ${event.id}`;
      const known = this.events.get(key);
      // All that a repeat can bring is the server's stamp, which matters only if it belies the time.
      if (known && event.received_ms === undefined) continue;
      this.events.set(key, event);
      if (known && this.sameTiming(known, event)) continue;
      this.current = undefined;
      if (known || !this.append(event)) this.run = undefined;
    }
  }

  get board(): Board {
    this.run ??= this.runAll();
    this.current ??= this.view(this.run);
    return this.current;
  }

  private sameTiming(a: Read, b: Read): boolean {
    const opened_ms = this.run?.openings.get(a.incident)?.time_ms;
    return !!this.run && timingOf(a, opened_ms).time_ms === timingOf(b, opened_ms).time_ms;
  }

  private append(event: Read): boolean {
    const { run } = this;
    if (!run || RETROACTIVE.has(event.type) || run.named.has(event.id) || run.ranks.has(event.id))
      return false;
    const placed = { event, rank: rankAfter(event, run.ranks) };
    if ((run.last && compare(run.last, placed) > 0) || named(event).includes(event.id)) return false;
    const fact = factOf(event, run.openings, false);
    run.facts.push(fact);
    advance(run, placed, fact);
    return true;
  }

  private runAll(): Run {
    const placed = inOrder(this.events.values());
    const ordered = placed.map(({ event }) => event);
    const openings: Run["openings"] = new Map();
    for (const event of ordered) {
      if (event.type !== "incident.opened" || openings.has(event.incident)) continue;
      openings.set(event.incident, factOf(event, openings, false) as Fact<"incident.opened">);
    }
    const undone = undoneIds(ordered);
    const facts = ordered.map((event) => factOf(event, openings, undone.has(event.id)));

    const snapshot = openings.get(this.lead)?.data.guideline;
    const guideline = readGuideline(snapshot);
    const run: Run = {
      state: startingState(this.lead, guideline ?? STANDARD, facts),
      facts,
      last: undefined,
      ranks: new Map(),
      named: new Set(),
      openings,
      incomplete: snapshot !== undefined && !guideline,
    };
    placed.forEach((each, at) => void advance(run, each, facts[at] as Fact));
    return run;
  }

  private view({ state, facts, openings, last, incomplete }: Run): Board {
    const starts = [...openings.values()].map((opening) => opening.time_ms);
    return viewBoard(state, {
      id: this.lead,
      incidents: [...this.incidents].sort(),
      drill: !!openings.get(this.lead)?.data.drill,
      opened_ms: starts.length > 0 ? Math.min(...starts) : facts[0]?.time_ms,
      clock: last?.rank ?? 0,
      incomplete,
      timeline: facts.slice(),
    });
  }
}

function factOf(event: Read, openings: Run["openings"], undone: boolean): Fact {
  return { ...event, ...timingOf(event, openings.get(event.incident)?.time_ms), undone };
}

function advance(run: Run, placed: Placed, fact: Fact): void {
  run.last = placed;
  run.ranks.set(fact.id, placed.rank);
  for (const id of named(fact)) run.named.add(id);
  run.incomplete ||= fact.type === "unreadable" && fact.critical;
  apply(run.state, fact);
}
