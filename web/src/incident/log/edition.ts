/**
 * An app with older rules can read every event of a log and still show someone out whom today's rules keep
 * inside. So the log says which edition of the rules it needs, and an older app says that its board is incomplete.
 */
import type { Board } from "../board";
import type { Draft } from "../events";
import type { Read } from "./fact";

/** Raise this in a release whose rules show danger that the last one's did not. Its twin is in `reading/incident.py`. */
export const EDITION = 2;

/** To be recorded beside a tap, or after an opening. It is empty once that incident's log says so. */
export function requireRules(board: Board | undefined, incident: string): Draft[] {
  const says = board?.timeline.some((fact) => fact.incident === incident && editionOf(fact) >= EDITION);
  return says ? [] : [{ type: "rules.required", data: { edition: EDITION } }];
}

export function needsNewerRules(event: Read): boolean {
  return editionOf(event) > EDITION;
}

function editionOf(event: Read): number {
  return event.type === "rules.required" ? event.data.edition : 0;
}
