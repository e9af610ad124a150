import { Dice } from "../testing/dice";
import { Inspector, saferThanTheTruth } from "./checks/inspector";
import type { Examination } from "./checks/record";
import { type Failure, shownOn } from "./checks/shown";
import { untrue } from "./checks/wolf";
import { Fire } from "./fire";
import { improvise, type Step } from "./plan";
import { badNight, DEEDS, type Habits } from "./repertoire";
import { Scene } from "./scene";
import { reunite, windUp } from "./windUp";
import { START_MS } from "./world";

/** One fire, played under inspection up to its first failure. */
export class Run {
  readonly fire: Fire;
  /** Those that could happen. */
  readonly steps: Step[] = [];
  /** For the Python record: the logs once every link is back, and again at the very end. */
  readonly examinations: Examination[] = [];
  /** It came as far as the winding up. */
  finished = false;
  private readonly inspector: Inspector;

  constructor(
    readonly seed: number,
    story?: string[],
  ) {
    this.fire = new Fire(seed, story);
    this.inspector = new Inspector(this.fire);
  }

  get failure(): Failure | undefined {
    return this.inspector.failure;
  }

  attempt = (step: Step): boolean => {
    const { fire } = this;
    const [who, device] = [fire.firefighters[step.who], fire.devices[step.device]];
    if (!who || !device || this.failure || step.at_ms - step.ago_ms < START_MS) return false;
    const before_ms = fire.now_ms;
    fire.now_ms = step.at_ms;
    fire.dice = new Dice(step.lot);
    const done = DEEDS[step.deed](new Scene(fire, who, device, step.ago_ms));
    if (done) this.steps.push(step);
    else fire.now_ms = before_ms;
    return done;
  };

  finish(): this {
    const { fire } = this;
    if (this.failure) return this;
    this.finished = true;
    fire.dice = new Dice(0);
    reunite(fire);
    const [now_ms, told] = [fire.now_ms, fire.server.hearsay(fire.boardOf(fire.command))];
    this.examineLater((shown) => saferThanTheTruth(fire.firefighters, now_ms, shown, told));
    windUp(fire);
    this.inspector.note("Command", untrue(fire.firefighters, shownOn(fire.boardOf(fire.command))));
    this.examineLater((shown) => untrue(fire.firefighters, shown));
    return this;
  }

  private examineLater(check: Examination["check"]): void {
    const { server, command } = this.fire;
    this.examinations.push({
      incident: command.incident,
      logs: Object.fromEntries(server.fork().logs),
      check,
    });
  }
}

export function play(seed: number, habitsOf: (dice: Dice) => Habits = badNight): Run {
  const run = new Run(seed);
  const dice = new Dice(~seed);
  improvise(run.fire, dice, habitsOf(dice), run.attempt);
  return run.finish();
}

/** Without the winding up, which is for the caller to ask for. */
export function replay(seed: number, steps: readonly Step[], story?: string[]): Run {
  const run = new Run(seed, story);
  for (const step of steps) run.attempt(step);
  return run;
}
