import type { Ask } from "../../app/server";
import { stored } from "../../device/stored";
import type { Schemas } from "../../incident/events";

/** Whether this device's user has turned alerts on. Without that, no push service is ever contacted. */
export const wantsAlerts = stored("alerts", false, (value) => typeof value === "boolean");

const BLOCKED =
  "Notifications are blocked for this app. Allow them in the device's settings, then try again.";

/** Why this browser cannot have alerts at all, with the remedy. */
export function obstacle(): string | undefined {
  if (!isSecureContext) return "Alerts need an HTTPS address. Ask whoever runs the server.";
  if ("PushManager" in window && "Notification" in window && navigator.serviceWorker) return undefined;
  return "This browser cannot get alerts. On an iPhone or iPad, install the app first: see This device.";
}

/** Call it straight from a tap: Safari asks for permission only then. */
export async function turnOn(ask: Ask): Promise<void> {
  if ((await Notification.requestPermission()) !== "granted") throw new Error(BLOCKED);
  await subscribe(ask);
  wantsAlerts.value = true;
}

export async function turnOff(ask: Ask): Promise<void> {
  await ask("DELETE", "/push");
  wantsAlerts.value = false;
  await (await (await pushManager()).getSubscription())?.unsubscribe();
}

/** A browser can drop or change its subscription, and a server can be restored or replaced. */
export async function renew(ask: Ask): Promise<void> {
  if (!wantsAlerts.value || obstacle()) return;
  if (Notification.permission === "granted") await subscribe(ask);
  else wantsAlerts.value = false;
}

async function subscribe(ask: Ask): Promise<void> {
  const { key, endpoint } = await ask<Schemas["PushStatus"]>("GET", "/push");
  if (!key) throw new Error("This server is set up to send no alerts. Ask whoever runs it.");
  const manager = await pushManager();
  const options = { userVisibleOnly: true, applicationServerKey: key };
  const subscription = await manager
    .subscribe(options)
    .catch(async (error: Error) => {
      // The browser holds a subscription under another server's key.
      if (error.name !== "InvalidStateError") throw error;
      await (await manager.getSubscription())?.unsubscribe();
      return manager.subscribe(options);
    })
    .catch((cause) => {
      throw new Error("This device cannot reach its push service. Connect to the internet, then try again.", {
        cause,
      });
    });
  if (subscription.endpoint !== endpoint) await ask("PUT", "/push", subscription.toJSON());
}

async function pushManager(): Promise<PushManager> {
  const registration = await navigator.serviceWorker.getRegistration();
  if (!registration?.active) throw new Error("The app is still installing. Try again in a moment.");
  return registration.pushManager;
}
