import { board, replica } from "../../app/session";
import { Button } from "../../ui/Button";
import { HoldButton } from "../../ui/HoldButton";
import { sheets } from "../../ui/sheets";
import { drillIsLeft } from "../drills/leftDrill";
import { callOnShow } from "../mayday/ownCall";
import { callAndTakeDown } from "./calling";

/** `plain` reads nothing of the board, for when the board has failed. */
export function MaydayButton({ plain }: { plain?: boolean }) {
  const leavesDrill = !plain && drillIsLeft.value;
  const call = () => callAndTakeDown(leavesDrill);
  const calling = plain || sheets.value.length > 0 ? undefined : callOnShow.value;
  if (!leavesDrill && calling?.declarations.some(({ device }) => device === replica.device)) {
    return (
      <HoldButton big class="mayday called" hint="Hold here to call a second Mayday." onHold={call}>
        MAYDAY called
      </HoldButton>
    );
  }
  const current = plain ? undefined : board.value;
  const inDrill = leavesDrill ? "real, not a drill" : "drill";
  const hint = current?.drill ? inDrill : current?.openMaydays[0] && "another one";
  return (
    <Button big tone="danger" class="mayday" hint={hint} onClick={call}>
      MAYDAY
    </Button>
  );
}
