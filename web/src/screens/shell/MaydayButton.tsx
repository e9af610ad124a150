import { useSession } from "../../app/context";
import type { Session } from "../../app/session";
import { Button } from "../../ui/Button";
import { HoldButton } from "../../ui/HoldButton";
import { sheets } from "../../ui/sheets";
import { callAndTakeDown } from "./calling";

/** `plain` reads nothing of the board, for when the board has failed. */
export function MaydayButton({ plain }: { plain?: boolean }) {
  const session = useSession();
  const call = () => callAndTakeDown(session);
  if (!plain && sheets.value.length === 0 && isCalling(session)) {
    return (
      <HoldButton big class="mayday called" hint="Hold here to call a second Mayday." onHold={call}>
        MAYDAY called
      </HoldButton>
    );
  }
  return (
    <Button big tone="danger" class="mayday" hint={!plain && hintFor(session)} onClick={call}>
      MAYDAY
    </Button>
  );
}

/** Its own call is on the screen, and another would go to the same incident. */
function isCalling({ callOnShow, isOwnCall, ownBoard, board }: Session): boolean {
  return !!callOnShow.value && isOwnCall(callOnShow.value) && ownBoard.value?.id === board.value?.id;
}

function hintFor({ board, ownBoard, playedDrill }: Session): string | undefined {
  if (playedDrill.value) return "drill";
  if (board.value?.drill) return "real, not a drill";
  return ownBoard.value?.openMaydays[0] && "another one";
}
