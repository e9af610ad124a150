import { expect, test } from "vitest";
import { ASK_AGAIN_MS, KEEP_CLOSED_MS } from "./archive";
import { MALFORMED } from "./simulator/crews";
import { FIRE, fireground, MAYDAY, notes, typesOn } from "./testing";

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

const ANNEX = "annex";

/** The tablet only listened. Its board of two joined logs is dormant, and the server agrees. */
async function afterAFireThatNobodyClosed() {
  const scene = await fireground();
  for (const incident of [FIRE, ANNEX]) scene.phone.replica.record(incident, notes(3), {});
  await scene.world.pass(1000);
  for (const incident of [FIRE, ANNEX]) scene.server.dormant.add(incident);
  scene.tablet.replica.setDormant([[FIRE, ANNEX]]);
  return { ...scene, device: scene.tablet };
}

test("a dormant board is dropped, and a Mayday there brings its whole log back on the same connection", async () => {
  const { world, phone, tablet, server } = await afterAFireThatNobodyClosed();
  await world.pass(2000);
  expect([tablet.replica.incidents(), tablet.disk.holds().size]).toEqual([[], 0]);
  const sessions = new Set(server.sessions);

  phone.replica.record(FIRE, MAYDAY, {});
  await world.pass(1000);

  expect(typesOn(tablet)).toEqual([...Array(3).fill("note.added"), "mayday.declared"]);
  expect([...server.sessions].filter((each) => !sessions.has(each))).toEqual([]);
});

const REASONS_TO_KEEP_DORMANT = {
  ...REASONS_TO_KEEP,
  "it is open": ({ device }) => device.replica.setDormant([]),
  "the server finds one of its logs live": ({ server }) => server.dormant.delete(ANNEX),
  "it was fetched on demand": ({ device }) => device.replica.archive.wanted.add(ANNEX),
};

test.for(Object.keys(REASONS_TO_KEEP_DORMANT))("a dormant board is kept whole if %s", async (reason) => {
  const scene = await afterAFireThatNobodyClosed();

  REASONS_TO_KEEP_DORMANT[reason](scene);
  await scene.world.pass(30_000);

  expect(scene.tablet.replica.incidents()).toEqual([FIRE, ANNEX]);
});

test("a device asks again about a board that the server did not find dormant at first", async () => {
  const { world, tablet, server } = await afterAFireThatNobodyClosed();
  server.dormant.delete(ANNEX);
  await world.pass(2000);

  server.dormant.add(ANNEX);
  await world.pass(ASK_AGAIN_MS);

  expect(tablet.replica.incidents()).toEqual([]);
});

test("a device that worked a dormant incident can still refill a server that has lost it", async () => {
  const { world, phone, server } = await afterAFireThatNobodyClosed();
  phone.replica.setDormant([[FIRE, ANNEX]]);
  await world.pass(2000);

  server.logs.clear();
  server.crash();
  await world.pass(10_000);

  expect(server.events(FIRE)).toHaveLength(3);
});
