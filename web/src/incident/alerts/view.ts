import type { Board } from "../board";
import { joined } from "../words";
import type { AlertState } from "./rules";

export function alertName({ guideline }: Board, kind: "urgent" | "duress"): string {
  return kind === "urgent"
    ? (guideline.urgent?.name ?? "URGENT")
    : (guideline.duress?.name ?? "Crew under threat");
}

export function alertTitle(board: Board, { raised }: AlertState): string {
  return joined([alertName(board, raised.data.kind), board.crew(raised.data.crew)?.name ?? raised.author]);
}

/** The open call for police that this device made. */
export function ownDuress(board: Board | undefined, device: string): AlertState | undefined {
  return board?.alerts.find(
    ({ open, raised }) => open && raised.data.kind === "duress" && raised.device === device,
  );
}
