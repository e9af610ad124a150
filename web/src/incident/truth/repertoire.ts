// All that can happen at a fire, and how often.

import type { Dice } from "../testing/dice";
import { ARRIVALS } from "./deeds/arrivals";
import { BUILDING } from "./deeds/building";
import { INCIDENT } from "./deeds/incident";
import { MAYDAYS } from "./deeds/maydays";
import { MOVES } from "./deeds/moves";
import { PAPERWORK } from "./deeds/paperwork";
import { RADIOS } from "./deeds/radios";
import { RESCUES } from "./deeds/rescues";
import { SIGNAL } from "./deeds/signal";
import { SUGGESTIONS } from "./deeds/suggestions";
import { TAGS } from "./deeds/tags";
import { TRANSFERS } from "./deeds/transfers";

export const DEEDS = {
  ...MOVES,
  ...ARRIVALS,
  ...TAGS,
  ...MAYDAYS,
  ...RESCUES,
  ...INCIDENT,
  ...SIGNAL,
  ...SUGGESTIONS,
  ...TRANSFERS,
  ...BUILDING,
  ...PAPERWORK,
  ...RADIOS,
};

export type DeedName = keyof typeof DEEDS;
export type Odds = Partial<Record<DeedName, number>>;

/** What is usually reported, or done, after a deed: each with its chance. */
export const SEQUELS: Partial<Record<DeedName, Odds>> = {
  arrive: { checkIn: 1 },
  leave: { takeOffCrew: 0.3, release: 1 },
  goIn: { order: 0.7, markIn: 0.85, phoneFades: 0.5 },
  changeFloors: { order: 0.7, sendToFloor: 0.4 },
  comeOut: { markCrewOut: 1, markOneOut: 0.3, phoneReturns: 0.6 },
  splitOff: { splitCrew: 1 },
  joinAnother: { moveToCrew: 1 },
  getLost: { callMayday: 0.9, nameCaller: 0.6, sayWhere: 0.4, sayHowMany: 0.6, declareForThem: 0.1 },
  wander: { markMoved: 0.4, placeOnFloor: 0.3, sayWhere: 0.5 },
  goToTheRescue: { deploy: 1 },
  beReached: { markLocated: 1 },
  beRescued: { markRescued: 1, endMayday: 0.5 },
  getFree: { cancel: 1 },
  startPar: { answerPar: 1 },
  pressEmergencyButton: { answerEmergencyButton: 0.9 },
  callFromPocket: { phoneReturns: 1, claimCall: 0.8 },
  deploy: { briefTeam: 0.2 },
  runTaskForce: { runTaskForce: 0.6 },
  addVictim: { beRescued: 0.2, removeVictim: 0.3 },
  claimCall: { carryCallOver: 1, sendCallBack: 0.7 },
};

/** Screens offer "5 min ago" for these. */
export const BACKDATED = new Set<DeedName>([
  "sendToFloor",
  "bringOutside",
  "callMayday",
  "markIn",
  "order",
  "markCrewOut",
  "markOneOut",
  "standBy",
  "markLocated",
  "markRescued",
  "markMoved",
  "markLostAgain",
]);

export const BY_COMMAND = new Set<DeedName>([
  "cancel",
  "cancelByMistake",
  "endMayday",
  "claimCall",
  "carryCallOver",
  "sendCallBack",
]);

/** The weights of what happens at every fire. */
const ALWAYS: Odds = { arrive: 2, goIn: 6, comeOut: 5, changeFloors: 1, checkIn: 2, regainSignal: 2 };

/** A fire has only some of these, so that those it has meet each other often. */
const THEMES: Odds[] = [
  { loseSignal: 6, momentOfSignal: 2 },
  { loseSignal: 6 },
  { markIn: 3, markCrewOut: 5, markOneOut: 2, order: 2, sendToFloor: 3, bringOutside: 3 },
  { splitOff: 2, joinAnother: 8, moveToCrew: 4, splitCrew: 1, renameCrew: 1 },
  { giveRidingList: 6, nameSeat: 2, matchTwins: 4, correctStaleName: 4 },
  {
    getLost: 8,
    beReached: 4,
    beRescued: 5,
    goToTheRescue: 6,
    wander: 4,
    callMayday: 4,
    nameCaller: 4,
    addVictim: 4,
    markLocated: 3,
    markRescued: 4,
    endMayday: 2,
  },
  { getLost: 10, beRescued: 6, callMayday: 6, link: 6, unlink: 1, takeBackMistake: 1, endMayday: 1 },
  { getLost: 8, getFree: 2, cancelByMistake: 8, callAgain: 6, sayWhatIsWrong: 6, sayWhere: 4, reopen: 4 },
  {
    getLost: 6,
    beReached: 6,
    markRescuedByMistake: 8,
    markLocated: 6,
    markLostAgain: 6,
    markMoved: 4,
    takeBackMistake: 1,
  },
  { startPar: 2, answerPar: 6, giveUpPar: 1 },
  { answerQuestion: 6, followPrompt: 4 },
  { evacuate: 3, lift: 1, runEvacuation: 2 },
  {
    getLost: 4,
    sayAir: 3,
    turnPassOn: 3,
    setTimeOfCall: 3,
    askToCancel: 3,
    sayNotThatCrew: 3,
    addVictim: 3,
    removeVictim: 3,
    getFree: 2,
    runMayday: 3,
    pressEmergencyButton: 3,
    nameBySeat: 3,
  },
  { runCommand: 2, runAlert: 1, runResources: 1, takePage: 1, runTaskForce: 2 },
  { standBy: 3, release: 1, leave: 1 },
  { readGauge: 5, setClock: 2 },
  { readGauge: 3, setServerClock: 1 },
  { matchStrangers: 1, markOutByMistake: 2, takeBackMistake: 3, undoLast: 2 },
  { close: 3, reopenIncident: 2 },
  { openAnother: 3, joinIncidents: 8, partIncidents: 1 },
  {
    callFromPocket: 12,
    getLost: 4,

    regainSignal: 6,
    claimCall: 12,
    carryCallOver: 4,
    sendCallBack: 4,
  },
];

export const OPENING: DeedName[] = ["arrive", "arrive", "goIn", "goIn"];

export interface Habits {
  odds: Odds;
  /** The chance that a report which is due is made before anything else happens. */
  promptness: number;
  /** A report that nobody at this fire makes. */
  neglected?: DeedName;
}

export function badNight(dice: Dice): Habits {
  const odds = { ...ALWAYS };
  for (const theme of THEMES.filter(() => dice.chance(0.22))) Object.assign(odds, theme);
  return { odds, promptness: 0.8, neglected: dice.pick(["order", "markIn", undefined, undefined] as const) };
}

/** No Mayday, mistake or wrong clock. Phones still fade inside, and reports are still late, doubled or left out. */
export const ORDINARY: Habits = {
  odds: {
    ...ALWAYS,
    changeFloors: 3,
    splitOff: 1,
    joinAnother: 1,
    standBy: 1,
    readGauge: 1,
    startPar: 1,
    answerPar: 3,
    giveRidingList: 1,
  },
  promptness: 0.95,
};
