import type { Board } from "../../incident/board";
import { movingTogether, sendIn, sendOut } from "../../incident/building/actions";
import { OUTSIDE } from "../../incident/building/rows";
import { ids } from "../../incident/collections";
import type { Draft } from "../../incident/events";
import type { Task } from "../../incident/tags/actions";
import { type Crew, isAtRisk, type Person } from "../../incident/tags/view";
import { slotOf } from "../../incident/task-force/view";
import type { CrewSelection } from "./selection";

export function movingNow(crew: Crew, { people }: CrewSelection): Person[] {
  return people
    ? crew.people.filter(({ id, missing }) => people.includes(id) && !missing)
    : movingTogether(crew);
}

/** Command is not the task force's leader, so its order to one of those units is flagged. It is never refused. */
export function asCommand({ taskForce }: Board, { id, lifeSafety = false }: CrewSelection, task: Task): Task {
  return slotOf(taskForce, id) ? { ...task, outside_task_force: true, life_safety: lifeSafety } : task;
}

/** What a tap on a place records for the selected crew, and how the selection goes on. */
export function moveCrew(
  board: Board,
  crew: Crew,
  selection: CrewSelection,
  place: string,
): [Draft[], CrewSelection] {
  const people = movingNow(crew, selection);
  const area = (Object.keys(OUTSIDE) as (keyof typeof OUTSIDE)[]).find((each) => OUTSIDE[each] === place);
  const { id, lifeSafety } = selection;
  const next: CrewSelection = { kind: "crew", id, purpose: "orders", isSent: true, lifeSafety };
  if (!area) return [sendIn(board, crew, people, asCommand(board, selection, { place })), next];
  return [sendOut(crew, people, area), { ...next, cameOut: ids(people.filter(isAtRisk)) }];
}
