import { effect, type Signal, untracked } from "@preact/signals";
import { type ClockWatch, look } from "../incident/log/clockWatch";
import type { Session } from "./session";

/** Looks at the clock each second, and when the server corrects it. `saved` outlives a restart. */
export function watchClock(session: Session, saved: Signal<ClockWatch | undefined>): void {
  const { replica } = session;
  let watch = saved.peek();
  let looked_ms: number | undefined;

  function lookNow(): void {
    const elapsed_ms = session.elapsed_ms();
    const { state, heard_ms } = replica.link.value;
    const { incident } = session.savedWorkspace.value;
    const board = session.boardOf(incident);
    const found = look(watch, {
      now_ms: replica.now(),
      offset_ms: replica.offset_ms.value,
      passed_ms: looked_ms === undefined ? undefined : elapsed_ms - looked_ms,
      live: state === "live",
      measured: heard_ms !== undefined,
      working: !!board && board.closed_ms === undefined,
    });
    [watch, looked_ms] = [found.watch, elapsed_ms];
    saved.value = watch;
    if (found.nudge_ms) replica.nudgeClock(found.nudge_ms);
    if (incident !== undefined && found.drafts.length > 0) session.recordQuietly(found.drafts, incident);
  }

  effect(() => {
    void [session.seconds.value, replica.offset_ms.value];
    untracked(lookNow);
  });
}
