import { laterSheet } from "../frame/later";
import type { Page } from "../frame/PageButtons";

export const DETAILS: Page = {
  label: "Incident details",
  needsNoServer: true,
  Sheet: laterSheet("DetailsSheet"),
};
