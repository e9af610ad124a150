import type { Session } from "../../app/session";
import { newId } from "../../sync/ids";
import { closeAllSheets, openSheet, sheets } from "../../ui/sheets";
import { laterSheet } from "../frame/later";
import { welcome } from "./GuestSheet";
import { admit } from "./membership";

const MoveSheet = laterSheet("MoveSheet");

/** `stay` changes no membership. `refounded` is the device's own department, on a server that was set up anew. */
type Intent = "stay" | "move" | "refounded";

/** Joins at once, unless that would take the device out of its own department: then it asks. */
export async function followInvitation(session: Session, code: string, name: string): Promise<void> {
  const { replica, callOnShow } = session;
  const join = joiner(session, code, name);
  const [own, earlierCall] = [replica.ownDepartment.value, callOnShow.value?.id];
  if (!own) return join("stay");
  const { role, department, knows_department } = await replica.lookUp(code);
  if (role === "guest" || department.id === own.id) return join("stay");
  if (!knows_department && department.name === own.name) return join("refounded");
  // No question may cover a Mayday that was called in the meantime.
  if (callOnShow.value?.id !== earlierCall) return;
  const answered = (intent: Intent) => joiner(session, code, name)(intent);
  openSheet(<MoveSheet from={own} to={department} ownIsGone={!knows_department} onAnswer={answered} />);
}

/** Notes where the user is now. Whoever then starts an incident or calls a Mayday is not interrupted. */
function joiner(session: Session, code: string, name: string) {
  const { replica, workspace, callOnShow } = session;
  const [satAt, open, earlierCall] = [workspace.value, sheets.value, callOnShow.value?.id];
  return async (intent: Intent): Promise<void> => {
    const joined = await replica.redeem(code, name);
    const call = callOnShow.value?.id === earlierCall ? undefined : callOnShow.value;
    // Moving now would cut the caller off from the department that has the call.
    if (call && intent === "move") return;
    const isWaiting = workspace.value === satAt;
    admit(session, joined, intent === "refounded");
    if (call) repeatCall(session, joined.access.incident, call.time_ms);
    else if (isWaiting) {
      if (sheets.value === open) closeAllSheets();
      welcome(session, joined.access);
    }
  };
}

/** A Mayday called while a guest was being let in went to an incident that the host will never have. */
function repeatCall(
  { board, placeCall, sitAt }: Session,
  visit: string | undefined,
  happened_ms: number,
): void {
  if (visit === undefined || board.value?.incidents.includes(visit)) return;
  sitAt(visit, "crew");
  placeCall(false, { id: newId(), happened_ms });
}
