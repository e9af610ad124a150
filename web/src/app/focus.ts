import { computed, signal } from "@preact/signals";
import type { Mayday } from "../incident/mayday/view";
import { board } from "./session";

const picked = signal<string | undefined>(undefined);
/** The calls that were open when the user chose to look at the board. A further call brings them back. */
const leftFor = signal<readonly string[]>([]);

const openCalls = computed(() => board.value?.openMaydays.flatMap((mayday) => mayday.calls) ?? []);

/** Whether the Mayday screen is on show in place of the view's usual one. */
export const showingMayday = computed(() => openCalls.value.some((call) => !leftFor.value.includes(call)));

/** The Mayday on show among several: the one picked, else the first. */
export function focusedAmong(maydays: readonly Mayday[]): Mayday | undefined {
  return maydays.find(({ calls }) => calls.includes(picked.value ?? "")) ?? maydays[0];
}

/** So that a call which arrives late, and sorts first, does not take its place. */
export function keepInFocus(mayday: Mayday | undefined): void {
  if (mayday && !mayday.calls.includes(picked.value ?? "")) picked.value = mayday.calls[0];
}

export function showMayday(id?: string): void {
  picked.value = id ?? picked.value;
  leftFor.value = [];
}

export function showBoard(): void {
  leftFor.value = openCalls.value;
}
