import "fake-indexeddb/auto";
import { readFileSync } from "node:fs";
import { openDB } from "idb";
import { expect, test } from "vitest";
import { fold } from "../incident/fold";
import { DeviceDatabase } from "./browser/database";
import { mergeHandover } from "./handover";
import { World } from "./simulator/device";

const INCIDENT = "5f1c9d1e-6b0a-4c57-8f6e-2a7d3b9c4e10";
const sample = (name) => readFileSync(new URL(`../../../tests/formats/${name}`, import.meta.url), "utf8");

function expectElmStreet(replica) {
  const board = fold(replica.events(INCIDENT), INCIDENT);
  expect([board.name, board.counts.inside, board.openMaydays.length]).toEqual(["12 Elm Street", 3, 1]);
}

test("a device's store of version 1 opens, with what was unsent", async () => {
  const { parts, settings } = JSON.parse(sample("device-store-1.json"));
  const old = await openDB("mayday-board", 1, {
    upgrade(database) {
      const stores = [
        database.createObjectStore("parts", { keyPath: "key" }),
        database.createObjectStore("settings"),
      ];
      for (const part of parts) stores[0].put(part);
      for (const [key, value] of Object.entries(settings)) stores[1].put(value, key);
    },
  });
  old.close();
  const device = new World(1).add({ joined: false });
  device.crash();

  const loaded = await new DeviceDatabase().load();
  device.disk.write({ put: loaded.parts, settings: loaded.settings });
  const { replica } = device.open();

  expectElmStreet(replica);
  expect([replica.device, replica.offset_ms.value]).toEqual([settings.device, -7_200_000]);
  expect(replica.link.value.state).toBe("offline");
  const waiting = replica.undelivered().map(({ event, delivery }) => `${event.type} ${delivery}`);
  expect(waiting.sort()).toEqual(["mayday.declared saved", "note.added rejected"]);
});

test("a hand-over file of version 1 opens", () => {
  const { replica } = new World(1).add({ joined: false });

  mergeHandover(replica, sample("handover-1.txt"));

  expectElmStreet(replica);
});
