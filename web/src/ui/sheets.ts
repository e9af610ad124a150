import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { catchPresses, listenForBack } from "../device/backButton";

/** The sheets that are open, the one on show last. */
export const sheets = signal<readonly VNode[]>([]);

export function openSheet(sheet: VNode): void {
  sheets.value = [...sheets.value, sheet];
  catchPresses(pressesToCatch());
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

/** More than a fumbling thumb makes in a row. Any tap renews them. */
const PRESSES_WHILE_STAYING = 5;
let staying = false;

/** While set, the back button does not leave the app even with no sheet to close: no alarm would sound. */
export function stayOnBack(stay: boolean): void {
  staying = stay;
  catchPresses(pressesToCatch());
}

function pressesToCatch(): number {
  return sheets.value.length + (staying ? PRESSES_WHILE_STAYING : 0);
}

/** The phone's back button closes a sheet, and does not leave the app. */
export function closeSheetsOnBack(): void {
  listenForBack(pressesToCatch, closeSheet);
  addEventListener("keydown", (event) => event.key === "Escape" && closeSheet());
}
