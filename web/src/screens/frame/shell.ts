import { type ComponentType, createContext, type VNode } from "preact";
import { useContext } from "preact/hooks";
import type { Alarm } from "../../incident/heard/alarms";
import type { Question } from "../../incident/prompts/prompt";

/** The parts of a screen that lead to every topic. They are passed in, so that no topic imports the others. */
export interface Shell {
  Menu: ComponentType;
  Banners: ComponentType<{ alarms: readonly Alarm[] }>;
  /** The sheet on which a prompt's question is answered. */
  sheetFor(question: Question): VNode;
}

export const ShellContext = createContext<Shell | undefined>(undefined);

export function useShell(): Shell {
  const shell = useContext(ShellContext);
  if (!shell) throw new Error("This component needs a ShellContext around it.");
  return shell;
}
