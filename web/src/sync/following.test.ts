import { expect, test } from "vitest";
import { MALFORMED } from "./simulator/crews";
import { FIRE, fireground, notes } from "./testing";

async function threeFires() {
  const scene = await fireground();
  for (const fire of [FIRE, "oak-lane", "mill-road"]) scene.phone.replica.record(fire, notes(2), {});
  await scene.world.pass(1000);
  return { ...scene, held: () => scene.tablet.replica.incidents().sort() };
}

test("an incident that is let go leaves the device, and comes back whole with the department", async () => {
  const { world, phone, tablet, held } = await threeFires();

  tablet.replica.letGo(["oak-lane", "mill-road"]);
  await world.pass(1000);
  for (const fire of [FIRE, "oak-lane"]) phone.replica.record(fire, notes(1), {});
  await world.pass(1000);
  expect([held(), tablet.replica.events(FIRE).length]).toEqual([[FIRE], 3]);

  tablet.replica.followDepartment();
  await world.pass(1000);
  expect([held().length, tablet.replica.events("oak-lane").length]).toEqual([3, 3]);
});

test.for([
  ["has written in it", notes(1)],
  ["holds something of it that the server refused", [MALFORMED]],
])("an incident stays, and stays live, if the device %s", async ([, drafts]) => {
  const { world, phone, tablet } = await threeFires();
  tablet.replica.record("oak-lane", drafts, {});
  await world.pass(1000);

  tablet.replica.letGo(["oak-lane"]);
  phone.replica.record("oak-lane", notes(1), {});
  await world.pass(3000);

  expect(tablet.replica.events("oak-lane")).toHaveLength(4);
});
