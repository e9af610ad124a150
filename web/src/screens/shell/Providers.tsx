import type { ComponentChildren } from "preact";
import { SessionContext } from "../../app/context";
import type { Session } from "../../app/session";
import { type Shell, ShellContext } from "../frame/shell";
import { Menu } from "../menu/Menu";
import { Banners } from "./Banners";
import { sheetFor } from "./questions";

const SHELL: Shell = { Menu, Banners, sheetFor };

/** All that a component needs around it, in the app or alone in a test. */
export function Providers({ session, children }: { session: Session; children: ComponentChildren }) {
  return (
    <SessionContext.Provider value={session}>
      <ShellContext.Provider value={SHELL}>{children}</ShellContext.Provider>
    </SessionContext.Provider>
  );
}
