import { computed } from "@preact/signals";
import { render } from "preact";
import { inBrowser } from "./app/browser";
import { watchClock } from "./app/clockWatching";
import { followWhatIsNeeded } from "./app/following";
import { reportInBackground } from "./app/reporting";
import { createSession } from "./app/session";
import { soundAlarms } from "./app/sounding";
import { keepUp } from "./app/upkeep";
import { keepStorageLasting } from "./device/lastingStorage";
import { loadSecondScript } from "./device/secondScript";
import { keepSpeakerReady } from "./device/speaker";
import { stored } from "./device/stored";
import { workOffline } from "./device/updates";
import { watchForUpgrades } from "./device/upgrades";
import { keepAwakeWhile } from "./device/wakeLock";
import { keepPagingCurrent } from "./dispatch/paging";
import { type ClockWatch, isClockWatch } from "./incident/log/clockWatch";
import { joinByLink } from "./screens/access/joinByLink";
import { keepAccessCurrent } from "./screens/access/membership";
import { second, whenLoaded } from "./screens/frame/later";
import { App } from "./screens/shell/App";
import { takeEarlyCall } from "./screens/shell/calling";
import { Providers } from "./screens/shell/Providers";
import { listenForTags } from "./screens/tags/pages";
import { keepDepartmentCurrent } from "./station/department";
import { rememberNeighbors } from "./station/neighbors";
import { openReplica } from "./sync/open";
import { hasServer } from "./sync/site";
import { ignoreSecondTaps } from "./ui/doubleTaps";
import { closeSheetsOnBack } from "./ui/sheets";

/** Starts the app. `takeOver` is called just before it replaces the opening screen. */
export async function run(takeOver: () => void): Promise<void> {
  closeSheetsOnBack();
  ignoreSecondTaps();
  workOffline();
  const replica = await openReplica();
  const session = createSession(inBrowser(replica));
  const { alarms, ownBoard, workspace } = session;
  takeOver();
  // Drawn first: whatever fails after this, MAYDAY is on the screen.
  render(
    <Providers session={session}>
      <App />
    </Providers>,
    document.body,
  );
  watchClock(session, stored<ClockWatch | undefined>("clock", undefined, isClockWatch));
  // Before a link is followed: an old store learns here which department it belongs to.
  keepAccessCurrent(session);
  if (hasServer) joinByLink(session);
  takeEarlyCall(session);
  keepSpeakerReady();
  soundAlarms(session);
  keepAwakeWhile(
    computed(() => alarms.value.length > 0 || !!ownBoard.value || workspace.value.role === "dispatch"),
  );
  keepStorageLasting();
  watchForUpgrades(computed(() => replica.link.value.state === "live"));
  if (!hasServer) whenLoaded(({ workAlone }) => workAlone(session));
  keepDepartmentCurrent(replica);
  rememberNeighbors(session.boards);
  keepPagingCurrent(
    replica,
    computed(() => workspace.value.role !== "crew" && workspace.value.role !== "rit"),
  );
  listenForTags(session);
  keepUp(session);
  reportInBackground(session);
  followWhatIsNeeded(session);
  void loadSecondScript(async () => {
    second.value = await import("./second");
  });
}
