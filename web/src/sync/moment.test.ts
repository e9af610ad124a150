import { describe, expect, test } from "vitest";
import { HURRY_MS } from "./pace";
import { FIRE, fireground, MAYDAY, notes, timeUntil, typesOn } from "./testing";

const CELLULAR = { trip_ms: 300, kbit_s: 1000 };
const CRAWLING = { trip_ms: 3000, kbit_s: 20 };
/** Every phase of the probes' cycle, after outages short and long. */
const outages = (shortest_ms) =>
  [shortest_ms, 20_000].flatMap((base_ms) => Array.from({ length: 42 }, (_, at) => base_ms + at * 110));

async function atAFire({ role = "command", sockets = true } = {}) {
  const ground = await fireground();
  ground.phone.replica.announce({ incident: FIRE, role: "crew" });
  if (role === "dispatch") ground.tablet.replica.announce(undefined, role);
  else ground.tablet.replica.announce({ incident: FIRE, role });
  for (const { network } of ground.world.devices) {
    network.shape = CELLULAR;
    if (!sockets) network.set("no sockets");
  }
  await ground.world.pass(7000);
  return ground;
}

/** Notes each message that the device sends, and the most requests that it has had under way. */
function watch({ network }) {
  const seen = { messages: [], connections: 0 };
  network.onSend = (message) => {
    seen.messages.push(message);
    seen.connections = Math.max(seen.connections, network.requests.size);
  };
  return seen;
}

async function sentIn(duration_ms, device) {
  const { messages } = watch(device);
  await device.world.pass(duration_ms);
  return messages.length;
}

describe.for([true, false])(
  "when a swallowing link of 300 ms returns (sockets: %s)",
  { timeout: 0 },
  (sockets) => {
    test("a Mayday reaches the server within 1.1 s, over at most six connections", async () => {
      for (const outage_ms of outages(10)) {
        const { world, phone, server } = await atAFire({ sockets });
        const seen = watch(phone);
        phone.network.set("black hole");
        phone.replica.record(FIRE, [...notes(20), ...MAYDAY], {});
        await world.pass(outage_ms);

        phone.network.set(undefined);

        const arrived = () => server.events(FIRE).some(({ type }) => type === "mayday.declared");
        expect(await timeUntil(world, arrived), `after ${outage_ms} ms`).toBeLessThanOrEqual(1100);
        expect(seen.connections).toBeLessThanOrEqual(6);
      }
    });

    test.for(["command", "dispatch"])("%s has the Mayday within 1.1 s", async (role) => {
      for (const outage_ms of outages(2500)) {
        const { world, phone, tablet } = await atAFire({ role, sockets });
        const seen = watch(tablet);
        tablet.network.set("black hole");
        phone.replica.record(FIRE, MAYDAY, {});
        await world.pass(outage_ms);

        tablet.network.set(undefined);

        const took_ms = await timeUntil(world, () => typesOn(tablet).length);
        expect(took_ms, `after ${outage_ms} ms`).toBeLessThanOrEqual(1100);
        expect(seen.connections).toBeLessThanOrEqual(6);
      }
    });
  },
);

test.for([0, 12_000])(
  "a Mayday with %i bytes of opening gets through a link that returns at 3 s and 20 kbit/s, and is confirmed",
  async (bytes) => {
    for (const outage_ms of [500, 20_000, 21_000, 22_000]) {
      const { world, phone, tablet } = await atAFire();
      for (const { network } of world.devices) network.set("black hole");
      const opening = { type: "incident.opened", data: { name: "x".repeat(bytes) } };
      const [, mayday] = phone.replica.record(FIRE, [opening, ...MAYDAY], {});
      await world.pass(outage_ms);

      for (const { network } of world.devices) {
        network.shape = CRAWLING;
        network.set(undefined);
      }

      const heard = () => typesOn(tablet).length && phone.replica.delivery(mayday.id) === "delivered";
      expect(await timeUntil(world, heard)).toBeLessThan(bytes ? 45_000 : 20_000);
    }
  },
);

