import { registerSW } from "virtual:pwa-register";
import { signal } from "@preact/signals";

/** Set once a new version has been downloaded. It is installed only when someone asks, never in use. */
export const installUpdate = signal<(() => void) | undefined>(undefined);

const CHECK_EVERY_MS = 60 * 60_000;

export function workOffline(): void {
  let asked = false;
  const update = registerSW({
    immediate: true,
    onNeedRefresh() {
      installUpdate.value = () => {
        asked = true;
        void update();
      };
    },
    // Workbox does not call this in a page that has been open since the first visit, so the listener
    // below does its work. Without it, Workbox would reload every tab.
    onNeedReload() {},
    onRegisteredSW(_, registration) {
      // A station tablet stays open for weeks. With no network the check fails, and the next one follows.
      setInterval(() => registration?.update().catch(() => undefined), CHECK_EVERY_MS);
    },
  });

  const workers = navigator.serviceWorker as ServiceWorkerContainer | undefined;
  let hadWorker = !!workers?.controller;
  workers?.addEventListener("controllerchange", () => {
    if (asked) location.reload();
    // Another tab's update must not reload this one, which may be running an incident.
    else if (hadWorker) installUpdate.value = () => location.reload();
    hadWorker = true;
  });
}
