import type { LoggedEvent } from "../incident/events";
import type { Department } from "./contract";
import type { Span, StoredRecord } from "./store";

export interface Page extends Span {
  events: LoggedEvent[];
}

export const pageKey = (incident: string, { from, to }: Span) => `${incident} page ${from} ${to}`;
export const unconfirmedKey = (incident: string, id: string) => `${incident} event ${id}`;
export const displacedKey = (incident: string, id: string) => `${incident} displaced ${id}`;

export function pageRecord(incident: string, { events, ...span }: Page): StoredRecord {
  return { key: pageKey(incident, span), incident, events: JSON.stringify(events), span };
}

export function unconfirmedRecord(incident: string, event: LoggedEvent, rejected?: string): StoredRecord {
  const record = { key: unconfirmedKey(incident, event.id), incident, events: JSON.stringify([event]) };
  return rejected === undefined ? record : { ...record, rejected };
}

export function ownerRecord(incident: string, owner: Department): StoredRecord {
  return { key: `${incident} owner`, incident, events: "[]", owner };
}

/** A record that the disk has damaged holds nothing that can be read, and is left where it is. */
export function eventsIn(record: StoredRecord): LoggedEvent[] | undefined {
  try {
    const events: LoggedEvent[] = JSON.parse(record.events);
    return events.every((event) => typeof event.id === "string") ? events : undefined;
  } catch {
    return undefined;
  }
}

/** The pages that lead furthest from the start of the log. Two tabs or a restored server leave others. */
export function longestChain(pages: Page[]): Page[] {
  const endingAt = new Map<string, Page>();
  let last: Page | undefined;
  for (const page of pages.toSorted((a, b) => a.head - b.head)) {
    if (endingAt.has(page.to) || (page.from !== "" && !endingAt.has(page.from))) continue;
    endingAt.set(page.to, page);
    last = page;
  }
  const chain: Page[] = [];
  for (let page = last; page; page = page.from ? endingAt.get(page.from) : undefined) chain.push(page);
  return chain.reverse();
}
