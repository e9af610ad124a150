import { readAir } from "../air/estimate";
import { describeAlert, endAlert, raiseAlert } from "../alerts/actions";
import type { Board } from "../board";
import { ids } from "../collections";
import { amend, lift, orderEvacuation } from "../evacuation/actions";
import type { Draft } from "../events";
import { close, reopen } from "../lifecycle/actions";
import { undo } from "../log/undo";
import * as maydays from "../mayday/actions";
import { abandonPar, answerPar, expected, startPar } from "../par/actions";
import { commandPrompts } from "../prompts/next";
import { deploy, found, loseVictim, moveVictim, progressEverywhere } from "../rescue/actions";
import * as tags from "../tags/actions";
import { countHeads, nameCrew, pick, unpick } from "../tags/picking";
import { rostered } from "./actor";

interface Chance {
  board: Board;
  now_ms: number;
  newId(): string;
  /** One of the items. With none to pick from, the tap is not made. */
  pick<Item>(items: readonly Item[]): Item;
}

type Tap = (chance: Chance) => Draft[];

const NAMES = ["Ida Voss", "Max Voss", "José Reyes", "Pia Quill"];
const PLACES = ["Roof", "Division 1", "Basement"];

const aCrew = ({ board, pick }: Chance) => pick(board.crews);
const aPerson = ({ board, pick }: Chance) => pick(board.people);
const aMayday = ({ board, pick }: Chance) => pick(board.maydays);
const aRow = ({ board, pick }: Chance) => pick(board.par?.rows ?? []);
const anEvacuation = ({ board, pick }: Chance) => pick(board.evacuation ? [board.evacuation] : []);

function ofAVictim(drafts: typeof loseVictim): Tap {
  return (chance) => {
    const mayday = aMayday(chance);
    return drafts(mayday, chance.pick(mayday.victims));
  };
}

/** What anyone at a fire might tap, for tests that draw a story by lot. */
export const TAPS = {
  checkInByCount: (c) => tags.checkInCrew(c.board, { name: "Engine 69", head_count: c.pick([2, 3]) }),
  checkInByName: (c) => tags.checkInCrew(c.board, { name: "Engine 69", people: [rostered(c.pick(NAMES))] }),
  checkInAlone: (c) => tags.checkInPerson(rostered(c.pick(NAMES))),
  pick: (c) => pick(c.board, tags.targetOf(aCrew(c)), rostered(c.pick(NAMES)), c.newId()),
  unpick(c) {
    const crew = aCrew(c);
    return unpick(c.board, crew, c.pick(crew.people));
  },
  countHeads: (c) => countHeads(c.board, tags.targetOf(aCrew(c)), c.pick([3, 4])),
  nameCrew: (c) => nameCrew(aCrew(c), "Search 1"),
  match: (c) => tags.match(aPerson(c).id, aPerson(c).id),
  regroup: (c) => tags.regroup([aPerson(c)], aCrew(c).id),
  assign: (c) => tags.assign(aCrew(c), { assignment: "Search", place: c.pick(PLACES) }),
  enter: (c) => tags.enter(aCrew(c).people),
  enterAlone: (c) => tags.enter([aPerson(c)]),
  exit: (c) => tags.exit(tags.leavers(aCrew(c))),
  exitAlone: (c) => tags.exit([aPerson(c)]),
  release: (c) => tags.release([aPerson(c)]),
  readAir: (c) => readAir([aPerson(c)], c.pick([4500, 1500]), c.board.guideline.air),

  startPar: (c) => startPar(c.board),
  abandonPar: (c) => abandonPar(c.board),
  answerPar(c) {
    const row = aRow(c);
    return answerPar(c.board, row, expected(row));
  },
  answerShort(c) {
    const row = aRow(c);
    return answerPar(c.board, row, row.people.slice(1));
  },

  declare: (c) => maydays.declare(c.newId()),
  nameVictim: (c) => maydays.nameVictim(aMayday(c), aPerson(c).id, c.pick([false, true])),
  reportCount: (c) => maydays.report(aMayday(c), "count", [c.pick(["1", "2"])]),
  reportPlace: (c) => maydays.reportPlace(aMayday(c), c.pick(PLACES)),
  link: (c) => maydays.link(aMayday(c), aMayday(c)),
  end: (c) => maydays.end(aMayday(c), c.pick(["resolved", "canceled"] as const)),
  reopenMayday: (c) => maydays.reopenMayday(aMayday(c)),
  deploy: (c) => deploy(c.board, aMayday(c), aCrew(c)),
  bringOut: (c) => progressEverywhere(c.board, c.pick(aMayday(c).victims), "out"),
  find(c) {
    const finding = { person: aPerson(c).id, isTheCaller: c.pick([false, true]), by: {} };
    return found(c.board, aMayday(c), { ...finding, state: "located" }, c.newId());
  },
  lose: ofAVictim(loseVictim),
  move: ofAVictim((mayday, victim) => moveVictim(mayday, victim, "Attic")),

  evacuate: orderEvacuation,
  keepRit: (c) => amend(anEvacuation(c), { rit: "stays" }),
  lift: (c) => lift(anEvacuation(c)),
  raiseAlert: (c) => raiseAlert(c.newId(), c.pick(["urgent", "duress"] as const)),
  describeAlert: (c) => describeAlert(c.pick(c.board.alerts).id, "Porch"),
  endAlert: (c) => endAlert(c.pick(c.board.alerts).id),
  close: (c) => close(c.board),
  reopen: (c) => reopen(c.board),
  undo: (c) => undo(ids([c.pick(c.board.timeline.slice(-5))])),
  followPrompt(c) {
    const answers = commandPrompts(c.board, c.now_ms).flatMap((prompt) => prompt.answers);
    return c.pick(answers).drafts?.(c.newId) ?? [];
  },
} satisfies Record<string, Tap>;

export type TapName = keyof typeof TAPS;

class NothingToPick extends Error {}

/** The drafts of a tap, with its choices made by `lot`; none if the board offers nothing to tap. */
export function draftsOf(name: TapName, lot: number, at: Omit<Chance, "pick">): Draft[] {
  let left = lot;
  function pick<Item>(items: readonly Item[]): Item {
    if (items.length === 0) throw new NothingToPick();
    const item = items[left % items.length] as Item;
    left = Math.floor(left / items.length);
    return item;
  }
  try {
    return (TAPS[name] as Tap)({ ...at, pick });
  } catch (error) {
    if (error instanceof NothingToPick) return [];
    throw error;
  }
}
