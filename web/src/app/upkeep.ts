import { effect } from "@preact/signals";
import { carryOver } from "../incident/heard/transfer";
import { repeatMisdatedCalls, workspaceToSave } from "../incident/heard/upkeep";
import { addLaterPages } from "./paging";
import type { Session } from "./session";

/** Does what `incident/heard` says that the device must do by itself. */
export function keepUp(session: Session): void {
  const { replica, situation, savedWorkspace } = session;
  addLaterPages(session);
  effect(() => {
    const next = workspaceToSave(situation());
    if (!next) return;
    // A sheet about one fire must not stay open over another.
    if (next.incident === savedWorkspace.value.incident) savedWorkspace.value = next;
    else session.moveTo(next);
  });
  effect(() => {
    const now = situation();
    const uncorrected_ms = now.now_ms - replica.offset_ms.value;
    const entries = [...carryOver(now), ...repeatMisdatedCalls(now, replica.events, uncorrected_ms)];
    // Not at once: nothing that is written here may hold up the tap or the alarm that led to it.
    return entries.length > 0 ? session.after(0, () => session.write(entries)) : undefined;
  });
}
