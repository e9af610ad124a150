import type { Board } from "../board";
import type { Role } from "../events";
import type { Mayday } from "../mayday/view";
import type { Offer } from "../pages/offers";
import type { Tag } from "../tags/identity";
import { awaitsReview, isLive, type ReceivedMs } from "./live";

/** Where a device was last put to work, and as whom. It is kept across reloads, so it may be days old. */
export interface Workspace {
  incident?: string;
  /** Unset until someone has chosen a view for this incident. */
  role?: Role;
  /** Its crew, and that crew's named riders. They outlast the incident, so that the phone can follow them. */
  crew?: string;
  riders?: string[];
  /** The crew that its owner was with when `crew` was last set. */
  ownersCrew?: string;
  /** Where it was working before it came to look at this incident. */
  from?: Workspace;
  /** When it came here. */
  since_ms?: number;
  /** When it last knew this to be a live, real fire. */
  live_ms?: number;
  /** It came here by itself, so its owner may be somewhere else. */
  unjoined?: boolean;
  /** For when its log has yet to be read. */
  drill?: boolean;
  /** In a drill: the real incidents that its user knows of, and drills on in spite of. */
  despite?: string[];
}

/** All that decides which fire a device is at, where its MAYDAY goes, and what it sounds. */
export interface Situation {
  now_ms: number;
  device: string;
  boards: readonly Board[];
  /** The incidents at which another device is connected in the Command view. */
  commanded: ReadonlySet<string>;
  workspace: Workspace;
  /** The incident that it is a guest at. */
  visit?: string;
  /** The member whose phone it is. */
  owner?: Tag;
  /** The calls that dispatch has paged. */
  offers?: readonly Offer[];
  receivedMs?: ReceivedMs;
}

/** Where a device works, which is not where it only looks. */
export function workplace(workspace: Workspace): Workspace {
  return (workspace.role ? workspace : workspace.from) ?? workspace;
}

export function boardOf({ boards }: Situation, incident: string | undefined): Board | undefined {
  return incident === undefined ? undefined : boards.find((board) => board.incidents.includes(incident));
}

/** The one incident that the server lets a guest at a drill open, for a real emergency. */
export function realIncidentAt(drill: string): string {
  return `real-${drill}`;
}

/** A guest also holds its own department's incidents, but hears no news of them and cannot reach them. */
export function isWithinReach({ visit }: Pick<Situation, "visit">, { incidents }: Board): boolean {
  return visit === undefined || incidents.includes(visit) || incidents.includes(realIncidentAt(visit));
}

export function liveFires(situation: Situation): Board[] {
  const { boards, commanded, now_ms } = situation;
  return boards.filter(
    (board) => !board.drill && isWithinReach(situation, board) && isLive(board, commanded, now_ms),
  );
}

/** The open Maydays of a board, without those that are too old to sound. */
export function currentMaydays({ now_ms, receivedMs }: Situation, board: Board): Mayday[] {
  return board.openMaydays.filter((mayday) => !awaitsReview(mayday, now_ms, receivedMs));
}
