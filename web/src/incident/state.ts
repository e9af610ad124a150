import type { AlertState } from "./alerts/rules";
import type { CommandState } from "./command/rules";
import type { EvacuationState } from "./evacuation/rules";
import type { EventType, Guideline } from "./events";
import type { LifecycleState } from "./lifecycle/rules";
import type { Fact } from "./log/fact";
import type { CallState } from "./mayday/calls";
import type { Whereabouts } from "./mayday/whereabouts";
import type { ParsState } from "./par/rules";
import type { Request } from "./resources/rules";
import type { TagsState } from "./tags/roll";
import type { TaskForceState } from "./task-force/rules";

/** The fold's working memory. Rules change it in place; screens see only the `Board` that is made from it. */
export interface State {
  guideline: Guideline;
  lifecycle: LifecycleState;
  tags: TagsState;
  pars: ParsState;
  calls: Map<string, CallState>;
  /** For each person, what the tag board has said of them, oldest first. */
  whereabouts: Map<string, Whereabouts[]>;
  /** The id of the call that stands for a Mayday report, once reports are linked. */
  callId(id: string): string;
  namedWhileLinked: ReadonlySet<string>;
  evacuation: EvacuationState;
  command: CommandState;
  alerts: Map<string, AlertState>;
  requests: Map<string, Request>;
  taskForce: TaskForceState;
  /** Steps ticked off by hand. */
  ticks: Fact<"step.completed">[];
}

/** What one topic does about each type of event. Several topics may have a rule for the same type. */
export type Rules = { [Type in EventType]?: (state: State, fact: Fact<Type>) => void };
