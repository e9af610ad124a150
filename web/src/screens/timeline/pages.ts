import { laterSheet } from "../frame/later";
import type { Page } from "../frame/PageButtons";

export const TIMELINE: Page = {
  label: "Timeline",
  needsNoServer: true,
  Sheet: laterSheet("TimelineSheet"),
};
