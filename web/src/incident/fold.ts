import { type Board, viewBoard } from "./board";
import { Checkpoint } from "./checkpoint";
import { getOrAdd } from "./collections";
import type { LoggedEvent } from "./events";
import { needsNewerRules } from "./log/edition";
import { type Fact, read, type Stamped } from "./log/fact";
import { isDrill } from "./log/joins";
import { compare, inOrder, type Placed, rankAfter } from "./log/order";
import { readGuideline, STANDARD } from "./log/shape";
import { lateDelivery, Timekeeper } from "./log/timing";
import { hasTrait, named } from "./log/traits";
import { undoneIds } from "./log/undo";
import { apply, startingState } from "./rules";
import type { State } from "./state";
import { bearsOnIdentity, identify } from "./tags/identity";
import { reidentify } from "./tags/roll";

/** The board that a log gives, whatever the order of its events and however often each is repeated. */
export function fold(events: readonly LoggedEvent[], incident = "incident"): Board {
  const incremental = new IncrementalFold(incident);
  incremental.add(incident, events);
  return incremental.board;
}

/** An undo or a late event seldom reaches back over more facts than this. */
const CHECKPOINT_LAG = 100;
/** How many facts to apply in one idle moment. They take a few milliseconds, for which a tap can wait. */
const SLICE = 500;

/** One run of the rules over a log, which can go on until an event changes the order or times of others. */
interface Run {
  state: State;
  facts: Fact[];
  /** The facts' events, in the same order. */
  placed: Placed[];
  /** Made in an idle moment, or for the next event: the first board does not need it. */
  index: Index | undefined;
  tangled: boolean;
  times: Timekeeper;
  drill: boolean;
  incomplete: boolean;
  /**
   * The index of the first fact that was changed or inserted late. Undefined while the state is up to date.
   */
  outdatedFrom: number | undefined;
  checkpoint: Checkpoint | undefined;
}

/** What it takes to put one more event in its place. */
interface Index {
  ranks: Map<string, number>;
  /** Ids that some event names. One of them arriving late can change the order, or be undone already. */
  named: Set<string>;
}

/**
 * Keeps the board of one incident, and of those joined into it, up to date. It always equals `fold` of
 * the same events, but the usual event, which sorts last, costs one rule and not the whole log.
 */
export class IncrementalFold {
  /** Each incident's events, by id. */
  private readonly logs = new Map<string, Map<string, Stamped>>();
  private run: Run | undefined;
  private current: Board | undefined;

  constructor(private readonly lead: string) {
    this.logs.set(lead, new Map());
  }

  add(incident: string, events: readonly LoggedEvent[]): void {
    if (!this.logs.has(incident)) this.current = undefined;
    const log = getOrAdd(this.logs, incident, () => new Map<string, Stamped>());
    for (const logged of events) {
      const event = read(incident, logged);
      const known = log.get(event.id);
      // Of several copies, the one that the server stamped last stands.
      if (known && (event.received_ms ?? -Infinity) <= (known.received_ms ?? -Infinity)) continue;
      log.set(event.id, event);
      if (known && this.addsOnlyItsStamp(known, event)) continue;
      this.current = undefined;
      if (known || !this.insert(event)) this.run = undefined;
    }
  }

  /** Whether `board` may differ from the object that it last returned. */
  get changed(): boolean {
    return this.current === undefined;
  }

  get board(): Board {
    this.current ??= this.view(this.upToDate());
    return this.current;
  }

  /** For idle moments: a slice of work that makes the next undo or late event cheap. Says if more is left. */
  workAhead(lag = CHECKPOINT_LAG): boolean {
    const run = this.upToDate();
    indexOf(run);
    const end = run.facts.length - lag;
    // Checking the checkpoint takes a pass over the log, which is not worth making for each event.
    if (run.checkpoint && end - run.checkpoint.position <= lag / 2) return false;
    const checkpoint = this.checkpointFor(run);
    checkpoint.advance(run.facts, Math.min(end, checkpoint.position + SLICE));
    run.checkpoint = checkpoint;
    return checkpoint.position < end;
  }

  private upToDate(): Run {
    this.run ??= this.runAll();
    if (this.run.outdatedFrom !== undefined) this.rerun(this.run, this.run.outdatedFrom);
    return this.run;
  }

  private checkpointFor({ checkpoint, facts, state }: Run, changedFrom?: number): Checkpoint {
    return checkpoint?.suits(facts, changedFrom)
      ? checkpoint
      : new Checkpoint(this.lead, state.guideline, facts);
  }

