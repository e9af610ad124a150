import { expect, test, vi } from "vitest";
import { CALM } from "./simulator/network";
import { FIRE, fireground, MAYDAY, restart, timeUntil, typesOn } from "./testing";

const state = (device) => device.replica.link.value.state;
const MOMENTS_MS = [0, 700, 1400, 2100, 2800];

test.for(MOMENTS_MS)(
  "a silent black hole is noticed within 10 s (%i ms after a heartbeat)",
  async (phase_ms) => {
    const { world, phone } = await fireground();
    await world.pass(2000 + phase_ms);

    phone.network.set("black hole");

    expect(await timeUntil(world, () => state(phone) === "offline")).toBeLessThan(8000);
  },
);

const OUTAGES = ["cut", "black hole"].flatMap((fault) =>
  [1200, 5000, 20_000, 20_600, 21_200, 600_000].map((length_ms) => [fault, length_ms]),
);

test.for(OUTAGES)("both ways resume within 3 s after a %s of %i ms", async ([fault, length_ms]) => {
  const { world, phone, tablet } = await fireground();
  phone.network.set(fault);
  phone.replica.record(FIRE, MAYDAY, {});
  tablet.replica.record(FIRE, [{ type: "evacuation.ordered", data: {} }], {});
  await world.pass(length_ms);

  phone.network.set(undefined);

  const both = () => typesOn(phone).length === 2 && typesOn(tablet).length === 2;
  expect(await timeUntil(world, both)).toBeLessThan(2000);
});

test("with sockets blocked, alarms come by HTTP at once; a socket takes over when it can", async () => {
  const { world, phone, tablet } = await fireground();
  tablet.network.set("no sockets");
  await world.pass(60_000);

  phone.replica.record(FIRE, MAYDAY, {});
  expect(await timeUntil(world, () => typesOn(tablet).length)).toBeLessThan(200);

  tablet.network.set(undefined);
  await world.pass(35_000);
  const post = vi.spyOn(tablet.network, "post");
  await world.pass(60_000);
  expect(post).not.toHaveBeenCalled();
});

test("a reset link shows at once, but a proxy that closes only the socket does not", async () => {
  const { world, phone, tablet } = await fireground();
  const seen = new Set();
  tablet.replica.link.subscribe((link) => seen.add(link.state));

  phone.network.set("cut");
  tablet.network.set("no sockets");

  expect(await timeUntil(world, () => state(phone) === "offline")).toBeLessThan(50);
  await world.pass(60_000);
  expect([...seen]).toEqual(["live"]);
});

test("a link with round trips of seconds still carries everything", async () => {
  const { world, phone, tablet } = await fireground();
  phone.network.weather = { ...CALM, delay_ms: 2500 };
  await world.pass(30_000);

  const [mayday] = phone.replica.record(FIRE, MAYDAY, {});

  await timeUntil(world, () => typesOn(tablet).length && phone.replica.delivery(mayday.id) === "delivered");
});

test("a broadcast that was lost is fetched after the next heartbeat", async () => {
  const { world, phone, tablet } = await fireground();
  tablet.network.weather = { ...CALM, drop: 1 };
  phone.replica.record(FIRE, MAYDAY, {});
  await world.pass(100);
  tablet.network.weather = CALM;
  expect(typesOn(tablet)).toEqual([]);

  expect(await timeUntil(world, () => typesOn(tablet).length)).toBeLessThan(3500);
});

test("when the server was last heard outlasts a restart", async () => {
  const { world, phone } = await fireground();
  await world.pass(10_000);
  const lost_ms = phone.replica.now();
  phone.network.set("black hole");
  await world.pass(120_000);

  restart(phone);

  expect(state(phone)).toBe("offline");
  expect(lost_ms - phone.replica.link.value.heard_ms).toBeGreaterThanOrEqual(0);
  expect(lost_ms - phone.replica.link.value.heard_ms).toBeLessThan(3500);
});

test("a phone that wakes from sleep does not claim to be connected", async () => {
  const { world, phone } = await fireground();
  phone.skew_ms += 600_000; // The wall clock runs on in sleep, and nothing else does.

  phone.replica.wake();

  expect(state(phone)).toBe("offline");
  expect(await timeUntil(world, () => state(phone) === "live")).toBeLessThan(200);
});

test("a newer server's messages and keys are passed over", async () => {
  const { world, phone, tablet, server } = await fireground();
  for (const session of server.sessions) {
    const { say } = session;
    say({ type: "weather", wind: "NW" });
    say({ type: "error", code: "unheard_of", reason: "Something new." });
    session.say = (message) => say({ ...message, region: "east" });
  }

  phone.replica.record(FIRE, [{ type: "drone.launched", data: {} }, ...MAYDAY], {});
  await world.pass(100);

  expect(typesOn(tablet)).toEqual(["drone.launched", "mayday.declared"]);
  expect([state(tablet), tablet.replica.serverProblem.value]).toEqual(["live", undefined]);
});

test("an older server that refuses a kind of message still carries events", async () => {
  const { world, phone, tablet, server } = await fireground();
  const { answer } = server;
  server.answer = (session, message) =>
    message.type === "closed"
      ? session.say({ type: "error", code: "invalid", reason: "type: Must be one of..." })
      : answer.call(server, session, message);
  phone.replica.record(FIRE, [{ type: "incident.closed", data: { clears: [] } }], {});
  await world.pass(100);
  phone.replica.setClosed([FIRE]);
  await world.pass(1000);

  phone.replica.record(FIRE, MAYDAY, {});

  expect(await timeUntil(world, () => typesOn(tablet).length === 2)).toBeLessThan(100);
});
