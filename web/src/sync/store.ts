import type { LoggedEvent } from "../incident/events";
import type { Department, Grant } from "./contract";

/**
 * Version 2 adds whose each incident is, and where the device belongs. The database's own version is still 1:
 * raising it would take the store away from an older tab that is running an incident.
 */
export const STORE_VERSION = 2;

/** Where a page lies in the server's log: between two of its hashes, ending at `head`. */
export interface Span {
  from: string;
  to: string;
  head: number;
}

/**
 * What a device stores: a page of the server's log, one event that is not yet on such a page, or a log's owner.
 * No cursor is stored. It is found by following the pages' hashes, so it cannot run ahead of them.
 */
export interface StoredRecord {
  key: string;
  incident: string;
  /** A JSON array: text loads much faster than cloned objects. */
  events: string;
  span?: Span;
  rejected?: string;
  owner?: Department;
}

/** Where a device belongs, and where it is a guest. */
export interface Place {
  own?: Department;
  visit?: Grant;
}

export interface Settings {
  /** Absent in version 1. */
  version?: number;
  device?: string;
  token?: string;
  place?: Place;
  offset_ms?: number;
  heard_ms?: number;
}

/**
 * One transaction. A change that removes an event puts it into another record, so changes may fail,
 * repeat or come from two tabs in any order, and no event is lost.
 */
export interface Change {
  put?: StoredRecord[];
  remove?: string[];
  settings?: Settings;
}

/** What one tab tells the others on its device. With no content: it has written to the store. */
export interface TabNews {
  incident?: string;
  events?: readonly LoggedEvent[];
  token?: string;
  grant?: Grant;
  refounded?: boolean;
}

export interface Contents {
  records: StoredRecord[];
  settings: Settings;
}

export interface Store {
  load(): Promise<Contents>;
  /** Resolves once the change is on disk. */
  write(change: Change): Promise<void>;
  tellTabs(news: TabNews): void;
}
