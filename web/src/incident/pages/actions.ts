import type { Board } from "../board";
import type { Draft, Guideline } from "../events";
import type { Details } from "../lifecycle/rules";
import type { Said } from "./offers";
import { detailsIn } from "./view";

/** Any number of devices may open the one incident, hours apart, and none overwrites what command entered. */
export function openFromPages(guideline: Guideline, usual: Details, pages: readonly Said[]): Draft[] {
  const data = { ...usual, ...detailsIn(pages), guideline, from_page: true };
  return [{ type: "incident.opened", data }, ...recordPages(pages)];
}

/** A page that was taken back is not added again. */
export function addPages(board: Board, pages: readonly Said[]): Draft[] {
  const lacking = pages.filter(({ page }) => !board.pages.some(({ data }) => data.page === page));
  const wasAdded = ({ page }: Said) =>
    board.timeline.some((fact) => fact.type === "dispatch.paged" && fact.data.page === page);
  return recordPages(lacking.filter((said) => !wasAdded(said)));
}

export function recordPages(pages: readonly Said[]): Draft[] {
  return pages.map((data) => ({ type: "dispatch.paged", data }));
}
