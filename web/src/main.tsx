import "@fontsource-variable/atkinson-hyperlegible-next/wght.css";
import "./ui/base.css";
import { computed } from "@preact/signals";
import { render } from "preact";
import { alarms, soundAlarms } from "./app/alarms";
import { reportInBackground } from "./app/reporting";
import { board, startSession } from "./app/session";
import { unlockSoundOnTaps } from "./device/sound";
import { applyTheme } from "./device/theme";
import { workOffline } from "./device/updates";
import { keepAwakeWhile } from "./device/wakeLock";
import { joinByLink } from "./screens/access/joinByLink";
import { keepAccessCurrent } from "./screens/access/membership";
import { App } from "./screens/frame/App";
import { listenForTags } from "./screens/station/pages";
import { keepDepartmentCurrent } from "./station/department";
import { openReplica } from "./sync/open";
import { ignoreSecondTaps } from "./ui/doubleTaps";
import { closeSheetsOnBack } from "./ui/sheets";

applyTheme();
closeSheetsOnBack();
ignoreSecondTaps();
workOffline();

void openReplica().then((replica) => {
  startSession(replica);
  // Drawn first: whatever fails after this, MAYDAY is on the screen.
  render(<App />, document.body);
  unlockSoundOnTaps();
  joinByLink();
  keepAccessCurrent();
  soundAlarms();
  keepAwakeWhile(
    computed(() => alarms.value.length > 0 || (!!board.value && board.value.closed_ms === undefined)),
  );
  keepDepartmentCurrent(replica);
  listenForTags();
  reportInBackground();
});
