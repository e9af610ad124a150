import "fake-indexeddb/auto";
import { IDBFactory, IDBObjectStore } from "fake-indexeddb";
import { deleteDB } from "idb";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { DeviceDatabase } from "./database";

const record = (key) => ({ key, incident: "fire", events: "[]" });
const keysIn = async (store) => (await store.load()).records.map(({ key }) => key);

beforeEach(() => {
  const backup = new Map();
  vi.stubGlobal("indexedDB", new IDBFactory());
  vi.stubGlobal("localStorage", {
    getItem: (key) => backup.get(key),
    setItem: (key, text) => backup.set(key, text),
  });
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test("a change is stored whole or not at all", async () => {
  const store = new DeviceDatabase();
  await store.write({ put: [record("unsent")] });

  await expect(store.write({ put: [record("page"), { no: "key" }], remove: ["unsent"] })).rejects.toThrow();

  expect(await keysIn(store)).toEqual(["unsent"]);
});

test("a write is strictly durable", async () => {
  const put = vi.spyOn(IDBObjectStore.prototype, "put");

  await new DeviceDatabase().write({ put: [record("a")] });

  expect(put.mock.contexts[0].transaction.durability).toBe("strict");
});

test("a store that is deleted under the app lets go, and tells of its loss", async () => {
  const store = new DeviceDatabase();
  store.onEmptied = vi.fn();
  await store.write({ put: [record("a")], settings: { token: "secret" } });

  await deleteDB("mayday-board");

  expect(await store.load()).toEqual({ records: [], settings: { token: "secret" } });
  expect(store.onEmptied).toHaveBeenCalledOnce();
});

test("a token that could not be stored is remembered, but a stale backup never beats the store", async () => {
  const store = new DeviceDatabase();
  await store.write({ settings: { token: "first" } });
  vi.spyOn(localStorage, "setItem").mockImplementation(() => {}); // A killed browser loses its last writes there.
  await store.write({ settings: { token: "second" } });
  expect((await store.load()).settings.token).toBe("second");
  vi.restoreAllMocks();

  await store.write({ put: [{ no: "key" }], settings: { token: "third" } }).catch(() => {});

  expect((await store.load()).settings.token).toBe("third");
});

test("a request that hangs fails in time, and the next has a new connection", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  vi.spyOn(indexedDB, "open").mockImplementationOnce(() => new IDBOpenDBRequest());
  const store = new DeviceDatabase();

  const hung = expect(store.write({ put: [record("a")] })).rejects.toThrow("No answer");
  await vi.advanceTimersByTimeAsync(10_000);
  await hung;

  await store.write({ put: [record("a")] });
  expect(await keysIn(store)).toEqual(["a"]);
});
