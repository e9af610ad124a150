import { type Mayday, sinceReopening } from "./view";

/** How far a Mayday has got, in rising order. Nothing but command's own device can give the last two. */
export type Reach = "this_device" | "server" | "seen" | "acknowledged";

export function reachOf(mayday: Mayday, serverHasIt: boolean, caller?: string): Reach {
  if (mayday.acknowledged) return "acknowledged";
  // The caller's own phone may have been in the Command view.
  if (
    sinceReopening(mayday, "alarm.seen").some(({ role, device }) => role === "command" && device !== caller)
  )
    return "seen";
  return serverHasIt ? "server" : "this_device";
}

export function seenBy(mayday: Mayday, role: string, crew?: string): boolean {
  return sinceReopening(mayday, "alarm.seen").some(
    (seen) => seen.role === role && (crew === undefined || seen.data.crew === crew),
  );
}
