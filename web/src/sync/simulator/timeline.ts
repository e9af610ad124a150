const START_MS = Date.UTC(2030, 0, 1);
/** More than the longest chain of `await`s in the replica. */
const MICROTASKS = 10;

/** Simulated time. Things happen in the order that they fall due, and take no time themselves. */
export class Timeline {
  now_ms = START_MS;
  /** The latest first. */
  private readonly due: { at_ms: number; happen: () => void }[] = [];
  private promised = true;

  after(delay_ms: number, happen: () => void): void {
    const at_ms = this.now_ms + delay_ms;
    let [low, high] = [0, this.due.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.due[middle]?.at_ms as number) > at_ms) low = middle + 1;
      else high = middle;
    }
    this.due.splice(low, 0, { at_ms, happen });
  }

  /** A promise whose consequences are played out before time moves on. */
  promise<T>(start: (resolve: (value: T) => void, reject: () => void) => void): Promise<T> {
    return new Promise((resolve, reject) => {
      const settling =
        <Value>(settle: (value: Value) => void) =>
        (value: Value) => {
          this.promised = true;
          settle(value);
        };
      start(settling(resolve), () => settling(reject)(new Error("A simulated failure.")));
    });
  }

  async pass(duration_ms: number): Promise<void> {
    const end_ms = this.now_ms + duration_ms;
    for (;;) {
      if (this.promised) for (let turn = 0; turn < MICROTASKS; turn++) await undefined;
      this.promised = false;
      const next = this.due.at(-1);
      if (!next || next.at_ms > end_ms) break;
      this.due.pop();
      this.now_ms = next.at_ms;
      next.happen();
    }
    this.now_ms = end_ms;
  }
}
