import fc from "fast-check";
import type { Board } from "../board";
import type { LoggedEvent } from "../events";
import type { Actor } from "./actor";
import { type Fireground, HOUR, MINUTE, SECOND, YEAR } from "./fireground";
import { GUIDELINE_NAMES } from "./guidelines";
import { howMany } from "./matrix";
import { workingFire } from "./scenes";
import { draftsOf, TAPS, type TapName } from "./taps";

/** The same stories on every run. For others: `VITE_SEED=2 VITE_RUNS=5000 npx vitest run --project board`. */
export function holds<Values>(property: fc.IProperty<Values>, runs = 60): void {
  const { VITE_SEED = 1, VITE_RUNS = howMany(runs) } = import.meta.env;
  fc.assert(property, { seed: Number(VITE_SEED), numRuns: Number(VITE_RUNS) });
}

export const anyLot = fc.noBias(fc.nat(1_000_000));
const anySkew = fc.constantFrom(0, 0, 5 * MINUTE, -5 * MINUTE, 3 * HOUR, -3 * HOUR, YEAR, -30 * YEAR);

/** Three devices, each with its own wrong clock, that tap and lose and regain the link by lot. */
export function anyStory(taps = Object.keys(TAPS) as TapName[]) {
  const move = fc.record({
    device: fc.nat(2),
    tap: fc.noBias(fc.constantFrom(...taps)),
    lot: anyLot,
    online: fc.boolean(),
    ago_ms: fc.constantFrom(0, 0, 0, 0, 2 * MINUTE),
  });
  return fc.record({
    guideline: fc.constantFrom(...GUIDELINE_NAMES),
    skews: fc.tuple(anySkew, anySkew, anySkew),
    moves: fc.array(move, { maxLength: 40, size: "max" }),
  });
}

export type Story = ReturnType<typeof anyStory> extends fc.Arbitrary<infer Value> ? Value : never;

export interface Told {
  fire: Fireground;
  devices: Actor[];
}

/** Plays a story at a working fire. It leaves the devices as they are, some of them apart. */
export function play(
  { guideline, skews, moves }: Story,
  afterEach?: (device: Actor, made: LoggedEvent[]) => void,
): Told {
  const { fire, command, engine, rit } = workingFire(guideline);
  const devices = [command, engine, rit];
  fire.devices.splice(0, Infinity, ...devices);
  for (const [at, device] of devices.entries()) device.skew_ms = skews[at] ?? 0;
  for (const { device: at, tap, lot, online, ago_ms } of moves) {
    const device = devices[at] as Actor;
    fire.wait(20 * SECOND);
    if (online) device.reconnect();
    else device.goOffline();
    const made = device.record(
      draftsOf(tap, lot, { board: device.board, now_ms: device.now_ms, newId: fire.newId }),
      {
        ago_ms,
      },
    );
    afterEach?.(device, made);
  }
  return { fire, devices };
}

/** Brings every link back, and gives the server's log. */
export function reunite({ fire, devices }: Told): LoggedEvent[] {
  for (const device of devices) device.reconnect();
  return fire.logs.get(fire.incident) ?? [];
}

/** Each item once or more, in an order drawn from the seed. */
export function jumbled<Item>(items: readonly Item[], seed: number): Item[] {
  const repeated = [...items, ...items.filter((_, at) => (at + seed) % 3 === 0)];
  const [order = []] = fc.sample(fc.shuffledSubarray(repeated, { minLength: repeated.length }), {
    seed,
    numRuns: 1,
  });
  return order;
}

/** All that a board holds, as text to compare. */
export function contents(board: Board): string {
  return JSON.stringify(board, (key, value) => {
    if (key === "guideline") return value?.name;
    return value instanceof Map || value instanceof Set ? [...value] : value;
  });
}
