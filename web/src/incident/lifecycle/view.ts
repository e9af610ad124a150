import type { Board } from "../board";
import type { Fact } from "../log/fact";
import { detailsIn } from "../pages/view";
import { callNames, mayBeInside } from "../tags/view";
import type { Details, LifeState } from "./rules";

export interface Life {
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

export function viewLife(life: LifeState, hasOpenMayday: boolean): Life {
  const paged = { ...life.pagedDetails, ...detailsIn(life.pages.map(({ data }) => data)) };
  const details = { ...paged, ...life.joinedDetails, ...life.details };
  return {
    name: details.name?.trim() || details.address?.trim() || "Unnamed incident",
    details,
    pages: [...life.pages],
    closed_ms: hasOpenMayday ? undefined : life.closed?.time_ms,
    closings: [...life.closings.keys()],
    clockMoves: [...life.clockMoves],
  };
}

/** Why a closing would be void, if it would. */
export function whyNotClose(board: Board): string | undefined {
  if (board.openMaydays.length > 0) return "A Mayday is open. End it first.";
  const waitedFor = board.evacuation ? mayBeInside(board) : [];
  if (waitedFor.length === 0) return undefined;
  return `The evacuation is waiting for ${callNames(board, waitedFor)}. Mark them out, or lift the order.`;
}
