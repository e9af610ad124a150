import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import type { ChecklistName } from "../../incident/guideline/checklist";
import { checklists } from "../../incident/prompts/next";
import { Button } from "../../ui/Button";
import { openSheet } from "../../ui/sheets";
import { StepsSheet } from "./Checklist";

/** How far the guideline's steps have come. It opens them all, to be done in any order. */
export function StepsButton({ board, checklist = "command" }: { board: Board; checklist?: ChecklistName }) {
  const { now } = useSession();
  const tasks = checklists(board, checklist, now()).find(([task]) => task?.occasion.mayday?.open) ?? [];
  if (!tasks[0]) return null;
  const about = tasks[0].occasion.ids[0] ?? "";
  const done = tasks.filter(({ done_ms }) => done_ms !== undefined);
  return (
    <Button
      class="steps-button"
      hint={`${done.length} of ${tasks.length} done`}
      onClick={() => openSheet(<StepsSheet checklist={checklist} about={about} />)}
    >
      All steps
    </Button>
  );
}
