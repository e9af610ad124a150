import type { Board } from "../board";
import { channelOf } from "./location";
import { sharedTraffic } from "./together";
import { factsOf, type Mayday, sinceReopening } from "./view";

export interface ChannelOrder {
  /** The channel to be on, if the incident has named its channels. */
  channel: string | undefined;
  order: "stay" | "switch" | "silence";
  text: string;
}

/** What one device is to do with its radio. Command, the rescue and the caller are the Mayday's own. */
export function channelOrder(board: Board, mayday: Mayday, inTheMayday: boolean): ChannelOrder {
  const here = channelOf(board, mayday);
  const moved = trafficMove(board, mayday);
  const stay = `Stay on ${here ?? "this channel"}`;
  if (moved && inTheMayday === (board.guideline.radio.moves === "mayday")) {
    return { ...moved, order: "switch", text: `Switch to ${moved.channel ?? "the alternate channel"}` };
  }
  if (inTheMayday) return { channel: here, order: "stay", text: stay };
  const own = board.details.channel;
  if (moved) return { channel: own, order: "stay", text: `Stay on ${own ?? "this channel"}` };
  return { channel: own, order: "silence", text: "Radio silence" };
}

/** Both halves of the order, for command. */
export function channelSummary(board: Board, mayday: Mayday): string {
  const own = channelOrder(board, mayday, true).text;
  const others = channelOrder(board, mayday, false);
  if (others.order !== "silence")
    return `${own} · all other traffic on ${others.channel ?? "another channel"}`;
  return lastOrder(board, mayday) ? `${own} · all other traffic silent` : own;
}

function lastOrder(board: Board, mayday: Mayday) {
  return (sinceReopening(mayday, "traffic.ordered").at(-1) ?? sharedTraffic(board, mayday).at(-1))?.data;
}

function trafficMove(board: Board, mayday: Mayday): { channel: string | undefined } | undefined {
  const last = lastOrder(board, mayday);
  return last?.order === "move" ? { channel: last.channel ?? board.details.alternate_channel } : undefined;
}

/** The all-clear, once it has been given for a Mayday that has ended. */
export function allClearMs(mayday: Mayday): number | undefined {
  const ending = factsOf(mayday, "mayday.ended").at(-1);
  const given = sinceReopening(mayday, "traffic.ordered").findLast(({ data }) => data.order === "resume");
  return !mayday.open && ending ? given?.time_ms : undefined;
}

/** Whether a crew is the caller's, a victim's or on the rescue. */
export function isInMayday(board: Board, mayday: Mayday, crew: string | undefined): boolean {
  if (crew === undefined) return false;
  return (
    !!board.crew(crew)?.rit ||
    mayday.declarations.some(({ data }) => data.crew === crew) ||
    mayday.victims.some(({ person }) => person?.crew === crew) ||
    mayday.teams.some((team) => team.crew === crew && team.ended_ms === undefined)
  );
}
