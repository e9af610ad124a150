import { isAdmin } from "../../device/access";
import { hasLayouts } from "../../dispatch/paging";
import { laterSheet } from "../frame/later";
import type { Page } from "../frame/PageButtons";

export const PASTE_PAGE: Page = {
  label: "Paste a page",
  when: () => hasLayouts.value,
  Sheet: laterSheet("PasteSheet"),
};

export const ADD_PAGE: Page = {
  label: "Add a page",
  when: ({ board }) =>
    hasLayouts.value && board.value?.drill === false && board.value.closed_ms === undefined,
  Sheet: laterSheet("AddPageSheet"),
};

export const DISPATCH_SETUP: Page = {
  label: "Dispatch pages",
  when: () => isAdmin.value,
  Sheet: laterSheet("PagingSheet"),
};
