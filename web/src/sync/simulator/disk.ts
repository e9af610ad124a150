import type { Change, Contents, Settings, StoredRecord } from "../store";
import { eventsIn } from "../storedRecords";

/** One device's storage, which its tabs share. */
export class Disk {
  failing = false;
  /** The ids of all the events that were ever written to it, since it was last lost. */
  readonly everHeld = new Set<string>();
  private readonly records = new Map<string, StoredRecord>();
  private settings: Settings = {};

  contents(): Contents {
    return { records: [...this.records.values()], settings: this.settings };
  }

  write({ put = [], remove = [], settings }: Change): void {
    for (const record of put) {
      this.records.set(record.key, record);
      for (const event of eventsIn(record) ?? []) this.everHeld.add(event.id);
    }
    for (const key of remove) this.records.delete(key);
    this.settings = { ...this.settings, ...settings };
  }

  holds(): Set<string> {
    return new Set(
      [...this.records.values()].flatMap((record) => eventsIn(record)?.map(({ id }) => id) ?? []),
    );
  }

  /** The settings stay: the browser keeps a backup of them. */
  lose(): void {
    this.records.clear();
    this.everHeld.clear();
  }
}
