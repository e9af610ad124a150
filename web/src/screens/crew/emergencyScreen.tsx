import type { VNode } from "preact";
import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { owesConfirmation } from "../../incident/evacuation/view";
import { rescueOf } from "../../incident/rescue/view";
import type { Crew } from "../../incident/tags/view";
import { EvacuationScreen } from "../evacuation/EvacuationScreen";
import { CallerScreen } from "../mayday/CallerScreen";
import { RescuerScreen } from "./RescuerScreen";

/**
 * What takes over a crew's phone, in either view: its own Mayday, then a rescue that it is on, then an
 * evacuation that it has not confirmed. Whichever of them does not get the screen gets a banner.
 */
export function useEmergencyScreen(board: Board, crew: Crew | undefined): VNode | undefined {
  const { callOnShow } = useSession();
  const call = callOnShow.value;
  if (call) return <CallerScreen board={board} mayday={call} />;
  if (!crew) return undefined;
  const { evacuation } = board;
  const rescue = rescueOf(board, crew.id);
  if (evacuation && owesConfirmation(board, crew.id))
    return <EvacuationScreen board={board} evacuation={evacuation} crew={crew} />;
  return rescue && <RescuerScreen board={board} mayday={rescue.mayday} crew={crew} />;
}
