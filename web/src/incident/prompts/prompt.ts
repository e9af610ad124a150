import type { Board } from "../board";
import type { Post } from "../command/rules";
import type { Draft } from "../events";

/** A choice that a prompt cannot make for the user, and that a screen has to offer. */
export type Question =
  | { ask: "check_in" | "rit" | "task_force" | "medical_plan" | "command" }
  | { ask: "crew" | "relief" | "roll_call" | "seats"; crew: string }
  | { ask: "rescuers" | "progress" | "who"; mayday: string }
  | { ask: "officer"; post: Post };

export interface Answer {
  label: string;
  /** What a tap records; it gets a maker of new ids. */
  drafts?: (newId: () => string) => Draft[];
  question?: Question;
  /** It takes a deliberate gesture. */
  hold?: boolean;
  tone?: boolean;
}

/** One thing to do now. */
export interface Prompt {
  key: string;
  title: string;
  detail?: string;
  say?: string;
  say_times?: number;
  /** "Step 2 of 6", for one of the guideline's steps. */
  position?: string;
  /** The Mayday that it belongs to. */
  mayday?: string;
  /** Someone is missing or in danger now. */
  grave?: boolean;
  answers: Answer[];
}

export type PromptSource = (board: Board, now_ms: number) => Prompt[];
