import type { Session } from "../../app/session";
import { department } from "../../station/department";
import { listenForScanner } from "../../station/keyboardScanner";
import { owner } from "../../station/owner";
import { sheets } from "../../ui/sheets";
import { laterSheet, whenLoaded } from "../frame/later";
import { openPage, type Page } from "../frame/PageButtons";

export const SCAN_TAGS: Page = {
  label: "Scan tags",
  Sheet: laterSheet("ScanSheet"),
};

/** A keyboard-style scanner works from any screen, and its sheet shows what it did. */
export function listenForTags(session: Session): void {
  const isOnShow = () => sheets.value.at(-1)?.type === SCAN_TAGS.Sheet;
  listenForScanner((text) => {
    const opens = !isOnShow();
    if (opens) openPage(SCAN_TAGS);
    // Whoever was told that it had not loaded, and closed it, has checked the person in some other way.
    whenLoaded(({ takeTypedCode }) => isOnShow() && takeTypedCode(session, text, opens));
  });
}

export const OWNER: Page = {
  label: "Whose phone",
  when: () => department.value?.people.length,
  Sheet: laterSheet("OwnerSheet"),
};

/** On the first screen only until it has been told. */
export const FIRST_OWNER: Page = { ...OWNER, when: () => department.value?.people.length && !owner.value };
