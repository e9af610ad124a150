import type { Step } from "./plan";
import { type Run, replay } from "./play";

/** Leaves out steps, and the back-dating of steps, for as long as the same check still fails. */
export function shrink({ seed, steps, failure, finished }: Run): Step[] {
  let shortest = steps;
  const tryOut = (fewer: Step[]) => {
    const outcome = replay(seed, fewer);
    if (finished) outcome.finish();
    if (outcome.failure?.check !== failure?.check) return false;
    shortest = outcome.steps;
    return true;
  };
  for (let before = Infinity; shortest.length < before; ) {
    before = shortest.length;
    for (const size of [6, 2, 1]) {
      for (let at = shortest.length - size; at >= 0; at -= size) {
        if (at + size <= shortest.length) tryOut(shortest.toSpliced(at, size));
      }
    }
    for (let at = 0; at < shortest.length; at++) {
      const step = shortest[at] as Step;
      if (step.ago_ms > 0) tryOut(shortest.with(at, { ...step, ago_ms: 0 }));
    }
  }
  return shortest;
}

/** A failure as a short story. */
export function storyOf(seed: number, steps: readonly Step[]): string {
  const story: string[] = [];
  replay(seed, steps, story).finish();
  return [`Seed ${seed}`, ...story].join("\n");
}
