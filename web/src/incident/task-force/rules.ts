import type { EventData } from "../events";
import type { Fact } from "../log/fact";
import type { Rules, State } from "../state";

export type MedicalPlan = EventData["medical_plan.written"];

export interface TaskForceState {
  requests: Fact<"task_force.requested">[];
  dispatched: Map<string, string | undefined>;
  /** The slot that each crew fills, in order of arrival. */
  slots: Map<string, string>;
  sides: Map<string, string>;
  leader: string | undefined;
  /** Crews that took the lead while offline, and lost it to an earlier arrival. */
  rivals: Set<string>;
  staging: string | undefined;
  /** Orders to its units from anyone but its leader, by crew. */
  outsideOrders: Map<string, Fact<"crew.assigned">>;
  plan: MedicalPlan | undefined;
  planObtained: boolean;
}

export const taskForceRules: Rules = {
  "task_force.requested"({ taskForce }, fact) {
    taskForce.requests.push(fact);
  },
  "task_force.dispatched"({ taskForce }, { data }) {
    taskForce.dispatched.set(data.slot, data.unit ?? taskForce.dispatched.get(data.slot));
  },
  "task_force.arrived"(state, { data }) {
    const { taskForce } = state;
    taskForce.slots.set(data.crew, data.slot);
    if (!isFireSlot(state, data.slot)) return;
    taskForce.leader ??= data.crew;
    if (data.claims_lead && taskForce.leader !== data.crew) taskForce.rivals.add(data.crew);
  },
  "task_force.transferred"(state, { data }) {
    const { taskForce } = state;
    const slot = taskForce.slots.get(data.crew);
    if (slot !== undefined && !isFireSlot(state, slot)) return;
    taskForce.leader = data.crew;
    taskForce.rivals.clear();
  },
  "task_force.posted"({ taskForce }, { data }) {
    taskForce.sides.set(data.slot, data.side);
  },
  "task_force.staged"({ taskForce }, { data }) {
    taskForce.staging = data.place;
  },
  "crew.assigned"({ taskForce }, fact) {
    if (fact.data.outside_task_force) taskForce.outsideOrders.set(fact.data.crew, fact);
    else if (fact.data.assignment !== undefined) taskForce.outsideOrders.delete(fact.data.crew);
  },
  "crew.staged"({ taskForce }, { data }) {
    taskForce.outsideOrders.delete(data.crew);
  },
  "medical_plan.written"({ taskForce }, { data }) {
    taskForce.plan = { ...taskForce.plan, ...data };
  },
  "medical_plan.obtained"({ taskForce }) {
    taskForce.planObtained = true;
  },
};

function isFireSlot({ guideline }: State, name: string): boolean {
  return !!guideline.task_force?.slots.find((slot) => slot.name === name)?.fire_unit;
}
