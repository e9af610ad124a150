import type { Board } from "../board";
import { unique } from "../collections";
import { allRight, canName, declareForMatch, nameMatch, takeAsMayday } from "../radios/actions";
import { carriersOf, type Match, onBoard, titleOf, whereIs } from "../radios/find";
import { openPresses, type Press } from "../radios/presses";
import type { Roster } from "../radios/roster";
import { joined } from "../words";
import type { Answer, Prompt } from "./prompt";

export function pressPrompts(board: Board, roster: Roster | undefined): Prompt[] {
  return openPresses(board).map((press) => pressPrompt(board, roster, press));
}

/** Buttons get bumped, so a press asks for a call. Only a person makes it a Mayday. */
export function pressPrompt(board: Board, roster: Roster | undefined, press: Press): Prompt {
  const named = board.person(press.person ?? "");
  const matches = named ? [onBoard(board, roster, named)] : carriersOf(board, roster, press.radio);
  const only = matches.length === 1 ? matches[0] : undefined;
  const wheres = matches.map((match) => joined([!only && titleOf(match), whereIs(board, match)], ": "));
  return {
    kind: "emergency_button",
    key: press.id,
    title: `Emergency button: call ${only ? titleOf(only) : press.radio}`,
    detail: joined(
      [wheres.join("; or ") || "Not known who carries this radio", only?.guessed && "The name is a guess"],
      ". ",
    ),
    grave: true,
    answers: answersTo(board, press, only),
  };
}

function answersTo(board: Board, press: Press, match: Match | undefined): Answer[] {
  if (!match?.person?.victim) {
    return [...maydayAnswers(board, press, match), { label: "All right", drafts: () => allRight(press) }];
  }
  const known: Answer = { label: "Already in a Mayday", drafts: () => takeAsMayday(press) };
  // If the seat is a guess, the press may be from a second victim.
  return match.guessed ? [...maydayAnswers(board, press, undefined), known] : [known];
}

function maydayAnswers(board: Board, press: Press, match: Match | undefined): Answer[] {
  const declare: Answer = {
    label: "Declare a Mayday",
    drafts: (newId) => [...declareForMatch(board, newId(), match), ...takeAsMayday(press)],
  };
  const [unnamed, another] = unique(board.unnamed.map(({ mayday }) => mayday));
  if (!unnamed || another || !match || !canName(board, match)) return [declare];
  const drafts = () => [...nameMatch(board, unnamed, match), ...takeAsMayday(press)];
  return [declare, { label: "Same as the unnamed", drafts }];
}
