import { access, isAdmin, isMember } from "../../device/access";
import type { Page } from "../frame/PageButtons";
import { isUnnamed } from "./deviceName";
import { JoinSheet } from "./JoinSheet";

export { SCAN_INVITATION } from "./JoinSheet";

const thisDevice = async () => (await import("./ThisDeviceSheet")).ThisDeviceSheet;

export const JOIN: Page = {
  label: "Join with a code",
  when: ({ linkState }) => ["unjoined", "revoked"].includes(linkState.value),
  load: () => JoinSheet,
};

export const ADD_DEVICE: Page = {
  label: "Add a device",
  when: () => isMember.value,
  load: async () => (await import("./AddDeviceSheet")).AddDeviceSheet,
};

export const INVITE_MUTUAL_AID: Page = {
  label: "Invite mutual aid",
  when: () => isMember.value,
  load: async () => (await import("./MutualAidSheet")).MutualAidSheet,
};

export const NAME_DEVICE: Page = {
  label: "Name and install",
  when: () => isMember.value && isUnnamed(access.value?.name ?? ""),
  load: thisDevice,
};

export const THIS_DEVICE: Page = { label: "This device", when: () => access.value, load: thisDevice };

export const ALERTS: Page = {
  label: "Alerts when locked",
  when: () => access.value,
  load: async () => (await import("./AlertsSheet")).AlertsSheet,
};

export const DEVICES: Page = {
  label: "Devices",
  when: () => isAdmin.value,
  load: async () => (await import("./DevicesSheet")).DevicesSheet,
};

export const SERVER: Page = {
  label: "Server",
  when: () => isAdmin.value && access.value?.hosts_server,
  load: async () => (await import("./ServerSheet")).ServerSheet,
};
