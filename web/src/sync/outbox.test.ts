import { expect, test } from "vitest";
import { MALFORMED } from "./simulator/crews";
import { FIRE, fireground, MAYDAY, notes, restart, timeUntil, typesOn } from "./testing";
import { bytesOf } from "./wire";

test("a Mayday goes in the first message, ahead of 2,000 unsent events in any incident", async () => {
  const { world, phone, tablet, server } = await fireground();
  phone.network.set("cut");
  phone.replica.record("earlier-fire", notes(1000), {});
  phone.replica.record(FIRE, [{ type: "incident.opened", data: {} }, ...notes(1000), ...MAYDAY], {});
  const pushes = [];
  phone.network.onSend = (message) => message.type === "push" && pushes.push(message);

  phone.network.set(undefined);
  await timeUntil(world, () => typesOn(tablet).length);

  expect(typesOn(tablet)).toEqual(expect.arrayContaining(["incident.opened", "mayday.declared"]));
  expect(pushes[0].events.at(-1).type).toBe("mayday.declared");
  expect(bytesOf(pushes[0])).toBeLessThan(35_000);
  await timeUntil(world, () => phone.replica.undelivered().length === 0);
  expect([server.events(FIRE).length, server.events("earlier-fire").length]).toEqual([1002, 1000]);
});

test("a Mayday does not wait for the answer to a backlog that is on its way", async () => {
  const { phone } = await fireground();
  const sent = [];
  phone.network.onSend = (message) => sent.push(...message.events.map(({ type }) => type));
  phone.replica.record(FIRE, notes(2000), {});

  phone.replica.record(FIRE, MAYDAY, {});

  expect(sent.at(-1)).toBe("mayday.declared");
  expect(sent.length).toBeLessThan(200);
});

test("no message passes the server's limits, however much is urgent", async () => {
  const { phone } = await fireground();
  const pushes = [];
  phone.network.onSend = (message) => pushes.push(message);
  const report = (text) => ({ type: "mayday.reported", data: { values: [text] } });

  phone.replica.record(
    FIRE,
    [...Array(1500).fill(report("")), ...Array(30).fill(report("é".repeat(30_000)))],
    {},
  );

  expect(pushes.flatMap(({ events }) => events)).toHaveLength(1530);
  expect(pushes.filter((push) => push.events.length > 1000 || bytesOf(push) > 2 ** 20)).toEqual([]);
});

test("a rejected event blocks nothing, and stays on the device with its reason", async () => {
  const { world, phone, tablet } = await fireground();
  const huge = { type: "note.added", data: { text: "x".repeat(2_000_000) } };

  phone.replica.record(FIRE, [MALFORMED, huge, ...MAYDAY], {});
  await world.pass(1000);
  phone.network.set("cut");
  restart(phone);

  expect(typesOn(tablet)).toEqual(["mayday.declared"]);
  expect(phone.replica.undelivered()).toMatchObject([
    { delivery: "rejected", reason: expect.stringContaining("data.text") },
    { delivery: "rejected", reason: expect.stringContaining("64 kB") },
  ]);
});

test("text that the server would reject is mended as it is recorded", async () => {
  const { phone } = await fireground();

  const [event] = phone.replica.record(FIRE, [{ type: "note.added", data: { text: "🚒\ud83d\0" } }], {});

  expect(event.data.text).toBe("🚒\uFFFD\uFFFD");
});

test("a full server disk is shown, and nothing counts as delivered until there is room", async () => {
  const { world, phone, server } = await fireground();
  server.diskFull = true;
  const [mayday] = phone.replica.record(FIRE, MAYDAY, {});
  await world.pass(60_000);
  expect([phone.replica.delivery(mayday.id), phone.replica.serverProblem.value]).toEqual([
    "saved",
    "The disk is full.",
  ]);

  server.diskFull = false;

  await timeUntil(world, () => phone.replica.delivery(mayday.id) === "delivered");
  await timeUntil(world, () => phone.replica.serverProblem.value === undefined);
});
