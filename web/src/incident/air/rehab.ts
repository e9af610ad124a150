/** Counts the cylinders that each person has breathed since their last rehab. Nobody records a change of one. */
import type { Board } from "../board";
import { areSame, getOrAdd } from "../collections";
import type { Guideline } from "../events";
import type { Fact } from "../log/fact";
import type { Crew, Person } from "../tags/view";
import { shareOf } from "./estimate";

const MINUTE_MS = 60_000;
const CYLINDERS_BEFORE_REHAB = 2;
/** With no gauge to go by, a cylinder counts as used after this long inside, and a change takes this long. */
const USED_AFTER_MS = 10 * MINUTE_MS;
const CHANGE_MS = 3 * MINUTE_MS;
/** After this long inside, a gauge that reads full is on another cylinder. */
const DRAWN_DOWN_MS = 5 * MINUTE_MS;
/** Shares of a full cylinder. A smaller rise than `RISE` is a misread gauge. */
const [FULL, HALF, RISE] = [0.9, 0.5, 0.15];

type Air = Guideline["air"];

/** One time inside. `out_ms` is undefined until it is over. */
interface Turn {
  in_ms: number;
  out_ms?: number;
}

interface Gauge {
  time_ms: number;
  share: number;
}

/** Those of a crew who have come out from their second cylinder, and have not been to rehab since. */
export function dueForRehab(board: Board, crew: Crew): Person[] {
  return crew.people.filter(
    (person) => !person.missing && cylindersUsed(person, board.guideline.air) >= CYLINDERS_BEFORE_REHAB,
  );
}

export function isDueForRehab(board: Board, crew: Crew): boolean {
  return dueForRehab(board, crew).length > 0;
}

/**
 * A cache, under a trail's last fact: each board asks about everyone, and a tap changes only a few trails.
 * The whole trail is compared, since an undo can take a fact out of the middle.
 */
const counts = new WeakMap<Fact, { trail: readonly Fact[]; air: Air; used: number }[]>();

function cylindersUsed({ trail }: Person, air: Air): number {
  const last = trail.at(-1);
  if (!last) return 0;
  const alike = getOrAdd(counts, last, () => []);
  const known = alike.find((each) => each.air === air && areSame(each.trail, trail));
  if (known) return known.used;
  const used = countCylinders(trail, air);
  alike.push({ trail: [...trail], air, used });
  return used;
}

function countCylinders(trail: readonly Fact[], air: Air): number {
  const { turns, gauges } = sinceRehab(trail, air);
  let changes = 0;
  /** On the cylinder in use: when it was first taken in, and for how long. */
  let [from_ms, inside_ms] = [-Infinity, 0];
  for (const [at, { in_ms, out_ms }] of turns.entries()) {
    const left_ms = turns[at - 1]?.out_ms;
    if (left_ms !== undefined && wasChanged(gauges, left_ms, in_ms, inside_ms)) {
      [changes, from_ms, inside_ms] = [changes + 1, in_ms, 0];
    }
    inside_ms += (out_ms ?? in_ms) - in_ms;
  }
  const isLow = gauges.some(({ time_ms, share }) => time_ms > from_ms && share <= HALF);
  return changes + Number(inside_ms >= USED_AFTER_MS || (inside_ms > 0 && isLow));
}

/** Whether a spell outside was a change of cylinder: by the gauge if it was read, else by the clock. */
function wasChanged(gauges: readonly Gauge[], out_ms: number, in_ms: number, inside_ms: number): boolean {
  // The gauge is often read just after the tap for going in.
  const read = gauges.filter(({ time_ms }) => time_ms <= in_ms + MINUTE_MS);
  const [before, last] = [read.at(-2), read.at(-1)];
  const byClock = inside_ms >= USED_AFTER_MS && in_ms - out_ms >= CHANGE_MS;
  if (!last || last.time_ms < out_ms) return byClock;
  if (last.share >= FULL && inside_ms >= DRAWN_DOWN_MS) return true;
  if (before && last.share >= before.share + RISE) return true;
  // A reading on the way out tells only of the cylinder that came out.
  return byClock && in_ms - last.time_ms >= CHANGE_MS;
}

function sinceRehab(facts: readonly Fact[], air: Air): { turns: Turn[]; gauges: Gauge[] } {
  const trail = facts.toSorted((a, b) => a.time_ms - b.time_ms);
  const rested = trail.findLastIndex((fact) => fact.type === "crew.staged" && fact.data.area === "rehab");
  const turns: Turn[] = [];
  const gauges: Gauge[] = [];
  let cylinder: string | undefined;
  for (const [at, fact] of trail.entries()) {
    if (fact.type === "air.read") cylinder = fact.data.cylinder ?? cylinder;
    if (at <= rested) continue;
    const { time_ms } = fact;
    const open = turns.find(({ out_ms }) => out_ms === undefined);
    if (fact.type === "air.read") gauges.push({ time_ms, share: shareOf(fact, cylinder, air) });
    else if (fact.type === "people.entered" && !open) turns.push({ in_ms: time_ms });
    else if (fact.type === "people.exited" && open) open.out_ms = time_ms;
  }
  return { turns, gauges };
}
