import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";

const SAMPLE = new URL("../../../../tests/formats/local-storage-2.json", import.meta.url);
const kept = JSON.parse(readFileSync(SAMPLE, "utf8"));

// Each module reads its setting as it loads, so the tests import them after this.
const storage: Record<string, string> = Object.create({
  getItem: (key: string) => storage[key] ?? null,
  setItem: (key: string, text: string) => Object.assign(storage, { [key]: text }),
});
for (const [key, value] of Object.entries(kept)) storage[key] = JSON.stringify(value);
vi.stubGlobal("localStorage", storage);
vi.stubGlobal("document", Object.assign(new EventTarget(), { getElementById: () => null }));

test("a device still knows its owner, its neighbors, and whom it was told to forget", async () => {
  const { owner } = await import("../../station/owner");
  const { keptNeighbors } = await import("../../station/neighbors");
  const { forgotten } = await import("../../station/remembered");

  expect(owner.value?.last_name).toBe("O’Brien");
  expect(keptNeighbors.value).toEqual([{ name: "Truck 74", department: "Next Town" }]);
  expect(Object.keys(forgotten.value)).toEqual([owner.value?.id]);
});

test("it goes back to its fire and crew, and keeps to the time that it had", async () => {
  const { savedWorkspace } = await import("../../app/savedWorkspace");
  const { isClockWatch } = await import("../../incident/log/clockWatch");
  const shelf = () => localStorage;

  expect(savedWorkspace(shelf, shelf).value).toEqual(kept["mayday.v1.seat"]);
  expect(isClockWatch(kept["mayday.v1.clock"])).toBe(true);
});

test("it has the page that was pasted, and reads another by its layouts", async () => {
  const { pages } = await import("../../dispatch/paging");
  const { readPasted } = await import("../../dispatch/pasting");

  const another = readPasted("EVT=Fire LOC=4 Oak Ln Cross Street=Hay Rd RIGS=TK74", 0);

  expect(pages.value).toMatchObject([{ said: { address: "9 Ash Rd", units: [{ name: "Truck 74" }] } }]);
  expect(another?.page.said.address).toBe("4 Oak Ln");
});

test("it has the edits of a guideline that it had not sent", async () => {
  const { keptWork, unsentEdits } = await import("../station/guideline/unsent");
  const { applied } = await import("../station/guideline/edits");

  const [work] = keptWork();
  const values = applied(work.saved.values, unsentEdits(work));

  expect([values.team, values.report]).toEqual(["FAST", work.saved.values.report.slice(1)]);
});
