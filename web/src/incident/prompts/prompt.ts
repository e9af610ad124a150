import type { Board } from "../board";
import type { Office } from "../command/rules";
import type { Draft } from "../events";

/** A choice that a prompt cannot make for the user, and that a screen has to offer. */
export type Question =
  | { ask: "check_in" | "rit" | "task_force" | "staging" | "medical_plan" | "command" | "channel" }
  | { ask: "crew" | "air" | "relief" | "roll_call" | "seats"; crew: string }
  | { ask: "rescuers" | "progress" | "who" | "same"; mayday: string }
  | { ask: "which_mayday"; person: string }
  | { ask: "officer"; office: Office };

export interface Answer {
  label: string;
  /** What a tap records; it gets a maker of new ids. */
  drafts?: (newId: () => string) => Draft[];
  question?: Question;
  /** It takes a deliberate gesture. */
  hold?: boolean;
  tone?: boolean;
}

export type PromptKind =
  | "step"
  | "pass"
  | "call_again"
  | "acknowledge"
  | "send_team"
  | "reentry"
  | "traffic"
  | "rit_in_evacuation"
  | "alert"
  | "emergency_button"
  | "not_cleared"
  | "missing"
  | "progress"
  | "par"
  | "read_back"
  | "stop_horn"
  | "entry_air"
  | "low_air"
  | "two_out"
  | "no_rit"
  | "reassignment"
  | "rival_commands"
  | "notice"
  | "empty_board"
  | "task_force"
  | "new_place"
  | "who_is_missing"
  | "disputed_name"
  | "silent_crew"
  | "end_mayday"
  | "par_before_ending"
  | "cancel_mayday"
  | "doubtful_exit"
  | "unmarked_entry"
  | "seats"
  | "double_listing"
  | "rehab"
  | "maybe_same";

/** One thing to do now. */
export interface Prompt {
  kind: PromptKind;
  /** Tells one prompt from another, and says nothing else. */
  key: string;
  title: string;
  /** Who is in trouble, for a prompt about a Mayday: "Reyes, Cole and 4 more". */
  about?: string;
  detail?: string;
  /** Things to do in turn, one to a line. */
  lines?: readonly string[];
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
