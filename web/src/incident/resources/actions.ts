import type { Board } from "../board";
import type { Draft } from "../events";
import type { Mayday } from "../mayday/view";
import type { Request } from "./rules";

export function packageItems(board: Board, name: string): string[] {
  return board.guideline.packages.find((each) => each.name === name)?.items ?? [];
}

export function requestFor(board: Board, name: string, mayday: Mayday | undefined): Request | undefined {
  return board.requests.find((request) => request.package === name && request.mayday === mayday?.id);
}

export function requestItems(items: string[]): Draft[] {
  return [{ type: "resources.requested", data: { items } }];
}

export function requestPackage(board: Board, name: string, mayday?: Mayday, id?: string): Draft[] {
  const data = { items: packageItems(board, name), package: name, mayday: mayday?.id };
  return [{ id, type: "resources.requested", data }];
}

export function progress(
  request: string,
  item: number,
  state: "dispatched" | "arrived",
  unit?: string,
): Draft[] {
  return [{ type: "resource.progressed", data: { request, item, state, unit } }];
}

/** Dispatch sends a package whether or not command has asked for it yet. */
export function dispatchPackage(
  board: Board,
  name: string,
  mayday: Mayday | undefined,
  newId: string,
): Draft[] {
  const request = requestFor(board, name, mayday);
  const dispatches = packageItems(board, name).flatMap((_, item) =>
    request?.items[item]?.dispatched_ms === undefined
      ? progress(request?.id ?? newId, item, "dispatched")
      : [],
  );
  return request ? dispatches : [...requestPackage(board, name, mayday, newId), ...dispatches];
}