test("a Mayday gets through by a new socket when every request stays stuck behind old connections", async () => {
  const { world, phone, server } = await atAFire();
  phone.network.set("black hole");
  phone.network.post = () => new Promise(() => {});
  phone.replica.record(FIRE, MAYDAY, {});
  await world.pass(40_000);

  phone.network.set(undefined);

  expect(await timeUntil(world, () => server.events(FIRE).length)).toBeLessThan(9500);
});

test("a slow link that works is left alone", async () => {
  const { world, tablet } = await atAFire();
  tablet.network.shape = CRAWLING;
  await world.pass(60_000);

  expect(await sentIn(60_000, tablet)).toBeLessThanOrEqual(21);
  expect(tablet.replica.link.value.state).toBe("live");
});

test("a probe never carries a Mayday without its end, or without the word that it is a drill", async () => {
  const { world, phone } = await atAFire();
  phone.network.set("black hole");
  const drill = { type: "incident.opened", data: { drill: true } };
  phone.replica.record(FIRE, [drill, ...notes(5), ...MAYDAY, { type: "mayday.ended", data: {} }], {});
  const { messages } = watch(phone);

  await world.pass(1500);

  const carried = messages.flatMap(({ events }) => events?.map(({ type }) => type).join() ?? []);
  expect(new Set(carried)).toEqual(new Set(["incident.opened,mayday.declared,mayday.ended"]));
});

test("a large opening stays behind the Mayday, unless it is a drill's", async () => {
  for (const drill of [false, true]) {
    const { world, phone } = await atAFire();
    phone.network.set("black hole");
    phone.replica.record(
      FIRE,
      [{ type: "incident.opened", data: { drill, name: "x".repeat(9000) } }, ...MAYDAY],
      {},
    );
    const { messages } = watch(phone);

    await world.pass(1500);

    const carried = messages.flatMap(({ events }) => events?.map(({ type }) => type) ?? []);
    expect([...new Set(carried)]).toEqual(drill ? [] : ["mayday.declared"]);
  }
});

test("only an emergency hurries a phone, for half an hour, and a new one hurries it again", async () => {
  const { world, phone } = await atAFire();
  phone.network.set("cut");
  phone.replica.record(FIRE, [{ type: "incident.opened", data: {} }, ...notes(5)], {});
  expect(await sentIn(60_000, phone)).toBeLessThanOrEqual(42);

  phone.replica.record(FIRE, MAYDAY, {});
  expect(await sentIn(60_000, phone)).toBeGreaterThanOrEqual(200);

  await world.pass(HURRY_MS);
  expect(await sentIn(60_000, phone)).toBeLessThanOrEqual(42);

  phone.replica.record(FIRE, MAYDAY, {});
  expect(await sentIn(60_000, phone)).toBeGreaterThanOrEqual(200);
});

test("a server that refuses a Mayday, or the device, is not hurried", async () => {
  const { world, phone, tablet, server } = await atAFire();
  server.diskFull = true;
  phone.replica.record(FIRE, MAYDAY, {});
  await world.pass(1000);
  expect(await sentIn(60_000, phone)).toBeLessThanOrEqual(30);

  server.tokens.clear();
  server.crash();
  await world.pass(3000);
  expect(await sentIn(60_000, phone)).toBeLessThanOrEqual(6);
  expect(await sentIn(60_000, tablet)).toBeLessThanOrEqual(6);
});

test("command does not hurry a server that has restarted and is slow to greet everyone", async () => {
  const { world, tablet } = await atAFire();
  tablet.network.set("cut");
  await world.pass(1000);
  expect(await sentIn(15_000, tablet)).toBeLessThanOrEqual(10);

  tablet.network.set("black hole");

  const { messages } = watch(tablet);
  await world.pass(21_000);
  expect(messages).toEqual(Array(14).fill({ type: "ping" }));
});
