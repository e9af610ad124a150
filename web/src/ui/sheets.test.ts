import { h } from "preact";
import { expect, test, vi } from "vitest";
import { standInPage } from "../device/testing";

/**
 * Chrome's rule: an entry added with no tap since the last Back makes the button skip all of the page's
 * entries, until the next tap. See docs/history_manipulation_intervention.md in Chromium's source.
 */
async function inChrome() {
  const page = standInPage();
  const tab = { states: [null] as unknown[], tapped: false, skipped: false, left: false };
  const go = (steps: number) => {
    tab.states.length += steps;
    tab.tapped = false;
    page.fire("popstate");
  };
  vi.stubGlobal("history", {
    get state() {
      return tab.states.at(-1);
    },
    pushState(state: unknown) {
      tab.skipped ||= !tab.tapped;
      tab.states.push(state);
    },
    go,
  });
  const ui = await import("./sheets");
  ui.closeSheetsOnBack();
  return {
    ...ui,
    tab,
    fire: page.fire,
    open: () => ui.openSheet(h("div", {})),
    tap(handler?: () => void) {
      Object.assign(tab, { tapped: true, skipped: false });
      return page.tap(handler);
    },
    back(times = 1) {
      for (let press = 0; press < times; press++) {
        if (tab.skipped || tab.states.length === 1) tab.left = true;
        else go(-1);
      }
    },
  };
}

test("each Back closes one sheet, and only then leaves the app", async () => {
  const phone = await inChrome();
  await phone.tap(phone.open);
  await phone.tap(phone.open);

  phone.back(2);
  expect([phone.sheets.value.length, phone.tab.left]).toEqual([0, false]);
  phone.back();
  expect(phone.tab.left).toBe(true);
});

test("at an incident, five Backs in a row stay in the app, and five more after any tap", async () => {
  const phone = await inChrome();
  await phone.tap(() => phone.stayOnBack(true));
  phone.back(5);
  await phone.tap();
  phone.back(5);

  expect(phone.tab.left).toBe(false);
});

test("what happens with no tap adds no entry, which would spoil those that are there", async () => {
  const phone = await inChrome();
  phone.stayOnBack(true);
  expect(phone.tab.states).toHaveLength(1);

  await phone.tap();
  phone.back();
  // The tap before a Back still counts as recent, but no longer for history.
  Object.assign(navigator.userActivation, { isActive: true });
  phone.open();
  phone.fire("keydown", { key: "Escape" });
  phone.fire("keydown", { key: "ArrowLeft", altKey: true });
  phone.back();
  expect(phone.tab.left).toBe(false);
});

test("after the incident, its spare entries cost one Back and not five", async () => {
  const phone = await inChrome();
  await phone.tap(() => phone.stayOnBack(true));
  await phone.tap(() => phone.stayOnBack(false));

  phone.back(2);
  expect(phone.tab.left).toBe(true);
});
