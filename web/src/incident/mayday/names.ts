/**
 * Who is named as a victim. On the first release a second tap on a name takes it back, even if another
 * device gave it. Such an undo removes nobody (see log/undo.ts): it leaves the name disputed, for a tap to settle.
 */
import type { Fact } from "../log/fact";
import { type CallState, type VictimState, worsen } from "./calls";
import { momentOf } from "./moments";

export function addName(call: CallState, victim: VictimState, fact: Fact<"victim.named">): void {
  victim.namings.set(fact.id, fact);
  victim.marks.add(fact.id);
  if (fact.data.additional) call.moments.set(fact.id, momentOf(fact));
  worsen(call, fact.id);
  dropDisputed(call, victim);
}

export function dispute(call: CallState, { data }: Fact<"action.undone">): void {
  for (const victim of call.victims.values()) {
    for (const id of data.events) if (victim.namings.has(id)) victim.disputed.add(id);
    if (!isDisputed(victim) || call.unended.size === 0) dropDisputed(call, victim);
  }
}

/** Every tap that named them has been taken back by another device. */
export function isDisputed({ namings, disputed }: VictimState): boolean {
  return disputed.size > 0 && disputed.size === namings.size;
}

/** Lets the take-backs stand. Someone with no name left is no victim. */
export function dropDisputed(call: CallState, victim: VictimState): void {
  for (const id of victim.disputed) {
    for (const marks of [victim.namings, victim.marks, call.unended, call.unacknowledged]) marks.delete(id);
  }
  victim.disputed.clear();
  victim.identifies = [...victim.namings.values()].some(({ data }) => !data.additional);
  if (victim.namings.size === 0) victim.lastKnown = undefined;
}
