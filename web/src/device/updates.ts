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
    // Another tab's update must not reload this one, which may be running an incident.
    onNeedReload() {
      if (asked) location.reload();
      else installUpdate.value = () => location.reload();
    },
    onRegisteredSW(_, registration) {
      // A station tablet stays open for weeks. With no network the check fails, and the next one follows.
      setInterval(() => registration?.update().catch(() => undefined), CHECK_EVERY_MS);
    },
  });
}
