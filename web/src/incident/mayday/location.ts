import type { Board } from "../board";
import { clear, unique } from "../collections";
import type { EventData } from "../events";
import type { Fact } from "../log/fact";
import { joined, midSentence } from "../words";
import type { LastKnown } from "./calls";
import { type Mayday, reported, type Victim } from "./view";

export interface Sighting {
  text: string;
  /** The floor or area alone. */
  place: string | undefined;
  /** Undefined for what the tag board said. */
  time_ms: number | undefined;
}

type Report = EventData["mayday.reported"];

const PARTS = ["place", "side", "room"];

/** What the tag board said of a victim; for someone unidentified, of the crew whose phone called. */
export function lastKnownOf(mayday: Mayday, victim: Victim): LastKnown | undefined {
  return victim.lastKnown ?? mayday.origin;
}

/** Each place where a victim was said to be, oldest first, beginning with the tag board's. */
export function trailOf(mayday: Mayday, victim: Victim): Sighting[] {
  const known = lastKnownOf(mayday, victim)?.place;
  const trail: Sighting[] = known ? [{ text: known, place: known, time_ms: undefined }] : [];
  const moves = new Set<Fact>(victim.moves);
  const reports = new Map<string, Report>();
  /** The sighting that those reports add up to. */
  let told: Sighting | undefined;

  for (const fact of mayday.facts) {
    if (fact.type === "victim.moved" && moves.has(fact)) {
      trail.push({ text: fact.data.place, place: fact.data.place, time_ms: fact.time_ms });
      reports.clear();
      told = undefined;
    } else if (fact.type === "mayday.reported" && PARTS.includes(fact.data.field) && !victim.additional) {
      clear(reports, fact.data.clears);
      reports.set(fact.id, fact.data);
      const [place] = said(reports, "place");
      // More detail of the same place, or a part taken back, is no move.
      if (told && (place === undefined || place === told.place || fact.data.values.length === 0)) trail.pop();
      told = sightingOf(reports, trail.at(-1)?.place, fact.time_ms);
      if (told) trail.push(told);
    }
  }
  return trail;
}

function said(reports: ReadonlyMap<string, Report>, part: string): string[] {
  return unique([...reports.values()].flatMap(({ field, values }) => (field === part ? values : [])));
}

/** Two devices that disagree are both shown: the rescue must not be sent to one of them by chance. */
function sightingOf(reports: ReadonlyMap<string, Report>, before: string | undefined, time_ms: number) {
  const [place = "", ...details] = PARTS.map((part) => said(reports, part).join(" or "));
  if (!place && !details.some(Boolean)) return undefined;
  const text = joined([place || before, ...details.map(midSentence)], ", ");
  return { text, place: said(reports, "place")[0] ?? before, time_ms };
}

export function locationOf(mayday: Mayday, victim: Victim): Sighting | undefined {
  return trailOf(mayday, victim).at(-1);
}

export function placeOf(mayday: Mayday, victim: Victim): string | undefined {
  return locationOf(mayday, victim)?.place;
}

/** The channel that the Mayday was called on, which stays its channel. */
export function channelOf(board: Board, mayday: Mayday): string | undefined {
  return reported(mayday, "channel").at(-1) ?? board.details.channel;
}

export function isOffChannel(board: Board, mayday: Mayday): boolean {
  const byDispatch = mayday.declarations[0]?.role === "dispatch" && reported(mayday, "channel").length === 0;
  return byDispatch || channelOf(board, mayday) !== board.details.channel;
}
