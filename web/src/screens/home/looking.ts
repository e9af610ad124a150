import { computed } from "@preact/signals";
import { boardOf, seat } from "../../app/session";

/** Opens another incident's board. Until a job is chosen there, the device still belongs where it was. */
export function lookAt(incident: string): void {
  const from = ownFire.value?.seat ?? seat.value;
  seat.value =
    boardOf(from.incident)?.id === incident ? from : { incident, from: { ...from, from: undefined } };
}

/** The real fire that this device is working, while it only looks at another. */
export const ownFire = computed(() => {
  const { role, from } = seat.value;
  const board = boardOf(from?.incident);
  const working = !role && from?.role && board && !board.drill && board.closed_ms === undefined;
  return working ? { seat: from, name: board.name } : undefined;
});

export function returnToOwnFire(): void {
  if (ownFire.value) seat.value = ownFire.value.seat;
}
