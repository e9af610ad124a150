import type { Board } from "../board";
import { unique } from "../collections";
import type { Draft, Guideline } from "../events";
import type { Details } from "./rules";
import { unfinishedBusiness } from "./view";

export function open(guideline: Guideline, details: Details = {}, drill = false): Draft[] {
  return [{ type: "incident.opened", data: { ...details, guideline, ...(drill && { drill }) } }];
}

export function describe(details: Details): Draft[] {
  return [{ type: "incident.described", data: details }];
}

export function close(board: Board): Draft[] {
  const clears = unique(unfinishedBusiness(board));
  return [{ type: "incident.closed", data: { clears } }];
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
