import type { Board } from "../board";
import { unique } from "../collections";
import { joined, midSentence } from "../words";
import { type Mayday, reported, type Victim } from "./view";

export interface Sighting {
  text: string;
  /** The floor or area alone. */
  place: string | undefined;
  /** Undefined for what the tag board said. */
  time_ms: number | undefined;
}

const PARTS = ["place", "side", "room"];

/** What the tag board says of a victim; for someone unidentified, of the crew whose phone called. */
export function lastKnownPlace(board: Board, mayday: Mayday, victim: Victim): string | undefined {
  return victim.lastKnown ? victim.lastKnown.place : board.crew(mayday.declarations[0]?.data.crew)?.place;
}

/** Each place where a victim was said to be, oldest first, beginning with the tag board's. */
export function trailOf(board: Board, mayday: Mayday, victim: Victim): Sighting[] {
  const known = lastKnownPlace(board, mayday, victim);
  const trail: Sighting[] = known ? [{ text: known, place: known, time_ms: undefined }] : [];
  const standing = new Map(PARTS.map((part) => [part, new Map<string, string[]>()]));
  const said = (part: string) => unique([...(standing.get(part)?.values() ?? [])].flat());

  for (const fact of mayday.facts) {
    const { type, data, time_ms } = fact;
    if (type === "victim.moved" && victim.moves.includes(fact)) {
      trail.push({ text: data.place, place: data.place, time_ms });
    } else if (type === "mayday.reported" && !victim.additional && standing.has(data.field)) {
      const reports = standing.get(data.field) as Map<string, string[]>;
      for (const id of data.clears) reports.delete(id);
      reports.set(fact.id, data.values);
      if (data.values.length === 0 && !said("place").length) {
        // Taking back the only detail leaves what was known before it.
        if (trail.at(-1)?.time_ms !== undefined) trail.pop();
        if (!said("side").length && !said("room").length) continue;
      }
      // Two devices that disagree are both shown: the rescue must not be sent to one of them by chance.
      const [place = "", ...details] = PARTS.map((part) => said(part).join(" or "));
      const text = joined([place || known, ...details.map(midSentence)], ", ");
      const sighting = { text, place: said("place")[0] ?? known, time_ms };
      const last = trail.at(-1);
      const refines = last?.time_ms !== undefined && last.place === sighting.place;
      trail.splice(refines ? -1 : trail.length, 1, sighting);
    }
  }
  return trail;
}

export function locationOf(board: Board, mayday: Mayday, victim: Victim): Sighting | undefined {
  return trailOf(board, mayday, victim).at(-1);
}

export function placeOf(board: Board, mayday: Mayday, victim: Victim): string | undefined {
  return locationOf(board, mayday, victim)?.place;
}

/** The channel that the Mayday was called on, which stays its channel. */
export function channelOf(board: Board, mayday: Mayday): string | undefined {
  return reported(mayday, "channel").at(-1) ?? board.details.channel;
}

export function isOffChannel(board: Board, mayday: Mayday): boolean {
  const byDispatch = mayday.declarations[0]?.role === "dispatch" && reported(mayday, "channel").length === 0;
  return byDispatch || channelOf(board, mayday) !== board.details.channel;
}
