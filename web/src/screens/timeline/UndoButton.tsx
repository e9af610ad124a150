import { Undo2 } from "lucide-preact";
import { useSession } from "../../app/context";
import { Button } from "../../ui/Button";
import { useTapGuard } from "../../ui/tapGuard";
import { second } from "../frame/later";
import "./timeline.css";

/** Takes back this device's last tap. It keeps its place when there is nothing to take back. */
export function UndoButton() {
  const { undoable } = useSession();
  const last = undoable.value;
  return (
    <div class={`undo ${useTapGuard(last ? "offered" : "")}`}>
      <Button
        disabled={!last}
        hint={last && (second.value?.describe(last.board, last.fact) ?? "your last tap")}
        onClick={last?.undo}
      >
        <Undo2 aria-hidden /> Undo
      </Button>
    </div>
  );
}
