import type { Page } from "../incident/pages/offers";
import { stampOf } from "./looks";
import type { ReadPage } from "./page";
import { asPage, layouts } from "./paging";
import { read } from "./read";
import { plain } from "./text";

/** By the layouts that are on this device. */
export function readPasted(pasted: string, now_ms: number): { read: ReadPage; page: Page } | undefined {
  const text = plain(pasted);
  const reading = read(text, layouts.value);
  if (!reading) return undefined;
  const found = { ...reading, stamp: stampOf(text), received_ms: now_ms };
  const page = asPage(found);
  return page && { read: found, page };
}
