import { computed } from "@preact/signals";
import { render } from "preact";
import { alarms, soundAlarms } from "./app/alarms";
import { followWhatIsNeeded } from "./app/following";
import { reportInBackground } from "./app/reporting";
import { board, startSession } from "./app/session";
import { unlockSoundOnTaps } from "./device/sound";
import { workOffline } from "./device/updates";
import { keepAwakeWhile } from "./device/wakeLock";
import { joinByLink } from "./screens/access/joinByLink";
import { keepAccessCurrent } from "./screens/access/membership";
import { App } from "./screens/frame/App";
import { takeEarlyCall } from "./screens/frame/calling";
import { listenForTags } from "./screens/station/pages";
import { keepDepartmentCurrent } from "./station/department";
import { openReplica } from "./sync/open";
import { ignoreSecondTaps } from "./ui/doubleTaps";
import { closeSheetsOnBack } from "./ui/sheets";

/** Starts the app. `takeOver` is called just before it replaces the opening screen. */
export async function run(takeOver: () => void): Promise<void> {
  closeSheetsOnBack();
  ignoreSecondTaps();
  workOffline();
  const replica = await openReplica();
  startSession(replica);
  takeOver();
  // Drawn first: whatever fails after this, MAYDAY is on the screen.
  render(<App />, document.body);
  joinByLink();
  takeEarlyCall();
  unlockSoundOnTaps();
  keepAccessCurrent();
  soundAlarms();
  keepAwakeWhile(
    computed(() => alarms.value.length > 0 || (!!board.value && board.value.closed_ms === undefined)),
  );
  keepDepartmentCurrent(replica);
  listenForTags();
  reportInBackground();
  followWhatIsNeeded();
}
