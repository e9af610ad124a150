// What the board takes from the department's roster. None of it is in the log, so a guest has none of it.

import type { Board } from "../board";
import { unique } from "../collections";
import type { Schemas } from "../events";
import type { Person } from "../tags/view";

export type Roster = Pick<Schemas["DepartmentProfile"], "seats" | "units" | "people">;

const LETTERS = "ABCDEFGHIJKL";

/** What the seat at this place on a crew's list is called. Those past the department's own names are numbered. */
export function seatName(roster: Roster | undefined, at: number): string {
  const names = roster?.seats ?? [];
  const isLettered = names.every(
    (name) => name.length === 1 && LETTERS.indexOf(name) >= 0 && LETTERS.indexOf(name) < names.length,
  );
  return names[at] ?? (isLettered ? LETTERS[at] : undefined) ?? String(at + 1);
}

/** Those on the board who are not cleared for interior work. */
export function exteriorOnly(board: Board, roster: Roster | undefined): Person[] {
  const barred = roster?.people.filter((member) => member.exterior_only) ?? [];
  // A tag that has been handed to a stand-in leads to the stand-in, who may well be cleared.
  const isHandedOn = (id: string) =>
    board.timeline.some(
      ({ type, data, undone }) =>
        type === "people.matched" && !undone && data.person === id && data.riding_for,
    );
  return unique(
    barred.flatMap(({ id }) => {
      const person = board.person(id);
      return person && (person.id === id || !isHandedOn(id)) ? person : [];
    }),
  );
}
