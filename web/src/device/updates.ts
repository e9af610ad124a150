import { signal } from "@preact/signals";

/** Set once a new version has been downloaded. It is installed only when someone asks, never in use. */
export const installUpdate = signal<(() => void) | undefined>(undefined);

const CHECK_EVERY_MS = 60 * 60_000;

export function workOffline(): void {
  // Plain HTTP has none.
  const workers = navigator.serviceWorker as ServiceWorkerContainer | undefined;
  if (!workers) return;
  const script = new URL("sw.js", location.href).href;
  let asked = false;

  function watch(registration: ServiceWorkerRegistration): void {
    function offerWhatWaits() {
      // The first version does not wait for anyone to ask.
      if (!registration.active || !registration.waiting) return;
      installUpdate.value = () => {
        asked = true;
        registration.waiting?.postMessage({ type: "SKIP_WAITING" });
      };
    }
    const followDownload = () => registration.installing?.addEventListener("statechange", offerWhatWaits);
    registration.addEventListener("updatefound", followDownload);
    followDownload();
    offerWhatWaits();
    // A station tablet stays open for weeks. With no network the check fails, and the next one follows.
    setInterval(() => registration.update().catch(() => undefined), CHECK_EVERY_MS);
  }
  // If the browser refuses, the app still works while it is open, and the readiness check says so.
  workers.register(script).then(watch).catch(console.warn);

  // On a shared web host, the first visit may be under the worker of the site around it.
  let hadWorker = workers.controller?.scriptURL === script;
  workers.addEventListener("controllerchange", () => {
    if (asked) location.reload();
    // Another tab's update must not reload this one, which may be running an incident.
    else if (hadWorker) installUpdate.value = () => location.reload();
    hadWorker = true;
  });
}
