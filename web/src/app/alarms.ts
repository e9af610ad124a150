import { computed, effect, signal, untracked } from "@preact/signals";
import { play, playBlast, SOUND_MS, type SoundName, soundReady } from "../device/sound";
import { stored } from "../device/stored";
import { ownDuress } from "../incident/alerts/view";
import { paceAt } from "../incident/evacuation/horn";
import { type Alarm, alarmsFor } from "../incident/prompts/alarms";
import { board, boards, ownCrew, replica, seat } from "./session";

const REMEMBERED = 100;
/** Alarms that have been silenced, or have sounded their once, so that a reload does not sound them again. */
const heard = stored<string[]>("heard", [], Array.isArray);

export const alarms = computed(() => {
  // Someone who has not chosen a view is told everything, as a crew outside would be.
  const { role = "crew", crew } = seat.value;
  return alarmsFor(boards.value, { device: replica.device, board: board.value, role, crew });
});

const sounding = computed(() =>
  alarms.value.filter(
    ({ key, sound, insistent }) => sound !== "none" && (insistent || !heard.value.includes(key)),
  ),
);

export const canSilence = computed(() =>
  sounding.value.some(({ sound, insistent }) => sound === "steady" && !insistent),
);

export function silence(): void {
  markHeard(sounding.value);
}

function markHeard(done: readonly Alarm[]): void {
  if (done.length > 0)
    heard.value = [...new Set([...heard.value, ...done.map(({ key }) => key)])].slice(-REMEMBERED);
}

/** Where the air horn has got to, while a signal is being paced. */
export const hornPace = signal<ReturnType<typeof paceAt>>(undefined);

export function soundAlarms(): void {
  soundInTurn();
  paceHorn();
}

/** Different alarms take turns, so that neither hides the other. */
function soundInTurn(): void {
  const ORDER: SoundName[] = ["mayday", "evacuation", "urgent"];
  const pacing = computed(() => hornPace.value !== undefined && hornIsHeard.value);
  const kinds = computed(() => {
    // While the horn is paced, its blasts are the sound of the order to evacuate.
    const wanted = sounding.value.filter(({ key }) => !pacing.value || key !== board.value?.evacuation?.id);
    return ORDER.filter((kind) => wanted.some((alarm) => alarm.kind === kind)).join(" ");
  });

  effect(() => {
    if (!kinds.value) return;
    const turns = kinds.value.split(" ") as SoundName[];
    const audible = soundReady.value;
    let turn = 0;
    let stop = play(turns[0] as SoundName);
    const timer = setInterval(() => {
      const played = turns[turn++ % turns.length];
      stop = play(turns[turn % turns.length] as SoundName);
      // A brief alarm that the browser kept silent has not had its once.
      const once = sounding.value.filter(({ kind, sound }) => kind === played && sound === "brief");
      if (audible) markHeard(once);
    }, SOUND_MS);
    return () => {
      clearInterval(timer);
      stop();
    };
  });
}

/** Inside, a phone blasting away could mask a PASS or the radio; and a phone that called for police hides. */
const hornIsHeard = computed(() => {
  const hiding = ownDuress(board.value, replica.device);
  const evacuation = board.value?.evacuation?.id;
  const silenced = evacuation === board.value?.horn?.id && heard.value.includes(evacuation ?? "");
  return !ownCrew.value?.entry && !hiding && !silenced && seat.value.role !== "dispatch";
});

function paceHorn(): void {
  const signalId = computed(() => board.value?.horn?.id);
  effect(() => {
    const call = signalId.value && untracked(() => board.value?.horn);
    const audible = hornIsHeard.value;
    if (!call) return;
    // A call that seems to lie in the future, by its device's clock, begins now.
    const start_ms = Math.min(call.time_ms, replica.now());
    let timer: ReturnType<typeof setTimeout> | undefined;
    let stop: (() => void) | undefined;
    const beat = () => {
      const pace = paceAt(call.horn, replica.now() - start_ms);
      hornPace.value = pace;
      if (pace?.sounding && audible) stop = playBlast(pace.left_ms);
      if (pace) timer = setTimeout(beat, pace.left_ms + 5);
    };
    untracked(beat);
    return () => {
      clearTimeout(timer);
      stop?.();
      hornPace.value = undefined;
    };
  });
}
