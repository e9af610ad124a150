import { describe, expect, test } from "vitest";
import { mergeHandover, writeHandover } from "./handover";
import { ELMWOOD, World } from "./simulator/device";
import { FIRE, fireground, MAYDAY, notes, restart, typesOn } from "./testing";

const NEXT_TOWN = { id: "next-town", name: "Next Town" };
const VISIT = { department: NEXT_TOWN, incident: "mill-road" };

/** Each incident that the device names to the server from now on, in any message. */
function watch({ network }) {
  const named = new Set();
  network.onSend = ({ incident, cursors }) => {
    for (const each of incident ? [incident] : Object.keys(cursors ?? {})) named.add(each);
  };
  return named;
}

/** The model has one department, so another's view of the server is an empty one. */
async function withAnUnsentMayday() {
  const { world, phone, tablet, server } = await fireground();
  tablet.crash();
  phone.replica.record(FIRE, notes(1), {});
  await world.pass(1000);
  phone.network.set("cut");
  const [mayday] = phone.replica.record(FIRE, MAYDAY, {});
  await world.pass(1000);
  server.logs.clear();
  return { world, phone, server, mayday };
}

describe.for([
  ["as a member", { department: NEXT_TOWN }],
  ["as a guest", VISIT],
])("a device that joins another department %s", ([, grant]) => {
  test.for(["live", "dead"])("with a %s token keeps its own department's events for it", async (token) => {
    const { world, phone, server, mayday } = await withAnUnsentMayday();
    const second = phone.open();
    if (token === "dead") {
      server.tokens.clear();
      phone.network.set(undefined);
      await world.pass(3000);
      expect(phone.replica.link.value.state).toBe("revoked");
    }

    phone.join(grant);
    await world.pass(10);
    const named = watch(phone);
    phone.network.set(undefined);
    await world.pass(15_000);
    expect([second.replica.incidents(), second.boards.all]).toEqual([[], []]);
    restart(phone);
    await world.pass(15_000);

    expect([[...named], phone.replica.incidents(), phone.replica.link.value.state]).toEqual([[], [], "live"]);
    expect(phone.replica.held()).toMatchObject([{ department: ELMWOOD, unsent: [{ event: mayday }] }]);
    expect(phone.replica.delivery(mayday.id)).toBe("saved");

    phone.join();
    await world.pass(3000);

    expect(
      server
        .events(FIRE)
        .map(({ type }) => type)
        .sort(),
    ).toEqual(["mayday.declared", "note.added"]);
    expect([phone.replica.held(), phone.tabs[0].boards.of(FIRE).openMaydays.length]).toEqual([[], 1]);
  });

  test("does not bring home what it recorded there", async () => {
    const { world, phone, server } = await fireground();
    phone.network.set("cut");
    phone.join(grant);
    phone.replica.record("mill-road", MAYDAY, {});

    phone.join();
    phone.network.set(undefined);
    await world.pass(5000);

    expect(server.events("mill-road")).toEqual([]);
    expect(phone.replica.held()).toMatchObject([
      { department: NEXT_TOWN, unsent: [{ incident: "mill-road" }] },
    ]);
  });
});

test("an incident that came from the server is its department's, and refills no other", async () => {
  const { world, phone, tablet, server } = await fireground();
  phone.replica.record(FIRE, MAYDAY, {});
  await world.pass(1000);
  phone.crash();
  server.logs.clear();

  tablet.join({ department: NEXT_TOWN });
  await world.pass(5000);

  expect(server.events(FIRE)).toEqual([]);
  expect(tablet.replica.held()).toMatchObject([{ department: ELMWOOD, unsent: [] }]);
});

test("a department that was set up anew, under a new id, is given everything", async () => {
  const { world, phone, server } = await withAnUnsentMayday();

  phone.join({ department: { id: "anew", name: "Elmwood" } }, true);
  phone.network.set(undefined);
  await world.pass(5000);

  expect([server.events(FIRE).length, phone.replica.held()]).toEqual([2, []]);
});

test("what was recorded before any joining goes to the first department that the device is a member of", async () => {
  const world = new World(1);
  const phone = world.add({ joined: false });
  phone.network.set("cut");
  phone.replica.record(FIRE, MAYDAY, {});

  phone.join(VISIT);
  phone.join();
  expect(typesOn(phone)).toEqual(["mayday.declared"]);

  phone.join({ department: NEXT_TOWN });
  expect(phone.replica.held()).toMatchObject([{ department: ELMWOOD }]);
});

test("what a former guest starts is not its host's", async () => {
  const phone = new World(1).add({ joined: false });
  phone.join(VISIT);
  phone.replica.recognize({ ...VISIT, ended: true });
  phone.replica.record(FIRE, MAYDAY, {});

  phone.join();

  expect(typesOn(phone)).toEqual(["mayday.declared"]);
});

test("late word of the token before changes nothing", async () => {
  const { phone } = await withAnUnsentMayday();
  phone.join({ department: NEXT_TOWN });

  phone.replica.recognize({ department: ELMWOOD });

  expect([phone.replica.ownDepartment.value, phone.replica.incidents()]).toEqual([NEXT_TOWN, []]);
});

test("opening a file of what is held gives it to the present department", async () => {
  const { world, phone, server } = await withAnUnsentMayday();
  phone.join({ department: NEXT_TOWN });
  phone.network.set(undefined);
  await world.pass(3000);
  const [{ logs }] = phone.replica.held();

  mergeHandover(phone.replica, writeHandover({ events: (id) => logs.get(id) }, [...logs.keys()]));
  await world.pass(5000);

  expect([server.events(FIRE).length, phone.replica.held()]).toEqual([2, []]);
});
