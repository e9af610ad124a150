// Makes up a fire as it goes: each deed is drawn by lot, and is followed by the reports that it usually brings.
import type { Dice } from "../testing/dice";
import type { Fire } from "./fire";
import { BACKDATED, BY_COMMAND, type DeedName, type Habits, type Odds, OPENING, SEQUELS } from "./repertoire";
import { MINUTE } from "./world";

/** One deed with all its chance fixed, so that it does the same when other steps are left out. */
export interface Step {
  deed: DeedName;
  at_ms: number;
  who: number;
  device: number;
  ago_ms: number;
  lot: number;
}

const STEPS = 44;
const TRIES = 110;

/** Offers one step after another to `attempt`, which says whether it could happen. */
export function improvise(fire: Fire, dice: Dice, habits: Habits, attempt: (step: Step) => boolean): void {
  const hat = entries(habits.odds).flatMap(([deed, weight]) => Array<DeedName>(weight).fill(deed));
  const everyone = [...fire.firefighters.keys()];
  const due: { deed: DeedName; who?: number }[] = OPENING.map((deed) => ({ deed }));

  for (let tries = 0, done = 0; tries < TRIES && done < STEPS; tries++) {
    const { deed, who } = (dice.chance(habits.promptness) && due.shift()) || {
      deed: dice.pick(hat) as DeedName,
    };
    if (deed === habits.neglected) continue;
    const from = dice.between(0, everyone.length - 1);
    const subjects = who === undefined ? [...everyone.slice(from), ...everyone.slice(0, from)] : [who];
    const late = BACKDATED.has(deed) && dice.chance(who === undefined ? 0.5 : 0.1);
    const subject = subjects.find((each) => attempt(stepFor(fire, dice, deed, each, late)));
    if (subject === undefined) continue;
    done++;
    // Command and the officer often both record one thing.
    const sequels = entries(SEQUELS[deed] ?? {}).flatMap(([next, chance]) =>
      [chance, chance / 5].flatMap((each) => (dice.chance(each) ? next : [])),
    );
    due.unshift(...sequels.map((next) => ({ deed: next, who: subject })));
  }
}

/** Mostly it is command or the subject's own officer who reports. */
function stepFor(fire: Fire, dice: Dice, deed: DeedName, who: number, late: boolean): Step {
  const officer = fire.devices.findIndex(({ company }) => company === fire.firefighters[who]?.company);
  const anyone = dice.between(1, fire.devices.length - 1);
  return {
    deed,
    who,
    device: BY_COMMAND.has(deed) ? 0 : (dice.pick([0, 0, 0, officer, officer, officer, anyone]) as number),
    at_ms: fire.now_ms + dice.between(2000, 60_000),
    ago_ms: late ? (dice.pick([1, 2, 5]) as number) * MINUTE : 0,
    lot: dice.between(0, 2 ** 31),
  };
}

function entries(odds: Odds): [DeedName, number][] {
  return Object.entries(odds) as [DeedName, number][];
}
