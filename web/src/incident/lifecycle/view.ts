import type { Board } from "../board";
import type { Fact } from "../log/fact";
import { detailsIn } from "../pages/view";
import { callNames, mayBeInside } from "../tags/view";
import type { Details, LifecycleState } from "./rules";

export interface Lifecycle {
  name: string;
  details: Details;
  /** Several devices may each have recorded one page. */
  pages: readonly Fact<"dispatch.paged">[];
  /** When it was closed; undefined while it is open. */
  closed_ms: number | undefined;
  /** Closings that stand or have been overtaken by news that their author had not seen. */
  closings: string[];
  clockMoves: readonly Fact<"clock.moved">[];
}

export function viewLifecycle(lifecycle: LifecycleState, hasOpenMayday: boolean): Lifecycle {
  const paged = { ...lifecycle.pagedDetails, ...detailsIn(lifecycle.pages.map(({ data }) => data)) };
  const details = { ...paged, ...lifecycle.joinedDetails, ...lifecycle.details };
  return {
    name: details.name?.trim() || details.address?.trim() || "Unnamed incident",
    details,
    pages: [...lifecycle.pages],
    closed_ms: hasOpenMayday ? undefined : lifecycle.closed?.time_ms,
    closings: [...lifecycle.closings.keys()],
    clockMoves: [...lifecycle.clockMoves],
  };
}

/** Why a closing would be void, if it would. */
export function whyNotClose(board: Board): string | undefined {
  if (board.openMaydays.length > 0) return "A Mayday is open. End it first.";
  const waitedFor = board.evacuation ? mayBeInside(board) : [];
  if (waitedFor.length === 0) return undefined;
  return `The evacuation is waiting for ${callNames(board, waitedFor)}. Mark them out, or lift the order.`;
}
