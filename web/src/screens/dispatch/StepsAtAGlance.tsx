import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { stepList } from "../../incident/guideline/stepList";
import { openSheet } from "../../ui/sheets";
import { StepLine, StepsSheet } from "../prompts/StepsSheet";

/** The guideline's steps at a glance. It is one target, which opens them all to be done in any order. */
export function StepsAtAGlance({ board, next }: { board: Board; next: string | undefined }) {
  const list = stepList(board, "dispatch", useSession().now());
  if (list.length === 0) return null;
  return (
    <button
      type="button"
      class="card checklist fill"
      onClick={() => openSheet(<StepsSheet checklist="dispatch" />)}
    >
      <span class="visually-hidden">All steps: </span>
      {list.map((line) => (
        <StepLine key={line.key} line={line} isNext={line.duties.some(([task]) => task.key === next)} />
      ))}
    </button>
  );
}
