import { signal } from "@preact/signals";
import type { Time } from "./clock";
import type { Change, Store } from "./store";

const RETRY_MS = 2000;

interface Job {
  change: Change;
  told?: (saved: boolean) => void;
}

/** Writes changes to the store, and keeps trying those that fail. */
export class Saver {
  readonly failing = signal(false);
  private failed: Job[] = [];
  private retrying = false;
  private retry_ms = 0;

  constructor(
    private readonly store: Store,
    private readonly time: Time,
  ) {}

  save(change: Change, told?: Job["told"]): void {
    if (change.put?.length || change.remove?.length || change.settings) void this.attempt({ change, told });
  }

  /** The store has answered a read. */
  recovered(): void {
    this.failing.value = this.failed.length > 0 || this.retrying;
  }

  tick(): void {
    if (this.failed.length && !this.retrying && this.time.elapsed_ms() >= this.retry_ms) void this.retry();
  }

  private async retry(): Promise<void> {
    this.retrying = true;
    // What nobody else holds goes first. A change that fails again goes to the back, and blocks no other.
    const job = this.failed.find((job) => job.told) ?? (this.failed[0] as Job);
    this.failed.splice(this.failed.indexOf(job), 1);
    const saved = await this.attempt(job);
    this.retrying = false;
    if (saved) this.tick();
    else this.retry_ms = this.time.elapsed_ms() + RETRY_MS;
  }

  private async attempt(job: Job): Promise<boolean> {
    const saved = await this.store.write(job.change).then(
      () => true,
      () => false,
    );
    // A setting is not tried again, since that could overwrite a newer value.
    if (!saved && !job.change.settings) this.failed.push(job);
    this.failing.value = !saved || this.failed.length > 0;
    job.told?.(saved);
    if (saved && job.change.put?.length) this.store.tellTabs({});
    return saved;
  }
}
