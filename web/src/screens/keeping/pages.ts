import { isAdmin } from "../../device/access";
import { laterSheet } from "../frame/later";
import type { Page } from "../frame/PageButtons";

export const STATUS: Page = {
  label: "Server status",
  when: () => isAdmin.value,
  Sheet: laterSheet("StatusSheet"),
};

export const EXPORT_AND_DELETE: Page = {
  label: "Export and delete",
  when: () => isAdmin.value,
  Sheet: laterSheet("KeepingSheet"),
};
