import type { Session } from "../../app/session";
import type { Access } from "../../device/access";
import { newId } from "../../sync/ids";
import { openSheet } from "../../ui/sheets";
import { kindOfDevice } from "./deviceName";
import { welcome } from "./GuestSheet";
import { JoinSheet } from "./JoinSheet";
import { join } from "./membership";

/** Opening `/#join=CODE` joins at once. The code is in the fragment so that no server or proxy logs it. */
export function joinByLink(session: Session): void {
  const { workspace } = session;
  const follow = () => {
    const code = new URLSearchParams(location.hash.slice(1)).get("join");
    if (!code) return;
    history.replaceState(null, "", "/");
    const satAt = workspace.value;
    // Whoever has started an incident or called a Mayday in the meantime is not interrupted.
    const isWaiting = () => workspace.value === satAt;
    join(session, code, kindOfDevice()).then(
      (granted) => (isWaiting() ? welcome(session, granted) : repeatCall(session, granted)),
      (error: Error) => isWaiting() && openSheet(<JoinSheet code={code} problem={error.message} />),
    );
  };
  addEventListener("hashchange", follow);
  follow();
}

/** A Mayday called while a guest was being let in went to an incident of its own, which the server will refuse. */
function repeatCall({ board, callOnShow, placeCall, sitAt }: Session, { incident }: Access): void {
  const call = callOnShow.value;
  if (incident === undefined || !call || board.value?.incidents.includes(incident)) return;
  sitAt(incident, "crew");
  placeCall(false, { id: newId(), happened_ms: call.time_ms });
}
