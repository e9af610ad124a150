import { seat } from "../../app/session";
import { openSheet } from "../../ui/sheets";
import { kindOfDevice } from "./deviceName";
import { welcome } from "./GuestSheet";
import { JoinSheet } from "./JoinSheet";
import { join } from "./membership";

/** Opening `/#join=CODE` joins at once. The code is in the fragment so that no server or proxy logs it. */
export function joinByLink(): void {
  const follow = () => {
    const code = new URLSearchParams(location.hash.slice(1)).get("join");
    if (!code) return;
    history.replaceState(null, "", "/");
    const satAt = seat.value;
    // Whoever has started an incident or called a Mayday in the meantime is not interrupted.
    const isWaiting = () => seat.value === satAt;
    join(code, kindOfDevice()).then(
      (granted) => isWaiting() && welcome(granted),
      (error: Error) => isWaiting() && openSheet(<JoinSheet code={code} problem={error.message} />),
    );
  };
  addEventListener("hashchange", follow);
  follow();
}
