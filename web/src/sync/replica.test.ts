import { describe, expect, test, vi } from "vitest";
import { clockOf, writtenMs } from "../incident/events";
import { FIRE, fireground, MAYDAY, notes, restart, timeUntil, typesOn } from "./testing";

const YEAR_MS = 365 * 24 * 3_600_000;

describe("delivery is told truthfully", () => {
  test("saving, then saved, then delivered", async () => {
    const { world, phone } = await fireground();
    phone.network.set("black hole");

    const [{ id }] = phone.replica.record(FIRE, MAYDAY, {});
    expect(phone.replica.delivery(id)).toBe("saving");
    await world.pass(30_000);
    expect(phone.replica.delivery(id)).toBe("saved");
    phone.network.set(undefined);
    await world.pass(3000);
    expect(phone.replica.delivery(id)).toBe("delivered");
  });

  test("with failing storage an event is still sent, and is saved once storage works", async () => {
    const { world, phone, tablet } = await fireground();
    phone.disk.failing = true;
    phone.replica.record(FIRE, MAYDAY, {});
    await world.pass(100);
    expect(typesOn(tablet)).toEqual(["mayday.declared"]);

    phone.network.set("cut");
    const [{ id }] = phone.replica.record(FIRE, notes(1), {});
    await world.pass(5000);
    expect([phone.replica.delivery(id), phone.replica.storageFailing.value]).toEqual(["unsaved", true]);

    phone.disk.failing = false;
    await world.pass(3000);
    expect([phone.replica.delivery(id), phone.replica.storageFailing.value]).toEqual(["saved", false]);
    restart(phone);
    expect(typesOn(phone)).toEqual(["mayday.declared", "note.added"]);
  });
});

describe("nothing unsent is ever deleted", () => {
  test("what is recorded before joining is sent after", async () => {
    const { world, tablet } = await fireground();
    const visitor = world.add({ joined: false });
    visitor.replica.record(FIRE, MAYDAY, {});
    await world.pass(1000);
    restart(visitor);

    visitor.join();

    await timeUntil(world, () => typesOn(tablet).length);
  });

  test("an emptied server is refilled by one device that joins again, with each author kept", async () => {
    const { world, phone, tablet, server } = await fireground();
    const written = [
      ...phone.replica.record(FIRE, MAYDAY, { author: "Lt. Okafor" }),
      ...tablet.replica.record(FIRE, notes(1), { author: "Chief Reyes" }),
    ];
    await world.pass(1000);
    phone.crash();
    server.logs.clear();
    server.tokens.clear();
    server.crash();
    await timeUntil(world, () => tablet.replica.link.value.state === "revoked");
    restart(tablet);

    tablet.join();

    await timeUntil(world, () => server.events(FIRE).length === 2);
    expect(server.events(FIRE)).toEqual(
      expect.arrayContaining(written.map((each) => expect.objectContaining(each))),
    );
  });

  test("an event that clashes with the server's gives way on the board, and is kept", async () => {
    const { world, phone, tablet } = await fireground();
    const id = world.dice.newId();
    phone.network.set("cut");
    phone.replica.record(FIRE, [{ id, type: "note.added", data: { text: "Mine" } }], {});
    tablet.replica.record(FIRE, [{ id, type: "note.added", data: { text: "Theirs" } }], {});
    await world.pass(1000);

    phone.network.set(undefined);
    await world.pass(5000);
    restart(phone);

    expect(phone.replica.events(FIRE)).toMatchObject([{ data: { text: "Theirs" } }]);
    expect(phone.replica.undelivered()).toMatchObject([
      { delivery: "rejected", event: { data: { text: "Mine" } } },
    ]);
  });

  test("a second tab sees and sends what the first recorded before it closed", async () => {
    const { world, phone, tablet } = await fireground();
    phone.network.set("cut");
    const [first] = phone.tabs;
    phone.open();

    first.record(FIRE, MAYDAY);
    await world.pass(5);
    first.crash();
    expect(typesOn(phone)).toEqual(["mayday.declared"]);

    phone.network.set(undefined);
    await timeUntil(world, () => typesOn(tablet).length);
  });

  test("a screen that throws stops neither saving nor sending", async () => {
    const { world, phone, tablet } = await fireground();
    const report = vi.spyOn(globalThis, "queueMicrotask").mockImplementation(() => {});
    phone.replica.listen(() => {
      throw new Error("A broken screen.");
    });

    const [{ id }] = phone.replica.record(FIRE, MAYDAY, {});
    await world.pass(200);

    expect([typesOn(tablet), phone.disk.holds().has(id)]).toEqual([["mayday.declared"], true]);
    expect(report.mock.calls[0][0]).toThrow("A broken screen.");
    report.mockRestore();
  });
});

