import { signal } from "@preact/signals";
import { replica } from "../../app/session";

/** Why the link that opened the app did not join it. */
export const joinProblem = signal<string | undefined>(undefined);

/** Opening `/#join=CODE` joins at once. The code is in the fragment so that no server or proxy logs it. */
export function joinByLink(): void {
  const join = () => {
    const code = new URLSearchParams(location.hash.slice(1)).get("join");
    if (!code) return;
    history.replaceState(null, "", "/");
    replica.join(code, "Device").catch((error: Error) => {
      joinProblem.value = error.message;
    });
  };
  addEventListener("hashchange", join);
  join();
}
