import { effect } from "@preact/signals";
import type { Session } from "../../app/session";
import { stored } from "../../device/stored";
import { ownDuress } from "../../incident/alerts/view";
import type { Call } from "./radio";

/** A call that is older than this, as after a reload, is only shown. */
const FRESH_MS = 10_000;

export const speaking = stored("drill_voice", true, (value) => typeof value === "boolean");

const speech = globalThis.speechSynthesis as SpeechSynthesis | undefined;
const spoken = new Set<string>();

/** An invented Mayday must never be heard over a real one. */
function mayBeHeard({ alarms, board, replica }: Session): boolean {
  const current = board.value;
  const inDrill = !!current?.drill && current.closed_ms === undefined;
  const real = alarms.value.some((alarm) => !alarm.board.drill);
  return speaking.value && inDrill && !real && !ownDuress(current, replica.device);
}
let watching = false;

/** Any other voice would send the words to its maker's server. */
export function localVoices(): SpeechSynthesisVoice[] {
  return (
    speech?.getVoices().filter(({ localService, lang }) => localService && /^en\b|^en_/i.test(lang)) ?? []
  );
}

export function speakNew(session: Session, calls: readonly Call[]): void {
  if (!watching) effect(() => void (mayBeHeard(session) || speech?.cancel()));
  watching = true;
  // Asking is what makes some browsers load their voices, so it is done before there is anything to say.
  const voices = localVoices();
  const voice = voices.find((each) => each.default) ?? voices[0];
  for (const call of calls.filter(({ id, kind }) => kind !== "cue" && !spoken.has(id))) {
    spoken.add(call.id);
    if (!voice || !mayBeHeard(session) || session.replica.now() - call.time_ms > FRESH_MS) continue;
    const words = new SpeechSynthesisUtterance(call.text);
    speech?.speak(Object.assign(words, { voice, lang: voice.lang, pitch: pitchOf(call.speaker), rate: 1.1 }));
  }
}

/** So that one voice can play several crews. */
function pitchOf(speaker: string): number {
  const sum = [...speaker].reduce((total, letter) => total + letter.charCodeAt(0), 0);
  return 0.8 + (sum % 5) / 10;
}
