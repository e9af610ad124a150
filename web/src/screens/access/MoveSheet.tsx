import { useSession } from "../../app/context";
import { undelivered } from "../../app/troubles";
import { count } from "../../incident/words";
import type { Department } from "../../sync/contract";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { Problem, useAction } from "../../ui/requests";
import { Sheet } from "../../ui/Sheet";
import { closeAllSheets } from "../../ui/sheets";

interface Props {
  from: Department;
  to: Department;
  /** This server does not have the device's own department. */
  ownIsGone: boolean;
  onAnswer(intent: "move" | "refounded"): Promise<void>;
}

/** Asks before a device leaves its own department for another. */
export function MoveSheet({ from, to, ownIsGone, onAnswer }: Props) {
  const { replica } = useSession();
  const { run, problem } = useAction();
  const unsent = undelivered(replica).length;
  return (
    <Sheet title="Change department?">
      <Problem text={problem} />
      <p class="strong">
        This code is from {to.name}. This device belongs to {from.name}.
      </p>
      <p>If it moves, it no longer shows the incidents of {from.name}, or sounds for their Maydays.</p>
      {unsent > 0 && (
        <p class="card act">
          <Mark kind="warn">
            It will hold {count(unsent, "unsent entry", "unsent entries")} for {from.name}.
          </Mark>
        </p>
      )}
      <Button big tone="main" onClick={closeAllSheets}>
        Stay with {from.name}
      </Button>
      <Button hint="Coming back takes a new code" onClick={() => run(() => onAnswer("move"))}>
        Move to {to.name}
      </Button>
      {ownIsGone && (
        <Button
          hint={`Our server was set up again. Gives ${to.name} all our incidents`}
          onClick={() => run(() => onAnswer("refounded"))}
        >
          It is the same department
        </Button>
      )}
      <p class="small muted">For mutual aid, stay, and ask their command for a mutual aid code.</p>
    </Sheet>
  );
}
