// What a device has to store or record by itself, so that the decisions in this folder stay right.

import type { Board } from "../board";
import type { LoggedEvent } from "../events";
import { mark } from "../mayday/actions";
import { awaitsReview, LIVE_MS } from "./live";
import { boardOf, type Situation, type Workspace, workplace } from "./situation";
import type { Entry } from "./transfer";
import { ridersOf, whereabouts } from "./whereabouts";

/** Chromium delays every write to localStorage for a page that makes many. */
const NOTE_EVERY_MS = 60_000;

/** The workspace to store, if it has changed: the device has followed someone, or is still at a live fire. */
export function workspaceToSave(situation: Situation): Workspace | undefined {
  const { own, shown, working } = whereabouts(situation);
  const board = boardOf(situation, own.incident);
  if (!board) return undefined;
  const crew = board.crew(own.crew);
  const next: Workspace = {
    ...own,
    riders: crew?.people.length && !own.unjoined ? ridersOf(crew) : own.riders,
    drill: board.drill || undefined,
    live_ms: liveMs(own, board, working !== undefined, situation.now_ms),
  };
  const before = workplace(situation.workspace);
  const keys = ["incident", "ownersCrew", "riders", "drill", "live_ms"] as const;
  if (keys.every((key) => `${next[key]}` === `${before[key]}`)) return undefined;
  return shown.from ? { ...shown, from: next } : next;
}

function liveMs(
  { live_ms }: Workspace,
  board: Board,
  isWorking: boolean,
  now_ms: number,
): number | undefined {
  // A start with slow storage must not take a drill or a closed incident for a live fire.
  if (board.drill || (!isWorking && board.closed_ms !== undefined)) return undefined;
  return isWorking && Math.abs(now_ms - (live_ms ?? 0)) >= NOTE_EVERY_MS ? now_ms : live_ms;
}

/**
 * A phone whose clock is many hours behind dates its call so, and learns better only from the server. By then
 * the call looks too old to sound, so the phone makes it again. Its own uncorrected clock tells that it is new.
 */
export function repeatMisdatedCalls(
  situation: Situation,
  eventsOf: (incident: string) => readonly LoggedEvent[],
  uncorrected_ms: number,
): Entry[] {
  const isNew = ({ id, incident, device }: { id: string; incident: string; device: string }) => {
    const event = device === situation.device && eventsOf(incident).find((each) => each.id === id);
    return event && Math.abs(uncorrected_ms - Date.parse(event.at)) < LIVE_MS;
  };
  return situation.boards.flatMap((board) =>
    board.openMaydays
      .filter((mayday) => awaitsReview(mayday, situation.now_ms) && mayday.declarations.some(isNew))
      .filter((mayday) => !mayday.facts.some((fact) => fact.type === "mayday.repeated" && fact.skewed))
      .map((mayday) => ({ incident: board.id, drafts: mark(mayday, "mayday.repeated") })),
  );
}
