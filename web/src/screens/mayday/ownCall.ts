import { computed } from "@preact/signals";
import { focusedAmong, showingMayday } from "../../app/focus";
import { board, ownCrew, replica, seat } from "../../app/session";

/** The open Maydays that this phone speaks for: those called on it, and those about its own crew. */
export const ownCalls = computed(() => {
  const { role } = seat.value;
  const crew = ownCrew.value?.id;
  if (role !== "crew" && role !== "rit") return [];
  return (board.value?.openMaydays ?? []).filter(
    ({ declarations, victims }) =>
      declarations.some(({ device, data }) => device === replica.device || (crew && data.crew === crew)) ||
      victims.some(({ person }) => crew && person?.crew === crew),
  );
});

/** The one of them whose caller's screen is on show. */
export const callOnShow = computed(() => (showingMayday.value ? focusedAmong(ownCalls.value) : undefined));
