import type { Board } from "../board";
import type { Draft } from "../events";
import { declare, nameVictim } from "../mayday/actions";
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
  const naming = match ? namesIn(board, id, match, false) : [];
  if (naming.length > 0 || !match?.unit) return [...declare(id), ...naming];
  const data = { mayday: id, field: "unit", values: [match.unit], clears: [] };
  return [...declare(id), { type: "mayday.reported", data }];
}

/** Says that they are this call's victim, or one more if it has all its names. */
export function nameMatch(board: Board, mayday: Mayday, match: Match): Draft[] {
  return namesIn(board, mayday.id, match, unidentified(mayday).length === 0);
}

function namesIn(board: Board, id: string, { person, seat, tag }: Match, additional: boolean): Draft[] {
  if (tag) return [...checkInPerson(tag), ...nameVictim({ id }, tag.id, additional)];
  // Naming the seat keeps the name a guess on the board, until someone says who is in it.
  const victim = seat && isPooled(board, seat) ? seatId(seat.unit.id, seat.at + 1) : person?.id;
  return victim === undefined ? [] : nameVictim({ id }, victim, additional);
}
