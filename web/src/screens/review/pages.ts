import { isMember } from "../../device/access";
import { laterSheet } from "../frame/later";
import type { Page } from "../frame/PageButtons";

export const REVIEW: Page = {
  label: "Review old incidents",
  needsNoServer: true,
  when: ({ boards }) => isMember.value || boards.value.length,
  Sheet: laterSheet("ReviewSheet"),
};
