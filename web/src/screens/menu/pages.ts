import type { Board } from "../../incident/board";
import type { Role } from "../../incident/events";
import * as access from "../access/pages";
import * as connection from "../connection/pages";
import { CommandSheet } from "../details/CommandSheet";
import { DETAILS } from "../details/pages";
import * as drills from "../drills/pages";
import { HornSheet } from "../evacuation/HornSheet";
import { laterSheet } from "../frame/later";
import type { Page } from "../frame/PageButtons";
import * as keeping from "../keeping/pages";
import { MaydayList } from "../mayday/MaydayList";
import * as oneTablet from "../one-tablet/pages";
import * as paging from "../paging/pages";
import { SEAT_OR_RADIO } from "../radios/FindSheet";
import * as records from "../records/pages";
import { ResourcesSheet } from "../resources/ResourcesSheet";
import { REVIEW } from "../review/pages";
import * as station from "../station/pages";
import { CrewList } from "../tags/CrewList";
import { FIRST_OWNER, OWNER, SCAN_TAGS } from "../tags/pages";
import { TaskForceSheet } from "../task-force/TaskForceSheet";
import { TIMELINE } from "../timeline/pages";

const MAYDAYS: Page = {
  label: "All Maydays",
  needsNoServer: true,
  when: ({ board }) => board.value?.maydays.length,
  Sheet: MaydayList,
};
const TASK_FORCE: Page = {
  label: "Task force",
  needsNoServer: true,
  when: ({ board }) => board.value?.guideline.task_force,
  Sheet: TaskForceSheet,
};
const RESOURCES: Page = { label: "Resources", needsNoServer: true, Sheet: ResourcesSheet };
const AIR_HORN: Page = { label: "Air horn", needsNoServer: true, Sheet: HornSheet };
const COMMAND: Page = { label: "Command and strategy", needsNoServer: true, Sheet: CommandSheet };
// Command has them all on its board.
const CREWS: Page = {
  label: "All crews",
  needsNoServer: true,
  when: ({ workspace }) => workspace.value.role !== "command",
  Sheet: CrewList,
};
const GUIDELINE: Page = {
  label: "Guideline card",
  needsNoServer: true,
  Sheet: laterSheet("PocketCard"),
};

const WITH_A_CREW = [MAYDAYS, TASK_FORCE, CREWS, COMMAND, TIMELINE, GUIDELINE];
const BY_ROLE: Record<Role, Page[]> = {
  command: [MAYDAYS, TASK_FORCE, RESOURCES, COMMAND, DETAILS, TIMELINE],
  crew: WITH_A_CREW,
  rit: WITH_A_CREW,
  dispatch: [MAYDAYS, TASK_FORCE, CREWS, RESOURCES, DETAILS, TIMELINE],
};

/** The few pages on the Menu itself. Each of an incident's is in `INCIDENT_PAGES` as well. */
export function pagesAtHand(board: Board | undefined, role: Role | undefined): Page[] {
  if (!board)
    return [access.JOIN, GUIDELINE, records.PAST_INCIDENTS, connection.CONNECTION, oneTablet.WORKING_ALONE];
  if (board.closed_ms !== undefined)
    return [station.TRIED_DRAFT, drills.DEBRIEF, records.RECORDS, MAYDAYS, DETAILS, TIMELINE, access.JOIN];
  return [...BY_ROLE[role ?? "crew"], station.TRIED_DRAFT, drills.DEBRIEF, access.JOIN];
}

/** First what a Mayday needs, last what can wait. */
export const INCIDENT_PAGES: Page[] = [
  MAYDAYS,
  TASK_FORCE,
  RESOURCES,
  AIR_HORN,
  COMMAND,
  CREWS,
  SEAT_OR_RADIO,
  access.INVITE_MUTUAL_AID,
  SCAN_TAGS,
  paging.ADD_PAGE,
  DETAILS,
  TIMELINE,
  GUIDELINE,
  connection.SCENE,
  station.TRIED_DRAFT,
  drills.DEBRIEF,
  records.RECORDS,
];

export const DEVICE_PAGES: Page[] = [
  connection.CONNECTION,
  oneTablet.WORKING_ALONE,
  connection.HANDOVER,
  station.READINESS,
  access.JOIN,
  access.SCAN_INVITATION,
  access.THIS_DEVICE,
  OWNER,
  access.ALERTS,
];

export const STATION_PAGES: Page[] = [
  oneTablet.UNITS_AND_NAMES,
  station.RIDING_LIST,
  records.PAST_INCIDENTS,
  REVIEW,
  drills.DRILLS,
  station.SETUP,
  paging.DISPATCH_SETUP,
  station.PRINT_TAGS,
  station.PRINT_GUIDELINE,
  access.ADD_DEVICE,
  access.DEVICES,
  keeping.STATUS,
  keeping.EXPORT_AND_DELETE,
  access.SERVER,
];

/** Offered on the first screen as well: few, and only what a newcomer needs. */
export const HOME_PAGES: Page[] = [
  oneTablet.WORKING_ALONE,
  access.JOIN,
  station.FIRST_SETUP,
  paging.PASTE_PAGE,
  station.RIDING_LIST,
  station.READINESS,
  drills.DRILLS,
  access.ADD_DEVICE,
  access.NAME_DEVICE,
  FIRST_OWNER,
];