  /**
   * Whether the server's copy leaves the fact as it was. It does not if the stamp shows its time to be wrong.
   */
  private addsOnlyItsStamp(known: Stamped, copy: Stamped): boolean {
    const times = this.run?.times;
    if (!times) return false;
    const [before, after] = [factOf(known, times, false), factOf(copy, times, false)];
    return !after.doubtful && JSON.stringify(before) === JSON.stringify(after);
  }

  private insert(event: Stamped): boolean {
    const { run } = this;
    if (!run || run.tangled || event.type === "incident.opened") return false;
    const index = indexOf(run);
    if (index.named.has(event.id) || index.ranks.has(event.id) || named(event).includes(event.id))
      return false;
    if (run.times.note(event)) return false;
    const placed = { event, rank: rankAfter(event, index.ranks) };
    const at = run.placed.findLastIndex((earlier) => compare(earlier, placed) < 0) + 1;
    const fact = factOf(event, run.times, false);
    const inTurn =
      at === run.facts.length && run.outdatedFrom === undefined && !hasTrait(fact, "retroactive");
    run.facts.splice(at, 0, fact);
    run.placed.splice(at, 0, placed);
    note(index, placed);
    run.incomplete ||= leavesIncomplete(event);
    if (inTurn && (!bearsOnIdentity(fact) || reidentify(run.state.tags, identify(run.facts)))) {
      apply(run.state, fact);
    } else run.outdatedFrom = Math.min(at, run.outdatedFrom ?? at);
    return true;
  }

  private runAll(): Run {
    const { placed, tangled } = inOrder([...this.logs.values()].flatMap((log) => [...log.values()]));
    const ordered = placed.map(({ event }) => event);
    const times = new Timekeeper(ordered);
    const undone = undoneIds(ordered);
    const facts = ordered.map((event) => factOf(event, times, undone.has(event.id)));

    const openings = facts.filter(
      (fact): fact is Fact<"incident.opened"> =>
        fact.type === "incident.opened" && fact.incident === this.lead,
    );
    const snapshot = openings[0]?.data.guideline;
    const guideline = readGuideline(snapshot);
    const run: Run = {
      state: startingState(this.lead, guideline ?? STANDARD, facts),
      facts,
      placed,
      index: undefined,
      tangled,
      times,
      drill: isDrill(openings),
      incomplete: (snapshot !== undefined && !guideline) || ordered.some(leavesIncomplete),
      outdatedFrom: undefined,
      checkpoint: undefined,
    };
    for (const fact of facts) apply(run.state, fact);
    return run;
  }

  private rerun(run: Run, outdatedFrom: number): void {
    const undone = undoneIds(run.facts);
    let changedFrom = outdatedFrom;
    run.facts.forEach((fact, at) => {
      if (fact.undone === undone.has(fact.id)) return;
      run.facts[at] = { ...fact, undone: !fact.undone };
      changedFrom = Math.min(changedFrom, at);
    });
    const state = this.checkpointFor(run, changedFrom).advance(run.facts);
    Object.assign(run, { state, outdatedFrom: undefined, checkpoint: undefined });
  }

  private view({ state, facts, times, drill, placed, incomplete }: Run): Board {
    return viewBoard(state, {
      id: this.lead,
      incidents: [...this.logs.keys()].sort(),
      drill,
      opened_ms: times.opened_ms ?? facts[0]?.time_ms,
      clock: placed.at(-1)?.rank ?? 0,
      incomplete,
      timeline: facts.slice(),
    });
  }
}

/** The fields are copied one by one: a spread here took a large part of a whole fold's time. */
function factOf(event: Stamped, times: Timekeeper, undone: boolean): Fact {
  const { time_ms, doubtful } = times.timingOf(event);
  return {
    id: event.id,
    incident: event.incident,
    type: event.type,
    data: event.data,
    device: event.device,
    author: event.author,
    role: event.role,
    critical: event.critical,
    clock: event.clock,
    written_ms: event.written_ms,
    backdated_ms: event.backdated_ms,
    skewed: event.skewed,
    time_ms,
    doubtful,
    late: lateDelivery(event),
    undone,
  } satisfies Record<keyof Fact, unknown> as Fact;
}

function indexOf(run: Run): Index {
  if (!run.index) {
    run.index = { ranks: new Map(), named: new Set() };
    for (const each of run.placed) note(run.index, each);
  }
  return run.index;
}

function note(index: Index, { event, rank }: Placed): void {
  index.ranks.set(event.id, rank);
  for (const id of named(event)) index.named.add(id);
}

function leavesIncomplete(event: Stamped): boolean {
  return (event.type === "unreadable" && event.critical) || needsNewerRules(event);
}
