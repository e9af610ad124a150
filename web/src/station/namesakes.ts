// Who a typed name may be. The app never merges by name, so these are only ever offered.

import type { Board } from "../incident/board";
import type { Tag } from "../incident/tags/identity";
import { typedTag } from "../incident/tags/names";
import { isAlone, onScene, tagOnBoard } from "../incident/tags/picking";
import { joined, searchKey } from "../incident/words";
import { type Person, tagOf } from "./department";

export interface Namesake {
  tag: Tag;
  /** How the app knows them: "on Engine 42", "on our roster". */
  known: string;
  /** The whole name fits, and they are with no other crew. */
  likely: boolean;
}

/** Those on the board or the roster who bear this name, or this last name. `crew` is the one it is typed for. */
export function namesakesOf(
  typed: string,
  board: Board,
  roster: readonly Person[],
  crew?: string,
): Namesake[] {
  const sought = searchKey(typedTag("", typed).name);
  const rostered = new Map(roster.map((person) => [person.id, person]));
  const others = board.people.filter(({ id, nameless }) => !nameless && !rostered.has(id));
  const isWhole = (tag: Tag) => searchKey(tag.name) === sought;
  const isLast = (tag: Tag) => searchKey(tag.last_name ?? tag.name.split(" ").at(-1) ?? "") === sought;
  return [...others.map(tagOnBoard), ...roster.map(tagOf)]
    .filter((tag) => sought && (isWhole(tag) || isLast(tag)))
    .map((tag) => {
      const person = onScene(board, tag.id);
      const isFree = !person || person.crew === crew || isAlone(board, person);
      const where = person && (isAlone(board, person) ? "here" : `on ${board.crew(person.crew)?.name}`);
      const known = joined([where ?? "on our roster", rostered.get(tag.id)?.badge]);
      return { tag, known, likely: isWhole(tag) && isFree };
    });
}

/** The one namesake to propose for each typed name, if there is no doubt which. Nobody is proposed twice. */
export function proposed(offers: readonly Namesake[][]): (Tag | undefined)[] {
  const used = new Set<string>();
  return offers.map((namesakes) => {
    const [only, another] = namesakes.filter(({ likely }) => likely);
    if (!only || another || used.has(only.tag.id)) return undefined;
    used.add(only.tag.id);
    return only.tag;
  });
}
