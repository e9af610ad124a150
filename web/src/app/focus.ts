import { computed, signal } from "@preact/signals";
import { isCalledBy } from "../incident/heard/transfer";
import type { Mayday } from "../incident/mayday/view";
import type { State, Surroundings } from "./state";

export type Focus = ReturnType<typeof createFocus>;

/** Which Mayday a crew's phone or the dispatch desk has on its screen. Command's shows them all. */
export function createFocus({ replica }: Surroundings, { board, boards, ownCrew, workspace }: State) {
  const picked = signal<string | undefined>(undefined);
  /** The calls that were open when the user chose to look at the board. A further call brings them back. */
  const leftFor = signal<readonly string[]>([]);
  const openCalls = computed(() => board.value?.openMaydays.flatMap((mayday) => mayday.calls) ?? []);

  /** Whether the Mayday screen is on show in place of the view's usual one. */
  const showingMayday = computed(() => openCalls.value.some((call) => !leftFor.value.includes(call)));

  /** The Mayday on show among several: the one picked, else the first. */
  function focusedAmong(maydays: readonly Mayday[]): Mayday | undefined {
    return maydays.find(({ calls }) => calls.includes(picked.value ?? "")) ?? maydays[0];
  }

  function showMayday(id?: string): void {
    picked.value = id ?? picked.value;
    leftFor.value = [];
  }

  function showBoard(): void {
    leftFor.value = openCalls.value;
  }

  function isOwnCall(mayday: Mayday): boolean {
    return isCalledBy({ device: replica.device, boards: boards.value }, mayday);
  }

  /** The open Maydays that this phone speaks for: those called on it, and those about its own crew. */
  const ownCalls = computed(() => {
    const { role } = workspace.value;
    const crew = ownCrew.value?.id;
    if (role !== "crew" && role !== "rit") return [];
    const isCrews = ({ declarations, victims }: Mayday) =>
      declarations.some(({ data }) => data.crew === crew) ||
      victims.some(({ person }) => person?.crew === crew);
    return (board.value?.openMaydays ?? []).filter(
      (mayday) => isOwnCall(mayday) || (crew && isCrews(mayday)),
    );
  });

  /** The one of them whose caller's screen is on show. */
  const callOnShow = computed(() => (showingMayday.value ? focusedAmong(ownCalls.value) : undefined));

  return { focusedAmong, showMayday, showBoard, isOwnCall, ownCalls, callOnShow };
}
