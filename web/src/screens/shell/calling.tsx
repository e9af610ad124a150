import { effect } from "@preact/signals";
import type { Tap } from "../../app/calling";
import type { Session } from "../../app/session";
import { earlyCall } from "../../device/earlyCall";
import { openSheet } from "../../ui/sheets";
import { ReportSheet } from "../mayday/ReportSheet";

export function callAndTakeDown({ callMayday, savedWorkspace }: Session, tap?: Tap): void {
  const mayday = callMayday(false, tap);
  // A dispatcher is taking the call down, with no board to fill it in from.
  if (mayday && savedWorkspace.value.role === "dispatch") openSheet(<ReportSheet mayday={mayday} />);
}

/** Records a tap on the opening screen's MAYDAY, as of when it was made. */
export function takeEarlyCall(session: Session): void {
  if (!earlyCall.value) return;
  const { replica } = session;
  const { id, tapped_ms } = earlyCall.value;
  const isLogged = replica.incidents().some((each) => replica.events(each).some((event) => event.id === id));
  if (!isLogged) callAndTakeDown(session, { id, happened_ms: tapped_ms + replica.offset_ms.value });
  effect(() => {
    replica.deliveries.value;
    if (!["saving", "unsaved"].includes(replica.delivery(id))) earlyCall.value = null;
  });
}
