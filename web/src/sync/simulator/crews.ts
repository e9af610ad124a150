import type { Board } from "../../incident/board";
import { lift, orderEvacuation } from "../../incident/evacuation/actions";
import type { Draft } from "../../incident/events";
import { close, note } from "../../incident/lifecycle/actions";
import { undo } from "../../incident/log/undo";
import { acknowledge, declare, end, nameVictim } from "../../incident/mayday/actions";
import { answerPar, expected, startPar } from "../../incident/par/actions";
import { progress } from "../../incident/rescue/actions";
import { checkInCrew, enter, exit, leavers } from "../../incident/tags/actions";
import type { Dice } from "../../incident/testing/dice";

type Tap = (board: Board, dice: Dice) => Draft[] | undefined;

/** Any server rejects it. */
export const MALFORMED = { type: "note.added", data: { text: 7 } } as unknown as Draft;

const goIn: Tap = (board, dice) => {
  const crew = dice.pick(board.crews);
  return crew && enter(crew.people);
};

const comeOut: Tap = (board, dice) => {
  const crew = dice.pick(board.crews.filter((each) => leavers(each).length > 0));
  return crew && exit(leavers(crew));
};

const answer: Tap = (board, dice) => {
  const row = dice.pick(board.par?.rows ?? []);
  return row ? answerPar(board, row, expected(row).slice(dice.chance(0.2) ? 1 : 0)) : startPar(board);
};

const workMayday: Tap = (board, dice) => {
  const mayday = dice.pick(board.openMaydays);
  if (!mayday) return undefined;
  const [victim, person] = [dice.pick(mayday.victims), dice.pick(board.people)];
  return dice.pick([
    acknowledge(mayday),
    person && nameVictim(mayday, person.id),
    victim && progress(mayday, victim, dice.chance(0.5) ? "located" : "out"),
    end(mayday, "resolved"),
  ]);
};

const TAPS: Tap[] = [
  (board, dice) => checkInCrew(board, { name: `Engine ${dice.between(1, 5)}`, head_count: 3 }),
  goIn,
  goIn,
  comeOut,
  comeOut,
  answer,
  (_board, dice) => declare(dice.newId()),
  workMayday,
  workMayday,
  (board) => (board.evacuation ? lift(board.evacuation) : orderEvacuation()),
  (board, dice) => {
    // Not an entry: taking one back is evidence too, of a kind that the checks do not follow.
    const fact = dice.pick(board.timeline.filter(({ type }) => /exited|ended|answered/.test(type)));
    return fact && undo([fact.id]);
  },
  (board, dice) => (dice.chance(0.3) ? close(board) : [MALFORMED]),
];

/** What someone might record next, looking at this board. */
export function someTap(board: Board, dice: Dice): Draft[] {
  return dice.pick(TAPS)?.(board, dice) ?? note("Water on the fire");
}
