import type { Board } from "../board";
import { groupBy } from "../collections";
import { dueMs } from "../log/timing";
import { unnamedIn } from "../mayday/unnamed";
import type { Mayday } from "../mayday/view";
import type { State } from "../state";
import type { Crew, Person, Tags } from "../tags/view";
import { type ParResult, type ParState, type ParTrigger, running, type Standing, standingOf } from "./rules";

export interface ParRow extends Record<Standing, Person[]> {
  crew: Crew;
  people: Person[];
  /** How many of it are victims of a Mayday that has no name yet. It stays that many short. */
  unnamed: number;
}

/** The roll call that is under way. It is never complete: a complete one is history. */
export interface RunningPar {
  id: string;
  time_ms: number;
  rows: ParRow[];
  accounted: number;
  total: number;
}

export interface ParRecord {
  id: string;
  time_ms: number;
  /** What it was started in answer to. */
  clears: readonly string[];
  failed_ms: number | undefined;
  result: ParResult | undefined;
}

export interface Pars {
  par: RunningPar | undefined;
  pars: ParRecord[];
  parTriggers: { id: string; trigger: ParTrigger; time_ms: number }[];
}

type Roll = Tags & Pick<Board, "unnamed">;

export function viewPars(state: State, tags: Roll, victims: ReadonlySet<string>): Pars {
  const current = running(state).at(-1);
  return {
    par: current && viewRunning(current, tags, victims),
    pars: [...state.pars.all.values()].map(({ start, failed_ms, result }) => ({
      id: start.id,
      time_ms: start.time_ms,
      clears: start.data.clears,
      failed_ms,
      result,
    })),
    parTriggers: [...state.pars.triggers].map(([id, trigger]) => ({ id, ...trigger })),
  };
}

function viewRunning(par: ParState, tags: Roll, victims: ReadonlySet<string>): RunningPar {
  const rows: ParRow[] = [];
  for (const [id, members] of groupBy(par.covered, (person) => person.crew.id)) {
    const row: ParRow = {
      crew: tags.crew(id) as Crew,
      unnamed: unnamedIn(tags, id),
      people: [],
      present: [],
      missing: [],
      waiting: [],
    };
    for (const member of members) {
      const person = tags.person(member.id) as Person;
      row.people.push(person);
      row[standingOf(par, member, victims)].push(person);
    }
    rows.push(row);
  }
  const accounted = rows.reduce((sum, row) => sum + accountedIn(row), 0);
  return { id: par.start.id, time_ms: par.start.time_ms, rows, accounted, total: par.covered.size };
}

export function accountedIn({ people, present, missing, unnamed }: ParRow): number {
  return Math.max(0, Math.min(present.length, people.length - missing.length - unnamed));
}

export interface ParDue {
  due_ms: number;
  trigger: ParTrigger | "timer";
}

/** When the next roll call is due, and why. An abandoned one does not restart the timer. */
export function parDue(board: Board, now_ms: number): ParDue | undefined {
  const [first] = board.parTriggers;
  if (first) return { due_ms: Math.min(first.time_ms, now_ms), trigger: first.trigger };
  const { every_min } = board.guideline.par;
  const last = board.pars.findLast((par) => par.result?.outcome !== "abandoned");
  const from_ms = last?.time_ms ?? board.first_check_in_ms ?? board.first_entry_ms;
  if (!every_min || from_ms === undefined || board.people.length === 0) return undefined;
  return { due_ms: dueMs(from_ms, every_min, now_ms), trigger: "timer" };
}

/** The PARs that were started by someone who knew of this Mayday. */
export function parsSince(board: Board, mayday: Mayday): ParRecord[] {
  return board.pars.filter((par) => par.clears.some((id) => mayday.calls.includes(id)));
}
