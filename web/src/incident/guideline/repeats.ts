import type { Step } from "./occasions";

/**
 * How a step is asked for when several Maydays run together.
 * - `once`: doing it for one does it for all.
 * - `after_each_call`: a new call needs it again, but doing it answers for all the calls so far.
 * - `for_each_call`: it is about one call's own caller or victims.
 */
export type Repeat = "once" | "after_each_call" | "for_each_call";

const BY_ACTION: Partial<Record<Step["action"], Repeat>> = {
  acknowledge: "for_each_call",
  request_follow_up: "for_each_call",
  activate_pass: "for_each_call",
  deploy_rit: "for_each_call",
  assign_backup_rit: "after_each_call",
  start_par: "after_each_call",
  sound_tone: "after_each_call",
  evacuate: "after_each_call",
  resume_traffic: "after_each_call",
};

/** Words that pass on something of one call, which the next call makes out of date. */
const ABOUT_THE_CALL = /\{(caller|name|unit|location|assignment|problem|needs|air|count|channel)\}/;

export function repeatOf({ action, when, title, say }: Step): Repeat {
  if (when === "other_channel") return "for_each_call";
  const repeat = BY_ACTION[action];
  if (repeat) return repeat;
  if (action === "tick" && ABOUT_THE_CALL.test(title + say)) return "for_each_call";
  return when === "mayday" ? "once" : "after_each_call";
}
