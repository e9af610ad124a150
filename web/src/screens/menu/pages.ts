import * as access from "../access/pages";
import { CommandSheet } from "../command/CommandSheet";
import { DetailsSheet } from "../command/DetailsSheet";
import * as connection from "../connection/pages";
import * as drills from "../drills/pages";
import { HornSheet } from "../evacuation/HornSheet";
import { PocketCard } from "../guideline/PocketCard";
import { MaydayList } from "../mayday/MaydayList";
import * as records from "../records/pages";
import { ResourcesSheet } from "../resources/ResourcesSheet";
import { REVIEW } from "../review/pages";
import * as station from "../station/pages";
import { CrewList } from "../tags/CrewList";
import { TaskForceSheet } from "../task-force/TaskForceSheet";
import { TimelineSheet } from "../timeline/TimelineSheet";
import type { Page } from "./PageButtons";

/** Offered while an incident is open on this device: first what a Mayday needs, last what can wait. */
export const INCIDENT_PAGES: Page[] = [
  { label: "All Maydays", when: ({ board }) => board.value?.maydays.length, load: () => MaydayList },
  { label: "Task force", when: ({ board }) => board.value?.guideline.task_force, load: () => TaskForceSheet },
  { label: "Resources", load: () => ResourcesSheet },
  { label: "Air horn", load: () => HornSheet },
  { label: "Command and strategy", load: () => CommandSheet },
  // Command has them all on its board.
  { label: "All crews", when: ({ workspace }) => workspace.value.role !== "command", load: () => CrewList },
  access.INVITE_MUTUAL_AID,
  station.SCAN_TAGS,
  { label: "Incident details", load: () => DetailsSheet },
  { label: "Timeline", load: () => TimelineSheet },
  connection.SCENE,
  drills.DEBRIEF,
  records.RECORDS,
];

/** Offered at all times. */
export const DEVICE_PAGES: Page[] = [
  { label: "Guideline card", load: () => PocketCard },
  records.PAST_INCIDENTS,
  REVIEW,
  connection.CONNECTION,
  connection.HANDOVER,
  station.READINESS,
  access.JOIN,
  access.SCAN_INVITATION,
  access.THIS_DEVICE,
  access.ALERTS,
];

export const STATION_PAGES: Page[] = [
  station.RIDING_LIST,
  station.SETUP,
  station.PRINT_TAGS,
  drills.DRILLS,
  access.ADD_DEVICE,
  access.DEVICES,
  access.SERVER,
];

/** Offered on the first screen as well: few, and only what a newcomer needs. */
export const HOME_PAGES: Page[] = [
  access.JOIN,
  station.FIRST_SETUP,
  station.RIDING_LIST,
  station.READINESS,
  drills.DRILLS,
  access.ADD_DEVICE,
  access.NAME_DEVICE,
  REVIEW,
];
