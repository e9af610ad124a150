import type { Draft } from "../events";
import { assign } from "../tags/actions";
import type { Crew } from "../tags/view";
import type { MedicalPlan } from "./rules";
import type { Slot, TaskForce } from "./view";

export function requestTaskForce(mode: TaskForce["mode"]): Draft[] {
  return [{ type: "task_force.requested", data: { mode } }];
}

export function dispatchSlot(slot: Slot, unit?: string): Draft[] {
  return [{ type: "task_force.dispatched", data: { slot: slot.name, unit } }];
}

/** A slot with a side stands by there as a rescue team, unless its crew has already gone to work. */
export function arrive(taskForce: TaskForce, slot: Slot, crew: Crew, team: string): Draft[] {
  const claims_lead = slot.fire_unit && !taskForce.leader;
  const task = slot.side ? { assignment: team, place: slot.side, rit: true } : { assignment: taskForce.name };
  return [
    { type: "task_force.arrived", data: { slot: slot.name, crew: crew.id, claims_lead } },
    ...(crew.entry ? [] : assign(crew, task)),
  ];
}

/** A team that has gone in keeps its floor. */
export function postSlot(slot: Slot, side: string): Draft[] {
  const standingBy = slot.crews.filter((crew) => crew.rit && !crew.entry && crew.inDoubt.length === 0);
  return [
    { type: "task_force.posted", data: { slot: slot.name, side } },
    ...standingBy.flatMap((crew) => assign(crew, { place: side })),
  ];
}

export function setStaging(place: string): Draft[] {
  return [{ type: "task_force.staged", data: { place } }];
}

export function transferLead(crew: Crew): Draft[] {
  return [{ type: "task_force.transferred", data: { crew: crew.id } }];
}

export function writePlan(blocks: MedicalPlan): Draft[] {
  return [{ type: "medical_plan.written", data: blocks }];
}

export function obtainPlan(): Draft[] {
  return [{ type: "medical_plan.obtained", data: {} }];
}
