// Fits the building into the room that it has. Empty floors are folded first, then the empty places outside,
// and then those outside share one row. Nothing with a crew or a victim in it is ever folded.

import { OUTSIDE, type Row } from "../../incident/building/rows";
import type { Slots } from "../../ui/slots";

/** These match building.css. */
const LINE_REM = 3.75;
const FOLD_REM = 1.25;
const LABEL_REM = 6.5;
const TILE_REM = 10.75;

export interface Line {
  /** More than one only if they are folded together. */
  rows: Row[];
  folded: boolean;
  slots: Slots;
}

interface Room {
  width_rem: number;
  height_rem: number;
}

export function columnsIn({ width_rem }: Room): number {
  return Math.max(1, Math.floor((width_rem - LABEL_REM) / TILE_REM));
}

/** A line of dispatched units that have all arrived gives its room back to the floors at once. */
export function withoutEmptyLines(slots: Slots, columns: number): Slots {
  return slots.filter((_, at) =>
    slots
      .slice(at - (at % columns))
      .slice(0, columns)
      .some(Boolean),
  );
}

/** The room that dispatched units leave. Past two lines of them, they scroll and no more floors are folded. */
export function besideDispatched(room: Room, units: number): Room {
  const taken_rem = LINE_REM * Math.min(2, Math.ceil(units / columnsIn(room)));
  return { ...room, height_rem: Math.max(0, room.height_rem - taken_rem) };
}

/** `slotsOf` gives a row's crews their lasting places. */
export function layOut(rows: readonly Row[], room: Room, slotsOf: (row: Row) => Slots): Line[] {
  const slots = new Map(rows.map((row) => [row, slotsOf(row)]));
  const isEmpty = (row: Row) => slots.get(row)?.length === 0 && row.victims.length === 0;
  const build = (folded: readonly Row[], shown = rows) =>
    linesOf(shown, folded, (row) => slots.get(row) ?? slotsOf(row));
  const fits = (lines: Line[]) => heightOf(lines, columnsIn(room)) <= room.height_rem;

  const empty = foldingOrder(rows, isEmpty);
  for (let count = 0; count <= empty.length; count++) {
    const lines = build(empty.slice(0, count));
    if (fits(lines)) return lines;
  }
  const outside = rows.filter(({ zone }) => zone === "outside");
  if (room.height_rem === 0 || outside.filter((row) => !isEmpty(row)).length < 2) return build(empty);
  const together: Row = {
    name: "All outside",
    zone: "outside",
    doors: [],
    victims: [],
    crews: outside.flatMap(({ crews }) => crews),
  };
  return build(empty, [...rows.filter((row) => !outside.includes(row)), together]);
}

/** The floors furthest from anyone go first, so that the next floor up or down stays a target. */
function foldingOrder(rows: readonly Row[], isEmpty: (row: Row) => boolean): Row[] {
  const used = rows.flatMap((row, at) =>
    row.zone !== "outside" && (!isEmpty(row) || row.level === 1) ? at : [],
  );
  const distance = (row: Row) => {
    if (row.zone === "outside") return row.name === OUTSIDE.outside ? -1 : 0.5;
    return Math.min(rows.length, ...used.map((at) => Math.abs(at - rows.indexOf(row))));
  };
  return rows.filter(isEmpty).sort((a, b) => distance(b) - distance(a));
}

function linesOf(rows: readonly Row[], folded: readonly Row[], slotsOf: (row: Row) => Slots): Line[] {
  const lines: Line[] = [];
  for (const row of rows) {
    const last = lines.at(-1);
    if (!folded.includes(row)) lines.push({ rows: [row], folded: false, slots: slotsOf(row) });
    else if (last?.folded && last.rows[0]?.zone === row.zone) last.rows.push(row);
    else lines.push({ rows: [row], folded: true, slots: [] });
  }
  return lines;
}

export function heightOf(lines: readonly Line[], columns: number): number {
  const height = ({ folded, slots }: Line) =>
    folded ? FOLD_REM : LINE_REM * Math.max(1, Math.ceil(slots.length / columns));
  return lines.reduce((sum, line) => sum + height(line), 0);
}
