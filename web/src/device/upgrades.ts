// Plain HTTP has no service worker to fetch a new version, so the page looks for itself. Otherwise a page
// that is left open would run the old version for good.

import { effect, type ReadonlySignal, signal } from "@preact/signals";

/** The server has another version of the app than this page runs. */
export const isOutdated = signal(false);

const CHECK_EVERY_MS = 5 * 60_000;
/** Wait this long after connecting, so that unsent events go first. */
const AFTER_CONNECTING_MS = 2000;
const TIMEOUT_MS = 10_000;

/** These files are named for their content, and for that of every file that they load. */
function versionOf(page: Document): string {
  const files = page.head.querySelectorAll("script[src*='assets/index-'], link[href*='assets/index-']");
  return [...files].map((file) => file.getAttribute("src") ?? file.getAttribute("href")).join();
}

/** Resolves to whether the server answered with the app, and not some Wi-Fi's sign-in page. */
export async function checkForUpgrade(): Promise<boolean> {
  try {
    // With a worker, the page and its scripts stay together until someone installs the new version.
    if (await navigator.serviceWorker?.getRegistration()) return false;
    const response = await fetch("./", { cache: "no-store", signal: AbortSignal.timeout(TIMEOUT_MS) });
    const served = versionOf(new DOMParser().parseFromString(await response.text(), "text/html"));
    if (served) isOutdated.value = served !== versionOf(document);
    return !!served;
  } catch {
    return false;
  }
}

/** An upgrade restarts the server, so a link that comes back is the usual sign of one. */
export function watchForUpgrades(isLive: ReadonlySignal<boolean>): void {
  setInterval(checkForUpgrade, CHECK_EVERY_MS);
  document.addEventListener("visibilitychange", () => document.hidden || checkForUpgrade());
  effect(() => {
    const timer = isLive.value ? setTimeout(checkForUpgrade, AFTER_CONNECTING_MS) : undefined;
    return () => clearTimeout(timer);
  });
}
