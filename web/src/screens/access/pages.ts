import { access, isAdmin, isMember } from "../../device/access";
import { laterSheet } from "../frame/later";
import type { Page } from "../frame/PageButtons";
import { isUnnamed } from "./deviceName";

const ThisDeviceSheet = laterSheet("ThisDeviceSheet");

export const JoinSheet = laterSheet("JoinSheet");

export const JOIN: Page = {
  label: "Join with a code",
  when: ({ linkState }) => ["unjoined", "revoked"].includes(linkState.value),
  Sheet: JoinSheet,
};

export const SCAN_INVITATION: Page = {
  label: "Scan an invitation",
  // Until a device has joined, it comes to this by way of "Join with a code".
  when: () => access.value,
  Sheet: laterSheet("ScanInvitationSheet"),
};

export const ADD_DEVICE: Page = {
  label: "Add a device",
  when: () => isMember.value,
  Sheet: laterSheet("AddDeviceSheet"),
};

export const INVITE_MUTUAL_AID: Page = {
  label: "Invite mutual aid",
  when: () => isMember.value,
  Sheet: laterSheet("MutualAidSheet"),
};

export const NAME_DEVICE: Page = {
  label: "Name and install",
  when: () => isMember.value && isUnnamed(access.value?.name ?? ""),
  Sheet: ThisDeviceSheet,
};

export const THIS_DEVICE: Page = { label: "This device", when: () => access.value, Sheet: ThisDeviceSheet };

export const ALERTS: Page = {
  label: "Alerts when locked",
  when: () => access.value,
  Sheet: laterSheet("AlertsSheet"),
};

export const DEVICES: Page = {
  label: "Devices",
  when: () => isAdmin.value,
  Sheet: laterSheet("DevicesSheet"),
};

export const SERVER: Page = {
  label: "Server",
  when: () => isAdmin.value && access.value?.hosts_server,
  Sheet: laterSheet("ServerSheet"),
};
