// Time inside never falls, and air never rises without a reading.
import { estimateAir } from "../../air/estimate";
import { CLOCK_SLACK_MS } from "../../log/timing";
import { duration } from "../../words";
import type { Device } from "../devices";
import type { Fire } from "../fire";
import type { Firefighter } from "../world";
import type { Failure } from "./shown";

interface Figures {
  /** Changes with whatever may rightly set the figures back: an exit, a gauge reading, an undo, a parting. */
  news: string;
  inside_ms: number;
  air_ms: number;
  /** Nobody has said which seat is theirs, so the figures are the worst of the seats, until somebody does. */
  guessed: boolean;
  /** Since the entry that was reported. A figure that a fast clock has put above this may come down to it. */
  true_ms: number;
}

type Screen = Map<Firefighter, Figures>;

/** Compares what each device shows with what it showed last. */
export class Stopwatch {
  private readonly last = new Map<Device, Screen>();

  constructor(private readonly fire: Fire) {}

  /** The devices hold one copy of the logs, so those on one incident with one time show the same. */
  check(devices: readonly Device[]): [Device, Failure] | undefined {
    const screens = new Map<string, Screen>();
    for (const device of devices) {
      const key = `${device.incident} ${this.fire.clockOf(device)}`;
      const screen = screens.get(key) ?? this.screenOf(device);
      const before = this.last.get(device);
      screens.set(key, screen);
      this.last.set(device, screen);
      for (const [who, figures] of screen) {
        const failure = compare(who, before?.get(who), figures);
        if (failure) return [device, failure];
      }
    }
    return undefined;
  }

  private screenOf(device: Device): Screen {
    const { fire } = this;
    const board = fire.boardOf(device);
    const told = device.copy.hearsay(board);
    const now_ms = fire.clockOf(device);
    const screen: Screen = new Map();
    for (const who of fire.firefighters) {
      const [person, twin] =
        who.now.where === "inside" ? board.people.filter(({ id }) => who.ids.has(id)) : [];
      if (!person?.inside || twin || told.hasLostTag(who)) continue;
      const entries = told.standing(who, "inside").filter(({ entry }) => entry);
      if (entries.length === 0) continue;
      const resets = [who, ...told.takenFor(who, "match")]
        .flatMap((each) => told.of(each))
        .filter(({ says }) => says === "out" || says === "air");
      screen.set(who, {
        news: `${resets.length} ${told.takenBack} ${board.incidents.length}`,
        inside_ms: Math.max(0, now_ms - person.inside.time_ms),
        air_ms: estimateAir(person, board.guideline.air, now_ms)?.to_empty_ms ?? Infinity,
        guessed: board.countedCrews.flatMap(board.guessedSeats).some((seat) => board.person(seat) === person),
        true_ms: fire.now_ms - Math.min(...entries.map(({ moment_ms }) => moment_ms)),
      });
    }
    return screen;
  }
}

function compare({ name }: Firefighter, before: Figures | undefined, now: Figures): Failure | undefined {
  if (before?.news !== now.news || before.guessed) return undefined;
  if (now.inside_ms < Math.min(before.inside_ms, now.true_ms) - CLOCK_SLACK_MS) {
    return {
      check: "time",
      words: `${name}'s time inside falls from ${duration(before.inside_ms)} to ${duration(now.inside_ms)}.`,
    };
  }
  if (before.inside_ms > before.true_ms || now.air_ms <= before.air_ms + CLOCK_SLACK_MS) return undefined;
  const after = now.air_ms === Infinity ? "no estimate" : duration(now.air_ms);
  return {
    check: "air",
    words: `${name}'s air goes from ${duration(before.air_ms)} to ${after} with no reading.`,
  };
}
