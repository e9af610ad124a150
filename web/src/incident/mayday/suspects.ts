import type { Board } from "../board";
import { ids, unique } from "../collections";
import { parsSince } from "../par/view";
import { mayBeInside, type Person } from "../tags/view";
import { type Mayday, unidentified } from "./view";

/**
 * Who an unidentified call may have come from, likeliest first: those reported short, then everyone who
 * has not answered a PAR begun since the call, those inside first. A RIT that was sent to it is not.
 */
export function likelyCallers(board: Board, mayday: Mayday): Person[] {
  if (unidentified(mayday).length === 0) return [];
  const since = parsSince(board, mayday);
  const counting = since.some((par) => par.id === board.par?.id);
  const silent = counting ? (board.par?.rows ?? []).flatMap((row) => row.waiting) : [];
  const inside = mayBeInside(board);
  const unasked = counting || since.at(-1)?.result?.outcome === "complete" ? [] : inside;
  const short = board.people.filter((person) => person.missing);
  const rits = mayday.teams.flatMap((team) => (team.rit ? team.people : []));
  const ruledOut = new Set([...ids(mayday.victims), ...rits]);
  return unique([
    ...short,
    ...silent.filter((person) => inside.includes(person)),
    ...silent,
    ...unasked,
  ]).filter(({ id }) => !ruledOut.has(id));
}

/** Other Maydays that this one may be a second report of: those that name the same person first. */
export function possibleTwins(board: Board, mayday: Mayday): Mayday[] {
  const shares = (other: Mayday) => other.victims.some(({ id }) => mayday.victims.some((v) => v.id === id));
  const others = board.maydays.filter((other) => other !== mayday && (other.open || shares(other)));
  return others.sort((a, b) => Number(shares(b)) - Number(shares(a)));
}

/** Both name their victims, and nobody is in both. */
export function namesOthers(one: Mayday, other: Mayday): boolean {
  const victims = [...one.victims, ...other.victims];
  return victims.every(({ person }) => person) && unique(ids(victims)).length === victims.length;
}
