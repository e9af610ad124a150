/** A board as plain data, for tests/records to compare with the Python reading. It lists no fields. */
import type { Board } from "../board";
import { Boards } from "../boards";
import type { LoggedEvent } from "../events";
import { checklistOf, type Task, tasksFor } from "../guideline/checklist";
import { otherOccasions } from "../guideline/occasions";
import { trailOf } from "../mayday/location";
import { radioCalls } from "../mayday/radio";
import { must } from "../testing";

export interface Logged {
  incident: string;
  logs: Record<string, readonly LoggedEvent[]>;
}

const CHECKLISTS = ["command", "dispatch", "caller", "crews"] as const;

export function boardOf({ incident, logs }: Logged): Board {
  const boards = new Boards({ incidents: () => Object.keys(logs), events: (id) => logs[id] ?? [] });
  return must(boards.of(incident));
}

/**
 * The board, and what is worked out from it that a record states too. An event, person, crew or Mayday
 * is spelled out in the board's own list of them, and is its id anywhere else.
 */
export function stateOf(board: Board): object {
  const { timeline, people, crews, maydays } = board;
  const homes = new Set<unknown>([timeline, people, crews, maydays]);
  const listed = new Set<unknown>(maydays);
  const hasHome = (value: { id: string }) =>
    "written_ms" in value ||
    listed.has(value) ||
    board.person(value.id) === value ||
    board.crew(value.id) === value;

  function plain(value: unknown, atHome = false): unknown {
    if (typeof value === "function") return "a function";
    if (typeof value !== "object" || value === null) return value ?? null;
    if (value instanceof Map) return Object.fromEntries([...value].map(([key, part]) => [key, plain(part)]));
    if (value instanceof Set || Array.isArray(value)) {
      return [...value].map((item) => plain(item, homes.has(value)));
    }
    if (!atHome && "id" in value && hasHome(value as { id: string })) return value.id;
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [snakeCase(key), plain(part)]));
  }
  return plain({ ...board, ...workedOut(board) }) as object;
}

function workedOut(board: Board) {
  return {
    sightings: board.maydays.map((mayday) => mayday.victims.map((victim) => trailOf(mayday, victim))),
    radio: board.maydays.map((mayday) => radioCalls(board, mayday)),
    steps: board.maydays
      .flatMap((mayday) => CHECKLISTS.flatMap((each) => checklistOf(board, each, mayday, 0)))
      .map(stepOf),
    // The board drops the task force's tie to a Mayday once that is over, and a record keeps it.
    other_steps: CHECKLISTS.flatMap((each) =>
      board.openMaydays.length > 0 ? tasksFor(board, each, otherOccasions(board), 0) : [],
    ).map(stepOf),
  };
}

function stepOf({ checklist, step, occasion, done_ms, late }: Task) {
  const outcome = done_ms === undefined ? "not_recorded" : late ? "late" : "done";
  return { id: `${checklist} ${step.id}`, from_ms: occasion.time_ms, done_ms, outcome };
}

function snakeCase(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}
