import { signal } from "@preact/signals";
import type { VNode } from "preact";

/** The sheets that are open, the one on show last. */
export const sheets = signal<readonly VNode[]>([]);

export function openSheet(sheet: VNode): void {
  sheets.value = [...sheets.value, sheet];
  catchBackButton();
}

export function replaceSheet(sheet: VNode): void {
  closeSheet();
  openSheet(sheet);
}

export function closeSheet(): void {
  sheets.value = sheets.value.slice(0, -1);
}

export function closeAllSheets(): void {
  sheets.value = [];
}

let staying = false;

/** While set, the back button does not leave the app even with no sheet to close: no alarm would sound. */
export function stayOnBack(stay: boolean): void {
  staying = stay;
  catchBackButton();
}

/** The phone's back button closes a sheet, and does not leave the app. */
function catchBackButton(): void {
  if ((staying || sheets.value.length > 0) && history.state !== "caught") history.pushState("caught", "");
}

export function closeSheetsOnBack(): void {
  addEventListener("popstate", () => {
    closeSheet();
    catchBackButton();
  });
  addEventListener("keydown", (event) => event.key === "Escape" && closeSheet());
}
