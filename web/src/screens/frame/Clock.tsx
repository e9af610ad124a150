import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { useSession } from "../../app/context";
import { duration } from "../../incident/words";

/** Set within a replay: the moment on show. What is drawn under it must offer nothing that records. */
export const ReplayedTime = createContext<number | undefined>(undefined);

/** The time since a moment. Only this redraws when the clock ticks. */
export function Elapsed({ since_ms }: { since_ms: number }) {
  const { now } = useSession();
  return <>{duration((useContext(ReplayedTime) ?? now()) - since_ms)}</>;
}

/** Rounds up, so that it reads 0:00 only when the time has come. */
export function Countdown({ until_ms }: { until_ms: number }) {
  const { now } = useSession();
  return <>{duration(until_ms - now() + 999)}</>;
}

/** "14:05", in this device's time zone. Setting up `Intl` for it would add a tenth to the app's start. */
export function timeOfDay(time_ms: number): string {
  const pad = (part: number) => String(part).padStart(2, "0");
  return written(time_ms, (date) => `${pad(date.getHours())}:${pad(date.getMinutes())}`);
}

export function dayAndTime(time_ms: number): string {
  const day = written(time_ms, (date) =>
    date.toLocaleDateString("en-US", { month: "short", day: "numeric" }),
  );
  return `${day}, ${timeOfDay(time_ms)}`;
}

/** A wild clock offset can put a time beyond what a date can hold. */
function written(time_ms: number, write: (date: Date) => string): string {
  const date = new Date(time_ms);
  return Number.isNaN(date.getTime()) ? "?" : write(date);
}
