import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { now } from "../../app/session";
import { duration } from "../../incident/words";

/** Set within a replay: the moment on show. What is drawn under it must offer nothing that records. */
export const ReplayedTime = createContext<number | undefined>(undefined);

/** The time since a moment. Only this redraws when the clock ticks. */
export function Elapsed({ since_ms }: { since_ms: number }) {
  return <>{duration((useContext(ReplayedTime) ?? now()) - since_ms)}</>;
}

/** Rounds up, so that it reads 0:00 only when the time has come. */
export function Countdown({ until_ms }: { until_ms: number }) {
  return <>{duration(until_ms - now() + 999)}</>;
}

const HOURS_AND_MINUTES = new Intl.DateTimeFormat("en-US", {
  hour: "2-digit",
  minute: "2-digit",
  hourCycle: "h23",
});
const DAY = new Intl.DateTimeFormat("en-US", { month: "short", day: "numeric" });

/** "14:05", in this device's time zone. */
export function timeOfDay(time_ms: number): string {
  return format(HOURS_AND_MINUTES, time_ms);
}

export function dayAndTime(time_ms: number): string {
  return `${format(DAY, time_ms)}, ${timeOfDay(time_ms)}`;
}

/** A wild clock offset can put a time beyond what a date can hold. */
function format(style: Intl.DateTimeFormat, time_ms: number): string {
  const date = new Date(time_ms);
  return Number.isNaN(date.getTime()) ? "?" : style.format(date);
}
