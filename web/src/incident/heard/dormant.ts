import type { Board } from "../board";
import { isLive } from "./live";
import type { Situation } from "./situation";
import { whereabouts } from "./whereabouts";

/** All of a department's devices must not ask the server about one incident in the same second. */
const SPREAD_MS = 10 * 60_000;

/** The boards that nobody closed and that this device can do without. An unended Mayday stays, for review. */
export function dormantBoards(situation: Situation): Board[] {
  const { boards, commanded, device, now_ms, workspace } = situation;
  const own = [workspace.incident, workspace.from?.incident, whereabouts(situation).working];
  const delay_ms = (Number.parseInt(device.slice(-6), 16) || 0) % SPREAD_MS;
  return boards.filter(
    (board) =>
      board.closed_ms === undefined &&
      (board.drill || board.openMaydays.length === 0) &&
      !board.incidents.some((id) => own.includes(id)) &&
      !isLive(board, commanded, now_ms - delay_ms),
  );
}
