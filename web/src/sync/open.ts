import { DeviceDatabase, spareSettings } from "./browser/database";
import { within } from "./browser/deadline";
import { bodyOf, network, request } from "./browser/network";
import type { BrowserReplica } from "./contract";
import { newId } from "./ids";
import { DeviceReplica, TICK_MS } from "./replica";
import type { EventPage } from "./wire";

/** The longest that MAYDAY waits for the store. What it holds is merged in whenever it does answer. */
const LOAD_MS = 2500;
const RELOAD_MS = 3000;

class PageReplica extends DeviceReplica implements BrowserReplica {
  request = (path: string, init?: RequestInit) => request(path, this.token, init);

  async join(code: string, name: string): Promise<void> {
    const body = JSON.stringify({ code, name });
    const response = await this.request("/api/v1/devices", { method: "POST", body });
    this.useToken((await bodyOf<{ token: string }>(response)).token);
  }

  async fetchIncident(incident: string): Promise<void> {
    this.archive.wanted.add(incident);
    const pages: EventPage[] = [];
    do {
      const after = pages.at(-1)?.events.at(-1)?.seq ?? this.inbox.cursor(incident).head;
      const path = `/api/v1/incidents/${encodeURIComponent(incident)}/events?after=${after}`;
      pages.push(await bodyOf<EventPage>(await this.request(path)));
    } while (pages.at(-1)?.more);
    this.takePages(pages);
  }
}

/** Opens this device's replica. With a store that fails or hangs, it runs from memory. */
export async function openReplica(): Promise<BrowserReplica> {
  const store = new DeviceDatabase();
  const loading = store.load();
  const stored = await within(LOAD_MS, loading).catch(() => undefined);
  const settings = stored?.settings ?? spareSettings();
  const time = { wall_ms: () => Date.now(), elapsed_ms: () => performance.now() };
  const replica = new PageReplica({ time, store, transport: network, newId }, settings);
  store.onEmptied = () => replica.storeEmptied();
  store.onTabNews = (news) => replica.hearTab(news);
  replica.restore(stored?.parts ?? [], settings.token);

  const loadLate = (attempt: typeof loading) =>
    attempt.then(
      (late) => {
        replica.storageFailing.value = false;
        replica.restore(late.parts, late.settings.token);
      },
      () => setTimeout(() => loadLate(store.load()), RELOAD_MS),
    );
  if (!stored) {
    replica.storageFailing.value = true;
    void loadLate(loading);
  }

  setInterval(() => replica.tick(), TICK_MS);
  addEventListener("online", () => replica.wake());
  document.addEventListener("visibilitychange", () => document.hidden || replica.wake());
  return replica;
}
