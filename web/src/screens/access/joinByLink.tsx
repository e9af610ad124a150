import type { Session } from "../../app/session";
import { openSheet } from "../../ui/sheets";
import { kindOfDevice } from "./deviceName";
import { followInvitation } from "./joining";
import { JoinSheet } from "./pages";

/** Opening `/#join=CODE` follows the invitation. The code is in the fragment so that no server or proxy logs it. */
export function joinByLink(session: Session): void {
  const follow = () => {
    const code = new URLSearchParams(location.hash.slice(1)).get("join");
    if (!code) return;
    history.replaceState(null, "", "/");
    const satAt = session.workspace.value;
    followInvitation(session, code, kindOfDevice()).catch((error: Error) => {
      if (session.workspace.value === satAt) openSheet(<JoinSheet code={code} problem={error.message} />);
    });
  };
  addEventListener("hashchange", follow);
  follow();
}
