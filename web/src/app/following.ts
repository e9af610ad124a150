import { effect, signal, untracked } from "@preact/signals";
import { board, boards, replica, seat } from "./session";

/** Up to so many other fires cost little, and are worth having in case the signal goes. */
const CROWD = 8;

/** Set while a screen lists the department's other incidents. */
export const listingOthers = signal(false);

/** In a department with many fires at once, a device that is working one of them stops following the rest. */
export function followWhatIsNeeded(): void {
  effect(() => {
    const { role } = seat.value;
    const own = board.value;
    if (!own || own.closed_ms !== undefined || role === "dispatch" || listingOthers.value) {
      untracked(() => replica.followDepartment());
      return;
    }
    const others = boards.value.filter(
      (each) => each !== own && each.closed_ms === undefined && each.openMaydays.length === 0,
    );
    // With no role it is only looking, perhaps at a Mayday elsewhere, and still belongs to another fire.
    if (role && others.length > CROWD)
      untracked(() => replica.letGo(others.flatMap((each) => each.incidents)));
  });
}
