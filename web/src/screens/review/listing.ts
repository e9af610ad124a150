import type { Board } from "../../incident/board";
import type { Schemas } from "../../incident/events";
import { lastTapMs } from "../../incident/heard/live";
import { currentMaydays, type Situation } from "../../incident/heard/situation";
import { incidentsUnderWay } from "../../incident/heard/whereabouts";
import { count } from "../../incident/words";

export type OnServer = Schemas["_LeftOpen"];

/** An incident that nobody closed, or that has an old Mayday which nobody ended. */
export interface LeftOpen {
  id: string;
  incidents: string[];
  name: string;
  drill: boolean;
  worked_ms: number;
  /** Its real Maydays that are too old to sound. */
  oldMaydays: number;
  /** Undefined while only the server holds it. */
  board: Board | undefined;
}

/** The newest first. What this device holds overrules the server's list, which may be minutes old. */
export function leftOpen(situation: Situation, onServer: readonly OnServer[]): LeftOpen[] {
  const underWay = new Set(incidentsUnderWay(situation));
  const held = new Set(situation.boards.flatMap((board) => board.incidents));
  const here = situation.boards
    .filter((board) => board.closed_ms === undefined)
    .map((board) => ofBoard(situation, board))
    .filter(({ board, oldMaydays }) => oldMaydays > 0 || !underWay.has(board as Board));
  const elsewhere = onServer.filter(({ incidents }) => !incidents.every((id) => held.has(id))).map(ofSummary);
  // A board of which this device holds only a part is listed as the server has it, and fetched whole.
  const partial = new Set(elsewhere.flatMap(({ incidents }) => incidents));
  return [...here.filter(({ id }) => !partial.has(id)), ...elsewhere].sort(
    (a, b) => b.worked_ms - a.worked_ms,
  );
}

/** What the first screen says. A drill that was left open needs nobody's attention. */
export function notices(all: readonly LeftOpen[]): { maydays?: string; incidents?: string } {
  const maydays = all.reduce((sum, each) => sum + each.oldMaydays, 0);
  const incidents = all.filter((each) => !each.drill && each.oldMaydays === 0).length;
  return {
    maydays: maydays ? `${count(maydays, "old Mayday was", "old Maydays were")} never ended` : undefined,
    incidents: incidents ? `${count(incidents, "incident was", "incidents were")} left open` : undefined,
  };
}

function ofBoard(situation: Situation, board: Board): LeftOpen {
  const { id, incidents, name, drill, openMaydays, opened_ms } = board;
  const oldMaydays = drill ? 0 : openMaydays.length - currentMaydays(situation, board).length;
  return {
    id,
    incidents,
    name,
    drill,
    worked_ms: Math.max(lastTapMs(board), opened_ms ?? 0),
    oldMaydays,
    board,
  };
}

function ofSummary({ id, incidents, name, address, drill, worked_ms, open_maydays }: OnServer): LeftOpen {
  const title = name?.trim() || address?.trim() || "Unnamed incident";
  return {
    id,
    incidents,
    name: title,
    drill,
    worked_ms,
    oldMaydays: drill ? 0 : open_maydays,
    board: undefined,
  };
}