describe("no clock can hide danger", () => {
  test.for([3 * YEAR_MS, -3 * YEAR_MS])(
    "a clock %i ms off is corrected, also after a restart offline",
    async (skew_ms) => {
      const { world } = await fireground();
      const phone = world.add({ skew_ms });
      await world.pass(1000);
      phone.network.set("cut");
      restart(phone);

      const [event] = phone.replica.record(FIRE, MAYDAY, {});

      expect(Math.abs(writtenMs(event) - world.timeline.now_ms)).toBeLessThan(50);
      expect(Math.abs(event.offset_ms + skew_ms)).toBeLessThan(50);
    },
  );

  test("boards agree on a corrected time when a server is restored twice, the second time to a newer copy", async () => {
    const { world, tablet, server } = await fireground();
    const restoreEmpty = server.backUp();
    const fast = world.add({ joined: false, skew_ms: YEAR_MS });
    tablet.replica.merge(FIRE, fast.replica.record(FIRE, MAYDAY, {}));
    await world.pass(1000);
    const restoreNewer = server.backUp();

    for (const restore of [restoreEmpty, restoreNewer]) {
      restore();
      await world.pass(10_000);
    }

    const late = world.add();
    await world.pass(1000);
    const [here, there] = [tablet, late].map(({ tabs }) => tabs[0].boards.of(FIRE).maydays[0].time_ms);
    expect(here).toBe(there);
  });

  test("an event sorts after one from years ahead, and after those of a joined incident", async () => {
    const { world, tablet } = await fireground();
    const [ahead] = world.add({ joined: false, skew_ms: 9 * YEAR_MS }).replica.record(FIRE, MAYDAY, {});
    tablet.replica.merge(FIRE, [ahead]);

    const [first, second] = tablet.replica.record(FIRE, notes(2), {});
    const [joined] = tablet.replica.record("mill-road", notes(1), { after: clockOf(second) });

    expect([first, second, joined].map((event) => clockOf(event) - clockOf(ahead))).toEqual([1, 2, 3]);
  });
});

describe("old news raises no false alarm", () => {
  async function longIncident() {
    const scene = await fireground(10);
    scene.phone.replica.record(FIRE, [...MAYDAY, ...notes(95)], {});
    await scene.world.pass(1000);
    return scene;
  }

  test("a catch-up of many pages is told as one batch", async () => {
    const { world } = await longIncident();
    const told = [];

    world.add().replica.listen((_incident, events) => told.push(events.length));
    await world.pass(1000);

    expect(told).toEqual([96]);
  });

  test("but a catch-up that is cut off for good does not hide the Mayday that it brought", async () => {
    const { world, server } = await longIncident();
    const late = world.add();
    const { feed } = server;
    server.feed = (session, incident) => {
      const { say } = session;
      session.say = (message) => {
        say(message);
        late.network.set("black hole");
      };
      feed.call(server, session, incident);
    };
    await world.pass(2000);
    expect(typesOn(late)).toEqual([]);

    expect(await timeUntil(world, () => typesOn(late).includes("mayday.declared"))).toBeLessThan(10_000);
  });
});

test("events that arrive one by one are stored in few records, and all come back", async () => {
  const { world, phone, tablet } = await fireground();
  for (const note of notes(420)) {
    phone.replica.record(FIRE, [note], {});
    await world.pass(70);
  }
  await world.pass(1000);
  tablet.network.set("cut");

  restart(tablet);

  expect(tablet.disk.contents().records.filter(({ owner }) => !owner)).toHaveLength(24);
  expect([typesOn(tablet).length, tablet.replica.undelivered()]).toEqual([420, []]);
});

test("a record that the disk has damaged is fetched again", async () => {
  const { world, phone, tablet } = await fireground(10);
  phone.replica.record(FIRE, notes(30), {});
  await world.pass(1000);
  tablet.disk.write({ put: [{ ...tablet.disk.contents().records[1], events: '[{"id' }] });

  restart(tablet);
  expect(typesOn(tablet)).toHaveLength(20);

  await timeUntil(world, () => typesOn(tablet).length === 30 && !tablet.replica.undelivered().length);
});
