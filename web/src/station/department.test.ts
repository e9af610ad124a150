import { signal } from "@preact/signals";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import guideline from "../generated/standard.json";

const dana = { id: "p1", first_name: "Dana", last_name: "Okafor", rank: "", badge: "" };
const profile = {
  id: "d",
  name: "Pine Hollow",
  guideline,
  channels: [],
  hospitals: [],
  units: [],
  people: [dana],
};

let storage: Map<string, string>;

beforeEach(() => {
  vi.useFakeTimers();
  storage = new Map();
  vi.stubGlobal("localStorage", {
    getItem: (key: string) => storage.get(key) ?? null,
    setItem: (key: string, value: string) => storage.set(key, value),
  });
});
afterEach(() => vi.useRealTimers());

async function openApp(state = "live", answer = async (_init: RequestInit) => Response.json(profile)) {
  vi.resetModules();
  const module = await import("./department");
  const server = { link: signal({ state }), request: (_path: string, init: RequestInit) => answer(init) };
  module.keepDepartmentCurrent(server);
  await vi.advanceTimersByTimeAsync(0);
  return { ...module, server };
}

test("the roster and guideline are there at once on a start with no network", async () => {
  await openApp();
  const { department } = await openApp("offline");
  expect(department.value).toEqual(profile);
});

test("a change at the station reaches a live device, and an unchanged roster is not sent again", async () => {
  let name = "Pine Hollow";
  const statuses: number[] = [];
  const app = await openApp("live", async ({ headers }) => {
    const same = headers["If-None-Match"] === name;
    statuses.push(same ? 304 : 200);
    return same
      ? new Response(null, { status: 304 })
      : Response.json({ ...profile, name }, { headers: { ETag: name } });
  });
  await vi.advanceTimersByTimeAsync(app.REFRESH_MS);
  name = "Pine Hollow Fire Company";
  await vi.advanceTimersByTimeAsync(app.REFRESH_MS);
  expect(statuses).toEqual([200, 304, 200]);
  expect(app.department.value.name).toBe(name);
});

test("a slow answer does not undo a change that was made meanwhile", async () => {
  const { promise, resolve } = Promise.withResolvers<Response>();
  const app = await openApp("live", () => promise);
  app.adoptDepartment({ ...profile, name: "Renamed" });
  resolve(Response.json(profile));
  await vi.advanceTimersByTimeAsync(0);
  expect(app.department.value.name).toBe("Renamed");
});

test("an answer that is no profile leaves the kept one alone", async () => {
  await openApp();
  const { department } = await openApp("live", async () => Response.json({ sign_in: "here" }));
  expect(department.value).toEqual(profile);
});

test("a revoked device forgets the names and keeps the guideline", async () => {
  const app = await openApp();
  app.server.link.value = { state: "revoked" };
  expect([...storage.values()].join()).not.toContain("Okafor");
  expect(app.department.value.guideline).toEqual(guideline);
});

test("with its storage full a device still has the department, and knows that it is not kept", async () => {
  localStorage.setItem = () => {
    throw new Error("full");
  };
  const app = await openApp();
  expect([app.department.value.name, app.departmentKept.value]).toEqual(["Pine Hollow", false]);
});

test("a riding list runs out on the device too, with no server to say so", async () => {
  const { ridingIsCurrent } = await openApp("offline");
  const unit = { id: "u", name: "Engine 42", riding: ["p1"] };
  expect(ridingIsCurrent(unit, 0)).toBe(false);
  expect([999, 1000].map((now) => ridingIsCurrent({ ...unit, riding_until_ms: 1000 }, now))).toEqual([
    true,
    false,
  ]);
});
