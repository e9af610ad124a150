import { eventsIn } from "../parts";
import type { Change, Contents, Part, Settings } from "../store";

/** One device's storage, which its tabs share. */
export class Disk {
  failing = false;
  /** The ids of all the events that were ever written to it, since it was last lost. */
  readonly everHeld = new Set<string>();
  private readonly parts = new Map<string, Part>();
  private settings: Settings = {};

  contents(): Contents {
    return { parts: [...this.parts.values()], settings: this.settings };
  }

  write({ put = [], remove = [], settings }: Change): void {
    for (const part of put) {
      this.parts.set(part.key, part);
      for (const event of eventsIn(part) ?? []) this.everHeld.add(event.id);
    }
    for (const key of remove) this.parts.delete(key);
    this.settings = { ...this.settings, ...settings };
  }

  holds(): Set<string> {
    return new Set([...this.parts.values()].flatMap((part) => eventsIn(part)?.map(({ id }) => id) ?? []));
  }

  /** The settings stay: the browser keeps a spare copy of them. */
  lose(): void {
    this.parts.clear();
    this.everHeld.clear();
  }
}
