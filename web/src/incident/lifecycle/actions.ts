import type { Board } from "../board";
import { ids, unique } from "../collections";
import type { Draft, Guideline } from "../events";
import { dangersOf } from "../tags/actions";
import type { Details } from "./rules";

export function open(guideline: Guideline, details: Details = {}, drill = false): Draft[] {
  return [{ type: "incident.opened", data: { ...details, guideline, ...(drill && { drill }) } }];
}

export function describe(details: Details): Draft[] {
  return [{ type: "incident.described", data: details }];
}

export function close(board: Board): Draft[] {
  const clears = unique([
    ...board.maydays.flatMap((mayday) => mayday.calls),
    ...dangersOf(board.people),
    ...(board.evacuation?.orders ?? []),
    ...ids(board.alerts.filter((alert) => alert.open)),
  ]);
  const doubts = unique([...board.people.flatMap((person) => ids(person.doubts)), ...board.lastEntries]);
  return [{ type: "incident.closed", data: { clears, doubts } }];
}

export function reopen(board: Board): Draft[] {
  return [{ type: "incident.reopened", data: { closings: board.closings } }];
}

/** To be recorded in both incidents. */
export function join(incident: string, into: string): Draft[] {
  return [{ type: "incidents.joined", data: { incident, into } }];
}

export function note(text: string): Draft[] {
  return [{ type: "note.added", data: { text } }];
}
