import type { Board } from "../board";
import { rescueOf } from "../rescue/view";
import { obtainPlan } from "../task-force/actions";
import { slotOf } from "../task-force/view";
import type { Prompt } from "./prompt";

/** What one unit of the task force needs to know or do now. */
export function taskForcePrompts(board: Board, crew: string | undefined): Prompt[] {
  const { taskForce } = board;
  const slot = slotOf(taskForce, crew);
  if (!taskForce || !slot || crew === undefined) return [];
  const { leader, rivals } = taskForce;
  const leads = leader?.id === crew;
  const prompts: Prompt[] = [];

  const order = taskForce.outsideOrders.get(crew)?.data;
  if (order && !order.life_safety) {
    const title = `“${order.assignment ?? order.place}” did not come from your leader`;
    prompts.push({ kind: "task_force", key: "decline", title, say: taskForce.decline, answers: [] });
  }
  if (leader && rivals.length > 0 && (leads || rivals.some(({ id }) => id === crew))) {
    const title = leads ? "You lead the task force" : `${leader.name} leads the task force, not you`;
    const detail = `${[leader, ...rivals].map(({ name }) => name).join(" and ")} both took the lead. The first to arrive has it.`;
    prompts.push({ kind: "task_force", key: "rivals", title, detail, answers: [] });
  }
  if (leads && !taskForce.staging) {
    const answers = [{ label: "Set staging", question: { ask: "staging" } as const }];
    prompts.push({
      kind: "task_force",
      key: "staging",
      title: "Agree a staging point with command",
      answers,
    });
  }
  for (const unit of leads ? taskForce.slots.flatMap(({ crews }) => crews) : []) {
    if (unit.id === crew || !rescueOf(board, unit.id)) continue;
    prompts.push({
      kind: "task_force",
      key: `engaged ${unit.id}`,
      title: `${unit.name} has begun the rescue`,
      answers: [],
    });
  }
  if (slot.medical_plan && !taskForce.plan && !taskForce.planObtained) {
    prompts.push({
      kind: "task_force",
      key: "plan",
      title: "Get the ICS 206 medical plan",
      detail: "Ask the medical units on scene. If there is none, write one.",
      answers: [
        { label: "Write one", question: { ask: "medical_plan" } },
        { label: "Obtained", drafts: obtainPlan },
      ],
    });
  }
  return prompts;
}
