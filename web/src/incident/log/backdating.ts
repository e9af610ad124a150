import type { Board } from "../board";
import type { Draft } from "../events";

/**
 * A tap as of an earlier moment: its exits name no entry that the author's board shows as later. The rules would
 * spare such an entry anyway, but only while the clocks agree, and the first release's rules would not.
 */
export function asOf(board: Board | undefined, drafts: Draft[], happened_ms: number | undefined): Draft[] {
  if (!board || happened_ms === undefined) return drafts;
  const entries = board.people.flatMap((person) => person.entries);
  const later = new Set(entries.filter(({ time_ms }) => time_ms > happened_ms).map(({ id }) => id));
  return drafts.map((draft) =>
    draft.type === "people.exited"
      ? { ...draft, data: { ...draft.data, clears: draft.data.clears.filter((id) => !later.has(id)) } }
      : draft,
  );
}
