import { signal } from "@preact/signals";
import { expect, test } from "vitest";
import { standInPage } from "./testing";

/** WebKit's rule: a page's first lock needs a tap, and its later ones do not. */
async function inWebKit(ownNavigator: object = {}) {
  const locks = new Set<{ release(): Promise<void> }>();
  const system = { allowed: false, savingBattery: false };
  async function request() {
    system.allowed ||= navigator.userActivation.isActive;
    if (!system.allowed || system.savingBattery) throw new DOMException("Denied", "NotAllowedError");
    const lock = {
      onrelease() {},
      async release() {
        if (locks.delete(lock)) lock.onrelease();
      },
    };
    locks.add(lock);
    return lock;
  }
  const page = standInPage({ wakeLock: { request }, ...ownNavigator });
  const { keepAwakeWhile, screenMayLock } = await import("./wakeLock");
  const needed = signal(true);
  keepAwakeWhile(needed);
  await page.pass(0);
  return { ...page, locks, system, needed, state: () => [locks.size, screenMayLock?.value] };
}

test("a relaunched iPad says that its screen may lock, until a tap gets it one lock", async () => {
  const ipad = await inWebKit();
  expect(ipad.state()).toEqual([0, "until a tap"]);

  await ipad.tap();
  await ipad.tap();
  expect(ipad.state()).toEqual([1, undefined]);
});

test("the lock comes back with the app, with no further tap", async () => {
  const ipad = await inWebKit();
  await ipad.tap();
  await ipad.become("hidden");
  expect(ipad.state()).toEqual([0, undefined]);

  await ipad.become("visible");
  expect(ipad.state()).toEqual([1, undefined]);
});

test("a lock that a battery saver takes away is missed, and asked for at each tap", async () => {
  const phone = await inWebKit();
  await phone.tap();
  phone.system.savingBattery = true;
  for (const lock of phone.locks) await lock.release();
  expect(phone.state()).toEqual([0, "until a tap"]);

  await phone.tap();
  expect(phone.state()).toEqual([0, "regardless"]);

  phone.system.savingBattery = false;
  await phone.tap();
  expect(phone.state()).toEqual([1, undefined]);
});

test("the tap that ends the need leaves no lock and no warning", async () => {
  const phone = await inWebKit();
  await phone.tap(() => (phone.needed.value = false));
  await phone.tap();

  expect(phone.state()).toEqual([0, undefined]);
});

test("a browser with no wake lock does not ask for a tap", async () => {
  expect((await inWebKit({ wakeLock: undefined })).state()).toEqual([0, "regardless"]);
});

test.each([
  ["(iPhone; CPU iPhone OS 17_6 like Mac OS X)", true, "regardless"],
  ["(Macintosh; Intel Mac OS X 10_15_7) Version/18.3", true, "regardless"],
  ["(Macintosh; Intel Mac OS X 10_15_7) Version/18.3", false, undefined],
  ["(Macintosh; Intel Mac OS X 10_15_7) Version/26.0", true, undefined],
  ["(iPhone; CPU iPhone OS 18_4 like Mac OS X)", true, undefined],
])("with a lock, %s, installed: %s, may lock: %s", async (userAgent, standalone, mayLock) => {
  const device = await inWebKit({ userAgent, standalone, maxTouchPoints: 5 });
  await device.tap();

  expect(device.state()).toEqual([1, mayLock]);
});
