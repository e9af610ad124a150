import type { Session } from "../../app/session";
import { listenForScanner } from "../../station/keyboardScanner";
import type { Page } from "../frame/PageButtons";

// The scanner loads on demand: it is not needed to call or run a Mayday.

export const SCAN_TAGS: Page = {
  label: "Scan tags",
  load: async () => (await import("./ScanSheet")).ScanSheet,
};

export function listenForTags(session: Session): void {
  listenForScanner(async (text) => (await import("./ScanSheet")).takeTypedCode(session, text));
}
