import type { Time } from "./clock";
import type { Contents, Store } from "./store";

/** Long enough that this tab's own link has usually brought whatever another tab stored. */
const REREAD_MS = 5000;

/** Reads the store again after a read has failed, or after another tab has written to it and may close. */
export class Rereader {
  private due_ms = Number.POSITIVE_INFINITY;

  constructor(
    private readonly store: Store,
    private readonly time: Time,
    private readonly loaded: (contents: Contents) => void,
  ) {}

  soon(): void {
    this.due_ms = Math.min(this.due_ms, this.time.elapsed_ms() + REREAD_MS);
  }

  follow(loading: Promise<Contents>): void {
    loading.then(this.loaded, () => this.soon());
  }

  tick(): void {
    if (this.time.elapsed_ms() < this.due_ms) return;
    this.due_ms = Number.POSITIVE_INFINITY;
    this.follow(this.store.load());
  }
}
