import type { Board } from "../board";
import { ids } from "../collections";
import type { Draft } from "../events";
import type { Sign } from "../tags/roll";

/**
 * A tap as of an earlier moment: an exit or a victim's "out" names no entry, order or move that the author's board
 * shows as later. The rules would spare those anyway, but only while the clocks agree, and the first release's
 * rules would not.
 */
export function asOf(board: Board | undefined, drafts: Draft[], happened_ms: number | undefined): Draft[] {
  if (!board || happened_ms === undefined) return drafts;
  const later = (signs: Sign[]) => new Set(ids(signs.filter(({ time_ms }) => time_ms > happened_ms)));
  const laterEntries = later(board.people.flatMap(({ entries }) => entries));
  const laterDoubts = later(board.people.flatMap(({ doubts }) => doubts));
  return drafts.map((draft) => {
    if (draft.type !== "people.exited" && draft.type !== "victim.progressed") return draft;
    const clears = draft.data.clears.filter((id) => !laterEntries.has(id));
    const doubts = draft.data.doubts?.filter((id) => !laterDoubts.has(id));
    return { ...draft, data: { ...draft.data, clears, doubts } } as Draft;
  });
}
