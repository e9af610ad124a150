import type { Session } from "../../app/session";
import { department } from "../../station/department";
import { listenForScanner } from "../../station/keyboardScanner";
import { owner } from "../../station/owner";
import type { Page } from "../frame/PageButtons";

// The scanner loads on demand: it is not needed to call or run a Mayday.

export const SCAN_TAGS: Page = {
  label: "Scan tags",
  load: async () => (await import("./ScanSheet")).ScanSheet,
};

export function listenForTags(session: Session): void {
  listenForScanner(async (text) => (await import("./ScanSheet")).takeTypedCode(session, text));
}

export const OWNER: Page = {
  label: "Whose phone",
  when: () => department.value?.people.length,
  load: async () => (await import("./OwnerSheet")).OwnerSheet,
};

/** On the first screen only until it has been told. */
export const FIRST_OWNER: Page = { ...OWNER, when: () => department.value?.people.length && !owner.value };
