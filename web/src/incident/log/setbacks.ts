import type { Board } from "../board";
import { duration } from "../words";
import { NOTABLE_STEP_MS } from "./clockWatch";
import type { Read } from "./fact";

type Report = Read<"clock.moved">;

/** Two tabs of one device report one setback within this time. */
const SAME_REPORT_MS = 60_000;
const NOTICE_MS = 10 * 60_000;

/** The times that a clock was set back. Each device reports a setback for itself, and it counts once. */
export class Setbacks {
  private readonly all: Report[][];

  constructor(ordered: readonly Read[]) {
    const alike: Report[][] = [];
    for (const report of ordered) {
      if (report.type !== "clock.moved" || report.data.moves === "none") continue;
      const same = alike.findLast((reports) => reports.every((other) => isSameSetback(other, report)));
      if (same) same.push(report);
      else alike.push([report]);
    }
    this.all = withLateReports(alike);
  }

  /** When an event was written, by the clock as it now stands. */
  writtenMs(event: Read): number {
    let { written_ms } = event;
    for (const reports of this.all) {
      // Only the first report moves other devices' events: by a later one, they may
      // have been using the new clock.
      const first = ofServer(reports);
      const covering = reports.find(
        (report) =>
          event.clock < report.clock &&
          written_ms >= (report === first ? earliestSince(reports) : (report.data.since_ms ?? -Infinity)) &&
          (report === first || report.device === event.device),
      );
      written_ms -= covering?.data.back_ms ?? 0;
    }
    return written_ms;
  }
}

function ofServer(reports: readonly Report[]): Report | undefined {
  return reports.find(({ data }) => data.moves === "all");
}

/** When the server's clock began to run fast. A device that had no signal noticed late, so take the earliest. */
function earliestSince(reports: readonly Report[]): number {
  if (ofServer(reports)?.data.since_ms === undefined) return -Infinity;
  return Math.min(...reports.flatMap(({ data }) => (data.moves === "all" ? (data.since_ms ?? []) : [])));
}

/**
 * A device that had no signal reports all of the server's steps as one, of another size. If the setbacks that it
 * missed account for that much, it is a late report of them, and others' times have moved already.
 */
function withLateReports(alike: readonly Report[][]): Report[][] {
  const setbacks: Report[][] = [];
  for (const reports of alike) {
    const earlier = setbacks.filter(ofServer);
    const devices = new Set(reports.map(({ device }) => device));
    const lastSeen = earlier.findLastIndex((each) => each.some(({ device }) => devices.has(device)));
    const missed = earlier.slice(lastSeen + 1);
    const missed_ms = missed.reduce((sum, each) => sum + (ofServer(each)?.data.back_ms ?? 0), 0);
    const isLate = (ofServer(reports)?.data.back_ms ?? Infinity) < missed_ms + NOTABLE_STEP_MS;
    const last = missed.at(-1);
    if (last && isLate) last.push(...reports);
    else setbacks.push(reports);
  }
  return setbacks;
}

/**
 * Whether two reports are of one setback. Equal size is not enough: a device's second report is a new
 * setback, and so is one of the server's clock that follows one of a device's own.
 */
function isSameSetback(earlier: Report, later: Report): boolean {
  const mayBeNew =
    earlier.device === later.device || (earlier.data.moves === "own" && later.data.moves === "all");
  const apart_ms = Math.max(
    Math.abs(earlier.written_ms - later.written_ms),
    earlier.device === later.device ? Math.abs((earlier.data.since_ms ?? 0) - (later.data.since_ms ?? 0)) : 0,
  );
  const isNew = mayBeNew && apart_ms > SAME_REPORT_MS;
  return !isNew && Math.abs(earlier.data.back_ms - later.data.back_ms) < NOTABLE_STEP_MS;
}

/** What a screen says for a while after a clock has moved. */
export function clockNotice({ clockMoves }: Board, now_ms: number): string | undefined {
  const move = clockMoves.at(-1);
  if (!move || Math.abs(now_ms - move.time_ms) > NOTICE_MS) return undefined;
  return `The clock moved back ${duration(move.data.back_ms)}. Timers have kept running. Check air by radio.`;
}
