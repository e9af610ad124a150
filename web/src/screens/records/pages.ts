import { isMember } from "../../device/access";
import { laterSheet } from "../frame/later";
import type { Page } from "../frame/PageButtons";

export const PAST_INCIDENTS: Page = {
  label: "Past incidents",
  needsNoServer: true,
  when: ({ boards }) => isMember.value || boards.value.length,
  Sheet: laterSheet("PastIncidents"),
};

export const RECORDS: Page = {
  label: "Record and replay",
  needsNoServer: true,
  when: ({ board }) => board.value,
  Sheet: laterSheet("OwnRecordsSheet"),
};
