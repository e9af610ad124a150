import { hasServer } from "../../sync/site";
import { laterSheet } from "../frame/later";
import type { Page } from "../frame/PageButtons";

export const WORKING_ALONE: Page = {
  label: "Working alone",
  when: () => !hasServer,
  needsNoServer: true,
  Sheet: laterSheet("WorkingAloneSheet"),
};

export const UNITS_AND_NAMES: Page = {
  label: "Units and names",
  when: () => !hasServer,
  needsNoServer: true,
  Sheet: laterSheet("RememberedSheet"),
};
