import { expect, test } from "vitest";
import { KEEP_CLOSED_MS } from "./archive";
import { MALFORMED } from "./simulator/crews";
import { FIRE, fireground, MAYDAY, notes } from "./testing";

async function afterAFire(ago_ms) {
  const scene = await fireground();
  scene.phone.replica.record(FIRE, notes(3), {});
  await scene.world.pass(1000);
  for (const { event } of scene.server.logs.get(FIRE)) {
    event.received_at = new Date(scene.world.timeline.now_ms - ago_ms).toISOString();
  }
  const device = scene.world.add();
  await scene.world.pass(1000);
  return { ...scene, device, stored: () => device.disk.holds().size };
}

const OLD_MS = KEEP_CLOSED_MS + 60_000;

test("an old closed incident is dropped once the server says that it has it", async () => {
  const { world, device, stored } = await afterAFire(OLD_MS);
  const told = [];
  device.replica.listen((incident, events) => told.push([incident, events]));

  device.replica.setClosed([FIRE]);
  await world.pass(1000);

  expect([device.replica.incidents(), stored(), told]).toEqual([[], 0, [[FIRE, []]]]);
});

const REASONS_TO_KEEP = {
  "it is open": ({ device }) => device.replica.setClosed([]),
  "the server is out of reach": ({ device }) => device.network.set("black hole"),
  "something in it was rejected": ({ device }) => device.replica.record(FIRE, [MALFORMED], {}),
  "a Mayday has come since the board was looked at": ({ device }) => device.replica.record(FIRE, MAYDAY, {}),
  "the server has lost part of it": ({ server }) => {
    server.logs.get(FIRE).pop();
    server.diskFull = true;
  },
};

test.for(Object.keys(REASONS_TO_KEEP))("an old incident is kept if %s", async (reason) => {
  const scene = await afterAFire(OLD_MS);
  scene.device.replica.setClosed([FIRE]);

  REASONS_TO_KEEP[reason](scene);
  await scene.world.pass(30_000);

  expect(scene.device.replica.incidents()).toEqual([FIRE]);
  expect(scene.stored()).toBeGreaterThanOrEqual(3);
});

test("a recent closed incident is kept, even by a device whose clock is years ahead", async () => {
  const { world, device, stored } = await afterAFire(KEEP_CLOSED_MS - 60_000);
  device.skew_ms += 100 * KEEP_CLOSED_MS;

  device.replica.setClosed([FIRE]);
  await world.pass(10_000);

  expect(stored()).toBe(3);
});
