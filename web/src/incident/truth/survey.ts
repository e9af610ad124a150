import { examine, type Python } from "./checks/record";
import { play, type Run } from "./play";
import { shrink, storyOf } from "./shrink";

export interface Survey {
  firstSeed: number;
  seeds: number;
  /** The Python record is read for each seed that this divides. */
  recordEvery: number;
  python: Python;
}

const MOST_STORIES = 5;
const RECORDS_AT_ONCE = 200;

/** Plays a range of seeds, and tells the first few failures as short stories. */
export function survey({ firstSeed, seeds, recordEvery, python }: Survey) {
  const stories: string[] = [];
  const tally = { fires: 0, taps: 0, records: 0 };
  const waiting: Run[] = [];

  function readRecords(): void {
    const examined = waiting
      .splice(0)
      .flatMap(({ seed, examinations }) => examinations.map((each) => ({ seed, ...each })));
    examine(python, examined).forEach((failure, at) => {
      if (failure) stories.push(`Seed ${examined[at]?.seed}\nWRONG: in the record, ${failure.words}`);
    });
  }

  for (let seed = firstSeed; seed < firstSeed + seeds && stories.length < MOST_STORIES; seed++) {
    const run = play(seed);
    tally.fires++;
    tally.taps += run.fire.server.taps.size;
    if (run.failure) stories.push(storyOf(seed, shrink(run)));
    else if (seed % recordEvery === 0) {
      tally.records++;
      if (waiting.push(run) === RECORDS_AT_ONCE) readRecords();
    }
  }
  if (waiting.length > 0) readRecords();
  return { stories, ...tally };
}
