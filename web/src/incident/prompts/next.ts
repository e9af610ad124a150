import type { Board } from "../board";
import { groupBy } from "../collections";
import { type ChecklistName, checklistOf, type Task, tasksFor } from "../guideline/checklist";
import { otherOccasions } from "../guideline/occasions";
import { whoIsIn } from "../mayday/who";
import * as emergency from "./emergency";
import type { Prompt, PromptSource } from "./prompt";
import * as routine from "./routine";
import { pending, stepPrompt } from "./steps";
import * as victims from "./victims";
import * as whereabouts from "./whereabouts";

/** Every checklist that a role has running: one for each Mayday, and one for each other occasion. */
export function checklists(board: Board, name: ChecklistName, now_ms: number): Task[][] {
  const others = otherOccasions(board).map((occasion) => tasksFor(board, name, [occasion], now_ms));
  const maydays = board.maydays.map((mayday) => checklistOf(board, name, mayday, now_ms));
  const isDuress = (tasks: Task[]) => tasks[0]?.occasion.kind === "duress";
  return [...others.filter(isDuress), ...maydays, ...others.filter((tasks) => !isDuress(tasks))];
}

function stepPrompts(board: Board, lists: Task[][], wanted: (task: Task) => boolean): Prompt[] {
  // "The Mayday is over" must not go out while another one runs, or while crews have yet to evacuate.
  const isCalm = board.openMaydays.length === 0 && !board.evacuation?.toLeave.length;
  const timely = ({ step }: Task) => step.action !== "resume_traffic" || isCalm;
  const due = lists.flatMap((tasks) =>
    pending(tasks)
      .filter((task) => wanted(task) && timely(task))
      .map((task) => ({ task, tasks })),
  );
  // One all-clear answers for every Mayday that has ended, so it is asked for once.
  const allClear = due.findLast(({ task }) => task.step.action === "resume_traffic");
  return due
    .filter((each) => each.task.step.action !== "resume_traffic" || each === allClear)
    .map(({ task, tasks }) => stepPrompt(board, task, tasks));
}

/** All that command should do now, most urgent first. The screen shows the first. */
export function commandPrompts(board: Board, now_ms: number): Prompt[] {
  if (board.closed_ms !== undefined) return [];
  const lists = checklists(board, "command", now_ms);
  const steps =
    (wanted: (task: Task) => boolean): PromptSource =>
    () =>
      stepPrompts(board, lists, wanted);
  const required = (task: Task) => !task.step.optional;
  // Until someone is on the way to a victim, nothing but the guideline's own steps may come first.
  const leadUp = lists.flatMap((tasks) => pending(tasks).slice(0, pending(tasks).findIndex(sendsRit) + 1));
  const beforeRescue = (task: Task) => required(task) && leadUp.includes(task);

  const byUrgency: PromptSource[] = [
    emergency.unacknowledged,
    emergency.ritInEvacuation,
    steps(beforeRescue),
    emergency.unattended,
    victims.newPlaces,
    emergency.reentries,
    emergency.missingPeople,
    victims.unnamedInCrews,
    victims.disputedNames,
    emergency.alerts,
    victims.endings,
    steps(({ step }) => step.when === "par_failed"),
    countAfterEvacuation,
    countAfterCanceling,
    steps(required),
    victims.silentInPar,
    routine.pars,
    victims.endingsWhileOthersAreMissing,
    whereabouts.doubtfulExits,
    whereabouts.unknownSeats,
    emergency.progressReports,
    routine.lowAir,
    whereabouts.unmarkedEntries,
    whereabouts.doubleListings,
    routine.rivalCommands,
    routine.reassignments,
    routine.notices,
    steps(() => true),
    routine.twoOut,
    routine.noRit,
    routine.rehabs,
    routine.emptyBoard,
  ];
  return distinct(byUrgency.flatMap((source) => source(board, now_ms))).map((prompt) =>
    withAbout(board, prompt),
  );
}

function withAbout(board: Board, prompt: Prompt): Prompt {
  const mayday = board.maydays.find(({ id }) => id === prompt.mayday);
  return mayday && !prompt.about ? { ...prompt, about: whoIsIn([mayday]) } : prompt;
}

/** Once everyone who was told to leave is out, or missing, the count cannot wait for other steps. */
const countAfterEvacuation: PromptSource = (board, now_ms) =>
  board.evacuation?.toLeave.every((person) => person.missing) ? routine.pars(board, now_ms) : [];

/** Before the all-clear: the wrong person may have been found. */
const countAfterCanceling: PromptSource = (board, now_ms) =>
  board.parTriggers.some(({ trigger }) => trigger === "mayday_canceled") ? routine.pars(board, now_ms) : [];

function sendsRit({ step, occasion: { mayday } }: Task): boolean {
  return step.action === "deploy_rit" && mayday?.teams.length === 0 && !emergency.isWindingUp(mayday);
}

export function dispatchPrompts(board: Board, now_ms: number): Prompt[] {
  if (board.closed_ms !== undefined) return [];
  const lists = checklists(board, "dispatch", now_ms);
  return distinct([
    ...stepPrompts(board, lists, (task) => !task.step.optional),
    ...stepPrompts(board, lists, () => true),
  ]);
}

function distinct(prompts: Prompt[]): Prompt[] {
  return [...groupBy(prompts, ({ key }) => key).values()].flatMap((same) => same.slice(0, 1));
}
