import type { LoggedEvent } from "../incident/events";

/** Where a page lies in the server's log: between two of its hashes, ending at `head`. */
export interface Span {
  from: string;
  to: string;
  head: number;
}

/**
 * What a device stores: a page of the server's log, or one event that is not yet on such a page.
 * No cursor is stored. It is found by following the pages' hashes, so it cannot run ahead of them.
 */
export interface Part {
  key: string;
  incident: string;
  /** A JSON array: text loads much faster than cloned objects. */
  events: string;
  span?: Span;
  rejected?: string;
}

export interface Settings {
  device?: string;
  token?: string;
  offset_ms?: number;
  heard_ms?: number;
}

/**
 * One transaction. A change that removes an event puts it into another part, so changes may fail,
 * repeat or come from two tabs in any order, and no event is lost.
 */
export interface Change {
  put?: Part[];
  remove?: string[];
  settings?: Settings;
}

/** What one tab tells the others on its device. With no content: it has written to the store. */
export interface TabNews {
  incident?: string;
  events?: readonly LoggedEvent[];
  token?: string;
}

export interface Contents {
  parts: Part[];
  settings: Settings;
}

export interface Store {
  load(): Promise<Contents>;
  /** Resolves once the change is on disk. */
  write(change: Change): Promise<void>;
  tellTabs(news: TabNews): void;
}
