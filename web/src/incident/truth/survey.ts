import { groupBy } from "../collections";
import { examine, type Python } from "./checks/record";
import { play, type Run } from "./play";
import { shrink, storyOf } from "./shrink";

export interface Survey {
  firstSeed: number;
  seeds: number;
  /** The Python record is read for each seed that this divides. */
  recordEvery: number;
  /** So many failures are told as stories, as they are met. The rest are only counted, since shrinking is slow. */
  stories: number;
  tell(story: string): void;
  python: Python;
}

export interface FailedSeed {
  seed: number;
  check: string;
}

const RECORDS_AT_ONCE = 200;

/** Plays a range of seeds to its end, whatever fails. */
export function survey({ firstSeed, seeds, recordEvery, stories, tell, python }: Survey) {
  const failures: FailedSeed[] = [];
  const tally = { fires: 0, taps: 0, records: 0 };
  const waiting: Run[] = [];

  function fail(seed: number, check: string, story: () => string): void {
    if (failures.push({ seed, check }) <= stories) tell(story());
  }

  function readRecords(): void {
    const runs = waiting.splice(0);
    const examinations = runs.flatMap((run) => run.examinations);
    const verdicts = examine(python, examinations);
    for (const { seed, examinations } of runs) {
      const failure = verdicts.splice(0, examinations.length).find(Boolean);
      if (!failure) continue;
      fail(
        seed,
        `${failure.check}, in the record`,
        () => `Seed ${seed}\nWRONG: in the record, ${failure.words}`,
      );
    }
  }

  for (let seed = firstSeed; seed < firstSeed + seeds; seed++) {
    const run = play(seed);
    tally.fires++;
    tally.taps += run.fire.server.taps.size;
    if (run.failure) fail(seed, run.failure.check, () => storyOf(seed, shrink(run)));
    else if (seed % recordEvery === 0) {
      tally.records++;
      if (waiting.push(run) === RECORDS_AT_ONCE) readRecords();
    }
  }
  if (waiting.length > 0) readRecords();
  return { failures, ...tally };
}

/** A line for each check that failed, the commonest first: "air: 2 (seeds 17, 420)". */
export function failuresByCheck(failures: readonly FailedSeed[]): string[] {
  return [...groupBy(failures, ({ check }) => check)]
    .toSorted(([, one], [, other]) => other.length - one.length)
    .map(([check, failed]) => {
      const seeds = failed.map(({ seed }) => seed).toSorted((a, b) => a - b);
      return `${check}: ${seeds.length} (${seeds.length > 1 ? "seeds" : "seed"} ${seeds.join(", ")})`;
    });
}
