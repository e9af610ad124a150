import { batch, computed, signal } from "@preact/signals";
import { sitAt } from "../../app/incidents";
import { boardOf, type Seat, seat } from "../../app/session";

const move = signal<{ from: Seat; to: Seat } | undefined>(undefined);

/** Opens another incident's board. Until a job is chosen there, the device still belongs where it was. */
export function lookAt(incident: string): void {
  if (boardOf(ownFire.value?.seat.incident)?.id === incident) {
    returnToOwnFire();
    return;
  }
  batch(() => {
    const from = ownFire.value?.seat ?? seat.value;
    sitAt(incident);
    move.value = { from, to: seat.value };
  });
}

/** The real fire that this device is working, while it only looks at another. */
export const ownFire = computed(() => {
  if (move.value?.to !== seat.value) return undefined;
  const { from } = move.value;
  const board = boardOf(from.incident);
  const working = from.role && board && !board.drill && board.closed_ms === undefined;
  return working ? { seat: from, name: board.name } : undefined;
});

export function returnToOwnFire(): void {
  if (ownFire.value) seat.value = ownFire.value.seat;
}
