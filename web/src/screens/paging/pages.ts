import { isAdmin } from "../../device/access";
import { hasLayouts } from "../../dispatch/paging";
import type { Page } from "../frame/PageButtons";
import { AddPageSheet, PasteSheet } from "./PasteSheet";

export const PASTE_PAGE: Page = {
  label: "Paste a page",
  when: () => hasLayouts.value,
  load: () => PasteSheet,
};

export const ADD_PAGE: Page = {
  label: "Add a page",
  when: ({ board }) =>
    hasLayouts.value && board.value?.drill === false && board.value.closed_ms === undefined,
  load: () => AddPageSheet,
};

export const DISPATCH_SETUP: Page = {
  label: "Dispatch pages",
  when: () => isAdmin.value,
  load: async () => (await import("./PagingSheet")).PagingSheet,
};
