// Loads the second script, src/second.ts, as soon as the first screen is up. By the time someone wants it, the
// signal may have gone, or an upgrade may have taken it off the server.

import { signal } from "@preact/signals";
import { checkForUpgrade, isOutdated } from "./upgrades";

const RETRY_MS = 3000;
/** Time enough for a very slow link. Without a limit, a request into a dead one would never be tried again. */
const TIMEOUT_MS = 60_000;

/** A try to load it has failed. */
export const secondScriptFailed = signal(false);

/** Tries until it succeeds, or until the server has only another version. `load` makes the `import()`. */
export async function loadSecondScript(load: () => Promise<void>): Promise<void> {
  try {
    await download();
    await load();
  } catch (error) {
    console.warn(error);
    secondScriptFailed.value = true;
    await checkForUpgrade();
    if (!isOutdated.value) setTimeout(() => loadSecondScript(load), RETRY_MS);
  }
}

/**
 * Puts its files, which the build lists in the page, into the browser's cache. Many browsers never repeat an
 * `import()` that has failed, so none is made until they are there.
 */
async function download(): Promise<void> {
  const files = document.querySelectorAll<HTMLMetaElement>("meta[name=second-script]");
  await Promise.all(
    [...files].map(async ({ content }) => {
      const response = await fetch(content, { signal: AbortSignal.timeout(TIMEOUT_MS) });
      // A Wi-Fi's sign-in page answers for any address.
      if (!response.ok || response.headers.get("Content-Type")?.startsWith("text/html"))
        throw new Error(`${content} is not on the server.`);
      await response.arrayBuffer();
    }),
  );
}
