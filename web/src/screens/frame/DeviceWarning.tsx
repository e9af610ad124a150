import { useSession } from "../../app/context";
import { speaker } from "../../device/speaker";
import { screenMayLock } from "../../device/wakeLock";
import { ownDuress } from "../../incident/alerts/view";
import "./deviceWarning.css";

const SILENCE = {
  starting: undefined,
  ready: undefined,
  "needs tap": ["Alarms are silent", "Tap for sound"],
  stopped: ["Alarms are silent", "Tap, or reopen the app"],
  absent: ["Alarms are silent", "Use another browser"],
} as const;

const LOCKING = {
  "until a tap": ["Screen may lock", "Tap to keep it on"],
  regardless: ["Screen may lock", "Turn off auto-lock in Settings"],
} as const;

/** Says that this device might let a Mayday pass unheard, and what to do about it. */
export function DeviceWarning() {
  const { board, replica } = useSession();
  const silence = SILENCE[speaker.value];
  const locking = screenMayLock.value && LOCKING[screenMayLock.value];
  // A phone that has called for police must show nothing that draws the eye.
  const [trouble, remedy] = ownDuress(board.value, replica.device) ? [] : (silence ?? locking ?? []);
  return (
    <div class="device-warning" aria-live="polite">
      {trouble && (
        <p>
          <b>▲ {trouble}.</b> {remedy}. {silence && locking && <b>{locking[0]}.</b>}
        </p>
      )}
    </div>
  );
}
