import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { stepList } from "../../incident/guideline/stepList";
import { Button } from "../../ui/Button";
import { openSheet } from "../../ui/sheets";
import { doneText, StepsSheet } from "./StepsSheet";

/** How far command's steps have come. It opens them all, to be done in any order. */
export function StepsButton({ board }: { board: Board }) {
  const list = stepList(board, "command", useSession().now());
  if (list.length === 0) return null;
  return (
    <Button hint={doneText(list)} onClick={() => openSheet(<StepsSheet checklist="command" />)}>
      All steps
    </Button>
  );
}
