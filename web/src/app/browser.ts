import { signal } from "@preact/signals";
import { access } from "../device/access";
import { stored } from "../device/stored";
import { visible } from "../device/visibility";
import { pages } from "../dispatch/paging";
import { department } from "../station/department";
import { owner } from "../station/owner";
import type { BrowserReplica } from "../sync/contract";
import { newId } from "../sync/ids";
import { closeAllSheets } from "../ui/sheets";
import { savedWorkspace } from "./savedWorkspace";
import type { Surroundings } from "./state";

export function inBrowser(replica: BrowserReplica): Surroundings {
  const seconds = signal(0);
  const advance = () => seconds.value++;
  setInterval(advance, 1000);
  document.addEventListener("visibilitychange", advance);
  return {
    replica,
    savedWorkspace: savedWorkspace(
      () => localStorage,
      () => sessionStorage,
    ),
    heard: stored<string[]>("heard", [], Array.isArray),
    access,
    department,
    owner,
    pages,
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
