import { effect } from "@preact/signals";
import { type Call, callMayday } from "../../app/incidents";
import { replica, seat } from "../../app/session";
import { earlyCall } from "../../device/earlyCall";
import { openSheet } from "../../ui/sheets";
import { drillWasLeft } from "../drills/leftDrill";
import { returnToOwnFire } from "../home/looking";
import { ReportSheet } from "../mayday/ReportSheet";

export function callAndTakeDown(real: boolean, call?: Call): void {
  returnToOwnFire();
  const mayday = callMayday(real, call);
  // A dispatcher is taking the call down, with no board to fill it in from.
  if (mayday && seat.value.role === "dispatch") openSheet(<ReportSheet mayday={mayday} />);
}

/** Records a tap on the opening screen's MAYDAY, as of when it was made. */
export function takeEarlyCall(): void {
  if (!earlyCall.value) return;
  const { id, tapped_ms } = earlyCall.value;
  const isLogged = replica.incidents().some((each) => replica.events(each).some((event) => event.id === id));
  const happened_ms = tapped_ms + replica.offset_ms.value;
  if (!isLogged) callAndTakeDown(leftDrill(happened_ms), { id, happened_ms });
  effect(() => {
    replica.deliveries.value;
    if (!["saving", "unsaved"].includes(replica.delivery(id))) earlyCall.value = null;
  });
}

function leftDrill(at_ms: number): boolean {
  try {
    return drillWasLeft(at_ms);
  } catch {
    // A board that has failed must not cost the call.
    return false;
  }
}
