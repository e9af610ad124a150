import { checkHealed, checkSortsAfterAllSeen, checkTruthful, type Written } from "./checks";
import { someTap } from "./crews";
import { type Device, type Tab, World } from "./device";
import { faultsOf, heal, joinAgainIfAsked, someSkew } from "./faults";

const MOST_DEVICES = 20;
const INCIDENTS = ["elm-street", "elm-street", "elm-street", "mill-road"];
/** Longer than any fault lasts, and than any wait before a retry. */
const HEALING_MS = 16_000;

/** One bad night, which the seed decides in full. Throws if a promise is broken; returns the server's logs. */
export async function simulate(seed: number): Promise<string> {
  const world = new World(seed, 1 + (seed % 7));
  const { dice } = world;
  const count = dice.chance(0.2) ? dice.between(2, MOST_DEVICES) : dice.between(2, 5);
  const faults = faultsOf(world);
  while (world.devices.length < count) world.add({ joined: dice.chance(0.9), skew_ms: someSkew(world) });

  const written: Written = new Map();
  for (let steps = dice.between(40, 160); steps > 0; steps--) {
    const device = dice.pick(world.devices) as Device;
    const tab = dice.pick(device.tabs);
    if (dice.chance(0.25)) dice.pick(faults)?.(device);
    else if (tab) work(tab, written);
    if (dice.chance(0.05)) joinAgainIfAsked(world);
    await world.pass(dice.pick([0, 5, 40, 300, 1500]) as number);
    if (tab && device.tabs.includes(tab) && dice.chance(0.3)) checkTruthful(tab);
  }

  heal(world);
  await world.pass(HEALING_MS);
  joinAgainIfAsked(world);
  await world.pass(HEALING_MS);
  checkHealed(world, written);
  return JSON.stringify([...world.server.logs]);
}

function work(tab: Tab, written: Written): void {
  const { dice } = tab.device.world;
  const incident = dice.pick(INCIDENTS) as string;
  const board = tab.boards.of(incident);
  const seen = [...tab.replica.events(incident)];
  const fresh = tab.record(incident, board ? someTap(board, dice) : [{ type: "incident.opened", data: {} }]);
  checkSortsAfterAllSeen(seen, fresh);
  for (const event of fresh) written.set(event.id, { incident, event });
}
