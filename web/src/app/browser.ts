import { effect, type Signal, signal } from "@preact/signals";
import { access } from "../device/access";
import { stored } from "../device/stored";
import { visible } from "../device/visibility";
import type { Workspace } from "../incident/heard/situation";
import { department } from "../station/department";
import type { BrowserReplica } from "../sync/contract";
import { newId } from "../sync/ids";
import { closeAllSheets } from "../ui/sheets";
import { ROLES } from "./session";
import type { Surroundings } from "./state";

export function inBrowser(replica: BrowserReplica): Surroundings {
  const seconds = signal(0);
  const advance = () => seconds.value++;
  setInterval(advance, 1000);
  document.addEventListener("visibilitychange", advance);
  return {
    replica,
    savedWorkspace: savedWorkspace(),
    heard: stored<string[]>("heard", [], Array.isArray),
    access,
    department,
    visible,
    seconds,
    newId,
    elapsed_ms: () => performance.now(),
    after,
    afterPaint(work) {
      let cancel: (() => void) | undefined;
      const frame = requestAnimationFrame(() => {
        cancel = after(0, work);
      });
      return () => {
        cancelAnimationFrame(frame);
        cancel?.();
      };
    },
    closeSheets: closeAllSheets,
  };
}

function after(delay_ms: number, work: () => void): () => void {
  const timer = setTimeout(work, delay_ms);
  return () => clearTimeout(timer);
}

/** A tab that reloads returns to its own. A new one, as after a relaunch, takes that of the tab last at work. */
function savedWorkspace(): Signal<Workspace> {
  const isValid = (value: unknown) => [...ROLES, undefined].includes((value as Workspace).role);
  const ofDevice = stored<Workspace>("seat", {}, isValid);
  const ofTab = stored("seat", ofDevice.value, isValid, () => sessionStorage);
  effect(() => {
    ofDevice.value = ofTab.value;
  });
  return ofTab;
}
