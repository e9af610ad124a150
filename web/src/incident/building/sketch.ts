// The building in a few lines, for a screen that has other things to show.

import type { Board } from "../board";
import { count, joined, midSentence } from "../words";
import { nearestDoor } from "./floors";
import type { Row } from "./rows";

/**
 * How much is shown: each floor; empty floors folded together; only the places with someone in the
 * hazard zone; only the victims' places. The reader's own place, and every victim's, is in all of them.
 */
export type Extent = "whole" | "folded" | "occupied" | "victims";

/** One row, or a run of empty floors under one name. */
export function sketchOf(rows: readonly Row[], extent: Extent, ownCrew?: string): Row[] {
  const matters = (row: Row) => row.victims.length > 0 || row.crews.some(({ id }) => id === ownCrew);
  if (extent === "victims") return rows.filter(matters);
  if (extent === "occupied")
    return rows.filter((row) => matters(row) || (row.zone !== "outside" && row.crews.length > 0));
  const shown = rows.filter((row) => row.zone !== "outside" || row.crews.length > 0);
  return extent === "whole" ? shown : foldEmptyFloors(shown);
}

function foldEmptyFloors(rows: readonly Row[]): Row[] {
  const isBare = (row: Row | undefined) =>
    row?.zone === "floor" && row.crews.length + row.victims.length + row.doors.length === 0;
  return rows.flatMap((row, at) => {
    if (!isBare(row)) return row;
    if (isBare(rows[at + 1])) return [];
    const top = rows[rows.findLastIndex((above, index) => index < at && !isBare(above)) + 1] ?? row;
    return top === row ? row : { ...row, name: `${row.name} to ${top.name}` };
  });
}

/** Such as "Nearest door: side A, 2 floors below". Undefined until a size-up says where the doors are. */
export function nearestDoorText(board: Board, place: string | undefined): string | undefined {
  const door = nearestDoor(board, place);
  if (!door) return undefined;
  const { sides, up } = door;
  const stairs = up === 0 ? "same floor" : `${count(Math.abs(up), "floor")} ${up > 0 ? "below" : "above"}`;
  return `Nearest door: ${joined(sides.map(midSentence), " or ")}, ${stairs}`;
}
