// How often the board asks command about someone at a fire where nothing goes wrong.
import { Dice } from "../testing/dice";
import { answer, questionsOn } from "./deeds/suggestions";
import { improvise, type Step } from "./plan";
import { Run } from "./play";
import { ORDINARY } from "./repertoire";
import { Scene } from "./scene";
import { type Firefighter, MINUTE } from "./world";

/** "Has Engine 42 gone in?" shows from the order to the entry. Command answers what has stood this long. */
const PATIENCE_MS = 2 * MINUTE;

export interface Questions {
  run: Run;
  taps: number;
  minutes: number;
  /** The keys of all that showed, and of those that stood until command answered. */
  shown: string[];
  answered: string[];
}

export function ordinaryFire(seed: number): Questions {
  const run = new Run(seed);
  const { fire } = run;
  const [shown, answered]: [string[], string[]] = [[], []];
  let since = new Map<string, number>();

  function attempt(step: Step): boolean {
    if (!run.attempt(step)) return false;
    const scene = new Scene(fire, fire.firefighters[0] as Firefighter, fire.command);
    const questions = questionsOn(scene);
    shown.push(...questions.flatMap(({ key }) => (since.has(key) ? [] : key)));
    since = new Map(questions.map(({ key }) => [key, since.get(key) ?? fire.now_ms]));
    const stale = questions.find(({ key }) => fire.now_ms - (since.get(key) as number) >= PATIENCE_MS);
    fire.now_ms += 1000;
    if (stale && answer(new Scene(fire, scene.who, fire.command), stale)) answered.push(stale.key);
    return true;
  }

  const start_ms = fire.now_ms;
  improvise(fire, new Dice(~seed), ORDINARY, attempt);
  const [taps, minutes] = [fire.server.taps.size, (fire.now_ms - start_ms) / MINUTE];
  return { run: run.finish(), taps, minutes, shown, answered };
}

export function questionsPerFire(seeds: number): string {
  const fires = Array.from({ length: seeds }, (_, at) => {
    const { taps, minutes, shown, answered } = ordinaryFire(at + 1);
    return { taps, minutes, shown: shown.length, answered: answered.length };
  });
  const mean = (key: keyof (typeof fires)[number]) =>
    (fires.reduce((sum, fire) => sum + fire[key], 0) / seeds).toFixed(1);
  const answered = fires.map((fire) => fire.answered).sort((a, b) => a - b);
  return [
    `An ordinary fire, over ${seeds}: ${mean("minutes")} minutes, ${mean("taps")} taps, ${mean("shown")} questions shown,`,
    `${mean("answered")} left for command to answer (at most ${answered[Math.ceil(seeds * 0.95) - 1]} at 95 in 100).`,
  ].join(" ");
}
