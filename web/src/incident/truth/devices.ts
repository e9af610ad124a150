import type { Board } from "../board";
import { Boards } from "../boards";
import { getOrAdd } from "../collections";
import type { LoggedEvent, Role } from "../events";
import type { ClockWatch } from "../log/clockWatch";
import { Hearsay, type Tap } from "./claims";
import type { Company } from "./world";

/** A copy of the logs, with the boards that it gives and the taps that are in it. */
export class Copy {
  private folded: Boards | undefined;
  private readonly heard = new Map<Board, Hearsay>();

  constructor(
    readonly logs = new Map<string, LoggedEvent[]>(),
    public taps: ReadonlySet<Tap> = new Set(),
  ) {}

  get boards(): Boards {
    this.folded ??= new Boards({
      incidents: () => [...this.logs.keys()],
      events: (id) => this.logs.get(id) ?? [],
    });
    return this.folded;
  }

  /** Each board, also one that is closed. */
  get all(): Board[] {
    while (this.boards.wakeNext());
    return this.boards.all;
  }

  hearsay(board: Board): Hearsay {
    return getOrAdd(this.heard, board, () => new Hearsay(this.taps, board.incidents));
  }

  add(tap: Tap, events: readonly LoggedEvent[]): void {
    getOrAdd(this.logs, tap.incident, () => []).push(...events);
    this.taps = new Set(this.taps).add(tap);
    this.heard.clear();
    this.folded?.update(tap.incident, events);
  }

  fork(): Copy {
    return new Copy(new Map([...this.logs].map(([id, log]) => [id, [...log]])), this.taps);
  }
}

export interface Device {
  id: string;
  name: string;
  role: Role;
  /** Whose officer carries it. */
  company?: Company;
  /** It is still on the first release of the app. */
  released: boolean;
  incident: string;
  /** While it has signal this is the server's own: the same events give the same board, so one fold serves all. */
  copy: Copy;
  outbox: { tap: Tap; events: LoggedEvent[] }[];
  /** How far its own clock is ahead, and the correction that it has learned from the server. */
  skew_ms: number;
  offset_ms: number;
  /** What its watch on the clock remembers, and the true time of the last look. */
  watch?: ClockWatch;
  looked_ms?: number;
}
