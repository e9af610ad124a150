/** Keeps an audio context that really plays, and knows when there is none. */

import { signal } from "@preact/signals";
import { onEachTap } from "./taps";

/**
 * `needs tap`: a browser plays nothing before the first tap, and perhaps not after a lock or a phone call.
 * `stopped`: it should be playing and is not.
 */
export const speaker = signal<"starting" | "ready" | "needs tap" | "stopped" | "absent">("starting");

const CHECK_EVERY_MS = 1000;
const FROZEN_AFTER_MS = 750;
/** A Bluetooth speaker can take seconds to start. Giving up sooner would start it over for ever. */
const START_WITHIN_MS = 3500;
/** A sound that had to wait longer than this for the speaker would mislead. */
const WAIT_AT_MOST_MS = 1000;

let context: AudioContext | undefined;
/** The context's clock at the last check, and since when it has shown that. */
let clock = { time_s: 0, since_ms: 0 };
/** The first tap that has yet to make the context run. */
let tapped_ms: number | undefined;
let stopped = false;

/** Unlike `performance.now()`, it keeps pace with the audio clock even when a test runs the timers fast. */
const pageTime_ms = () => Number(document.timeline.currentTime);

export function keepSpeakerReady(): void {
  onEachTap(() => {
    // WebKit may let a new context start only during a tap.
    if (stopped && context?.state !== "running") replaceContext();
    tapped_ms ??= pageTime_ms();
    resume();
  });
  document.addEventListener("visibilitychange", recover);
  // An installed app may be allowed sound at once. Asking costs time, so let the first screen show first.
  setTimeout(resume, 500);
  setInterval(check, CHECK_EVERY_MS);
}

/** Calls `use` now, or as soon as the context has resumed; never, if it does not resume promptly. */
export function withSpeaker(use: (context: AudioContext) => void): void {
  const asked = context;
  if (!asked) return;
  if (asked.state === "running") {
    use(asked);
    return;
  }
  const asked_ms = pageTime_ms();
  const isPrompt = () => pageTime_ms() - asked_ms < WAIT_AT_MOST_MS;
  asked.resume().then(() => isPrompt() && use(asked), publish);
}

/** The end of a phone call, or a return to the app, may need no tap; and nobody may be there to give one. */
function recover(): void {
  restartWatch();
  if (document.visibilityState === "visible") resume();
  else if (context) publish();
}

function resume(): void {
  if (typeof AudioContext === "undefined") {
    speaker.value = "absent";
    return;
  }
  if (!context || context.state === "closed") replaceContext();
  if (context?.state !== "running") context?.resume().catch(publish);
  publish();
}

/**
 * After a call or a spell in the background, WebKit can report "running" while its clock stands and nothing
 * plays (bugs.webkit.org/263627), or ignore `resume()`. A new context cures both.
 */
function check(): void {
  if (!context || document.visibilityState !== "visible") return;
  const now_ms = pageTime_ms();
  if (context.state !== "running") {
    stopped ||= tapped_ms !== undefined && now_ms - tapped_ms > START_WITHIN_MS;
  } else if (context.currentTime > clock.time_s) {
    stopped = false;
    restartWatch();
  } else if (now_ms - clock.since_ms > (clock.time_s > 0 ? FROZEN_AFTER_MS : START_WITHIN_MS)) {
    stopped = true;
    replaceContext();
    resume();
  }
  publish();
}

function replaceContext(): void {
  if (context) {
    context.onstatechange = null;
    context.close().catch(() => undefined);
  }
  context = new AudioContext();
  context.onstatechange = recover;
  tapped_ms = undefined;
  restartWatch();
}

function restartWatch(): void {
  clock = { time_s: context?.currentTime ?? 0, since_ms: pageTime_ms() };
}

function publish(): void {
  const running = context?.state === "running";
  if (running) tapped_ms = undefined;
  if (stopped) speaker.value = "stopped";
  else speaker.value = running ? "ready" : "needs tap";
}
