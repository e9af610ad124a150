import type { Board } from "../board";
import type { Draft } from "../events";
import { declare, nameVictim, staysAdded } from "../mayday/actions";
import { type Mayday, unidentified } from "../mayday/view";
import { checkInPerson } from "../tags/actions";
import { seatId } from "../tags/identity";
import type { Match } from "./find";
import type { Press } from "./presses";
import { isPooled } from "./seats";

export function pressButton(radio: string, person?: string): Draft[] {
  return [{ type: "emergency_button.pressed", data: { radio, person } }];
}

export function allRight({ radio, presses }: Press): Draft[] {
  return [{ type: "emergency_button.answered", data: { radio, outcome: "all_right", clears: presses } }];
}

/** Goes with the drafts that put its carrier in a Mayday. */
export function takeAsMayday({ radio, presses }: Press): Draft[] {
  return [{ type: "emergency_button.answered", data: { radio, outcome: "mayday", clears: presses } }];
}

/** With no match, nobody knows who it is. */
export function declareForMatch(board: Board, id: string, match: Match | undefined): Draft[] {
  return [...declare(id), ...(match ? describe(board, id, match, false) : [])];
}

/** Says that they are this call's victim, or one more if it has all its names. */
export function nameMatch(board: Board, mayday: Mayday, match: Match): Draft[] {
  const additional = unidentified(mayday).length === 0 || staysAdded(mayday, match.person?.id);
  return describe(board, mayday.id, match, additional);
}

/**
 * Whether this match may be named as a victim. A guess may only if the board can mark it as one, which takes
 * a counted seat: an unmarked wrong name would end the search for the right person.
 */
export function canName(board: Board, { guessed, person, seat, tag }: Match): boolean {
  return guessed ? !!seat && (!!person?.nameless || isPooled(board, seat)) : !!(person ?? tag);
}

/** By name if that is safe, or else by unit. */
function describe(board: Board, id: string, match: Match, additional: boolean): Draft[] {
  if (canName(board, match)) return namesIn(board, id, match, additional);
  if (!match.unit) return [];
  return [{ type: "mayday.reported", data: { mayday: id, field: "unit", values: [match.unit], clears: [] } }];
}

function namesIn(board: Board, id: string, { person, seat, tag }: Match, additional: boolean): Draft[] {
  if (tag) return [...checkInPerson(tag), ...nameVictim({ id }, tag.id, additional)];
  // Naming the seat keeps the name a guess on the board, until someone says who is in it.
  const victim = seat && isPooled(board, seat) ? seatId(seat.unit.id, seat.at + 1) : person?.id;
  return victim === undefined ? [] : nameVictim({ id }, victim, additional);
}
