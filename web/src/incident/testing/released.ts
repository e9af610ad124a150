import type { Draft } from "../events";

/** The same tap as a phone on the first release records it: with no word of doubts. */
export function asReleased(drafts: Draft[]): Draft[] {
  return drafts.map((draft) => {
    const { doubts: _doubts, riding_for: _name, ...data } = draft.data as Record<string, unknown>;
    return { ...draft, data } as Draft;
  });
}

/** For a test that must hold whichever app records the good news. */
export const APPS: [string, (drafts: Draft[]) => Draft[]][] = [
  ["this app", (drafts) => drafts],
  ["the first release", asReleased],
];
