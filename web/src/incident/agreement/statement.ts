import type { Board } from "../board";
import { Boards } from "../boards";
import { ids } from "../collections";
import type { LoggedEvent } from "../events";
import { checklistOf, type Task, tasksFor } from "../guideline/checklist";
import { otherOccasions } from "../guideline/occasions";
import { endingOf, type Mayday } from "../mayday/view";
import { must } from "../testing";

const CHECKLISTS = ["command", "dispatch", "caller", "crews"] as const;

/** All that both the board and a record state. tests/records/statement.py says the same from the record. */
export function statementOf(incident: string, logs: ReadonlyMap<string, readonly LoggedEvent[]>) {
  const boards = new Boards({ incidents: () => [...logs.keys()], events: (id) => logs.get(id) ?? [] });
  const board = must(boards.of(incident));
  const { id, incidents, name, drill, incomplete } = board;
  return {
    incident: { id, incidents, name, drill, incomplete, evacuating: !!board.evacuation },
    times: { opened_ms: board.opened_ms ?? null, closed_ms: board.closed_ms ?? null },
    entries: board.timeline.map((fact) => [fact.id, fact.time_ms, fact.undone, fact.doubtful, fact.skewed]),
    people: board.people
      .map(({ id, crew, entries, missing }) => ({ id, crew, inside_by: ids(entries).sort(), missing }))
      .sort((a, b) => (a.id < b.id ? -1 : 1)),
    maydays: board.maydays.map((mayday) => maydayStatement(board, mayday)),
    pars: board.pars.map(({ id, failed_ms, result }) => ({
      id,
      failed_ms: failed_ms ?? null,
      result: result ? [result.outcome, result.time_ms, result.accounted, result.total] : null,
    })),
    running_par: board.par ? [board.par.accounted, board.par.total] : null,
    steps: board.maydays
      .flatMap((mayday) => CHECKLISTS.flatMap((each) => checklistOf(board, each, mayday, 0)))
      .map(stepStatement),
    // The board drops the task force's tie to a Mayday once that is over, and a record keeps it.
    other_steps: CHECKLISTS.flatMap((each) =>
      board.openMaydays.length > 0 ? tasksFor(board, each, otherOccasions(board), 0) : [],
    ).map(stepStatement),
  };
}

function maydayStatement(board: Board, mayday: Mayday) {
  const ending = endingOf(mayday);
  return {
    id: mayday.id,
    time_ms: mayday.time_ms,
    acknowledged: mayday.acknowledged,
    ending: ending ? [ending.data.outcome, ending.time_ms] : null,
    victims: mayday.victims.map(({ person, status, lastKnown }) => [
      person?.id ?? null,
      status,
      lastKnown ? [lastKnown.crew, lastKnown.assignment ?? "", lastKnown.place ?? ""] : null,
    ]),
    teams: mayday.teams.map(({ crew, rit, since_ms }) => [board.crew(crew)?.id, rit, since_ms]),
    reports: Object.fromEntries([...mayday.reports].map(([field, { values }]) => [field, values])),
  };
}

function stepStatement({ checklist, step, occasion, done_ms, late }: Task) {
  const outcome = done_ms === undefined ? "not_recorded" : late ? "late" : "done";
  return [checklist, step.id, occasion.time_ms, done_ms ?? null, outcome];
}
