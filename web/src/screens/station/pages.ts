import { isAdmin, isMember } from "../../device/access";
import { department } from "../../station/department";
import { laterSheet } from "../frame/later";
import type { Page } from "../frame/PageButtons";
import { trial } from "./trial";

export const SETUP: Page = {
  label: "Station setup",
  when: () => isAdmin.value,
  Sheet: laterSheet("SetupSheet"),
};

/** On the first screen only until it is done. */
export const FIRST_SETUP: Page = {
  ...SETUP,
  when: () => isAdmin.value && !(department.value?.people.length && department.value.channels.length),
};

/** In the drill that tries a draft of the guideline. */
export const TRIED_DRAFT: Page = {
  label: "Back to your draft",
  when: ({ board }) => isAdmin.value && trial.value && board.value?.id === trial.value.drill,
  Sheet: laterSheet("EndOfTrial"),
};

export const RIDING_LIST: Page = {
  label: "Riding list",
  when: () => isMember.value && department.value?.units.length,
  Sheet: laterSheet("RidingSheet"),
};

export const PRINT_TAGS: Page = {
  label: "Print tags",
  when: () => isMember.value && department.value?.people.length,
  Sheet: laterSheet("PrintTagsSheet"),
};

export const PRINT_GUIDELINE: Page = {
  label: "Print card and worksheet",
  when: () => isMember.value,
  Sheet: laterSheet("PrintGuidelineSheet"),
};

export const READINESS: Page = {
  label: "Readiness check",
  needsNoServer: true,
  Sheet: laterSheet("ReadinessSheet"),
};
