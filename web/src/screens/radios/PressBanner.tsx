import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { pressPrompt } from "../../incident/prompts/emergencyButtons";
import type { Press } from "../../incident/radios/presses";
import { joined } from "../../incident/words";
import { department } from "../../station/department";
import { newId } from "../../sync/ids";
import { Button } from "../../ui/Button";
import { Banner } from "../frame/Banner";
import "./radios.css";

export function PressBanner({ board, press }: { board: Board; press: Press }) {
  const { board: openBoard, record, sitAt, workspace } = useSession();
  const { title, detail, answers } = pressPrompt(board, department.value, press);
  const here = board.id === openBoard.value?.id;
  // Opening a closed incident would only take a command away from its next fire.
  const action =
    here || board.closed_ms !== undefined ? (
      <div class="row press-answers">
        {answers.map(({ label, drafts }) => (
          <Button
            key={label}
            tone="ink"
            onClick={() => record(drafts?.(newId) ?? [], here ? undefined : board.id)}
          >
            {label}
          </Button>
        ))}
      </div>
    ) : (
      <Button tone="ink" onClick={() => sitAt(board.id, workspace.value.role)}>
        Open
      </Button>
    );
  return (
    <Banner tone="amber" title={title} action={action}>
      {joined([!here && `At ${board.name}`, detail])}
    </Banner>
  );
}
