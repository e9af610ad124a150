import type { Board } from "../../incident/board";
import type { Schemas } from "../../incident/events";
import { matchesSearch, nameKey } from "../../incident/words";

export interface Listed {
  id: string;
  name: string;
  address: string | undefined;
  drill: boolean;
  closed: boolean;
  time_ms: number;
  /** Undefined for an incident that only the server holds. */
  maydays: number | undefined;
}

export function listedBoard(board: Board): Listed {
  return {
    id: board.id,
    name: board.name,
    address: board.details.address,
    drill: board.drill,
    closed: board.closed_ms !== undefined,
    time_ms: board.opened_ms ?? 0,
    maydays: board.maydays.length,
  };
}

/** This device's incidents and those that only the server holds, the newest first. */
export function listing(boards: readonly Board[], onServer: readonly Schemas["IncidentSummary"][]): Listed[] {
  const held = new Set(boards.flatMap((board) => board.incidents));
  const older = onServer
    .filter(({ id }) => !held.has(id))
    .map(({ id, name, address, drill, closed, created_ms }) => ({
      id,
      name: name?.trim() || address?.trim() || "Unnamed incident",
      address: address ?? undefined,
      drill,
      closed,
      time_ms: created_ms,
      maydays: undefined,
    }));
  return [...boards.map(listedBoard), ...older].sort((a, b) => b.time_ms - a.time_ms);
}

const DATE = new Intl.DateTimeFormat("en-US", { dateStyle: "medium" });

/** With its year, since this list goes back years. */
export function dateOf({ time_ms }: Pick<Listed, "time_ms">): string {
  return Number.isNaN(new Date(time_ms).getTime()) ? "?" : DATE.format(time_ms);
}

/** Whether each word is in its name, address or date. */
export function matches(incident: Listed, search: string): boolean {
  const { name, address, drill } = incident;
  return matchesSearch([name, address, dateOf(incident), drill ? "drill" : ""].join(" "), search);
}

/** Such as "2031-03-04-alder-mill-after-action.pdf", so that a folder of records sorts by date. */
export function fileName({ name, drill, time_ms }: Listed, ending: string): string {
  const day = new Date(time_ms);
  const date = [day.getFullYear(), day.getMonth() + 1, day.getDate()].map((part) =>
    `${part}`.padStart(2, "0"),
  );
  const words = nameKey(name).match(/[\p{L}\p{N}]+/gu) ?? [];
  return [...(drill ? ["DRILL"] : []), ...date, words.join("-").slice(0, 60), ending]
    .filter(Boolean)
    .join("-");
}
