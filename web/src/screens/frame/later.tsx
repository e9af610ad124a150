// How the first script uses what is in the second, which src/second.ts lists.

import { signal } from "@preact/signals";
import type { ComponentType, FunctionComponent } from "preact";
import { useState } from "preact/hooks";
import { secondScriptFailed } from "../../device/secondScript";
import { isOutdated } from "../../device/upgrades";
import type * as Second from "../../second";
import { Problem } from "../../ui/requests";
import { Sheet } from "../../ui/Sheet";
import { useTapGuard } from "../../ui/tapGuard";
import { ReloadNotice } from "./ReloadNotice";

type Exports = typeof Second;

/** Undefined until it has loaded. */
export const second = signal<Exports | undefined>(undefined);

/** Calls `use` once: now if the second script has loaded, and otherwise when it does. */
export function whenLoaded(use: (loaded: Exports) => void): void {
  if (second.value) use(second.value);
  else second.subscribe((loaded) => loaded && use(loaded));
}

/** A sheet opens on the tap even if it has not loaded, so that a second tap cannot land on what it covers. */
export function laterSheet<Name extends keyof Exports>(name: Name): Exports[Name] {
  return laterPart(name, () => (
    <Sheet title="Not loaded yet">
      <NotLoaded />
      <ReloadNotice />
    </Sheet>
  ));
}

/** The component of that name, with `Meanwhile` in its place until it has loaded. */
export function laterPart<Name extends keyof Exports>(
  name: Name,
  Meanwhile: ComponentType = () => null,
): Exports[Name] {
  function Later(props: object) {
    const Content = second.value?.[name] as ComponentType | undefined;
    const [wasReady] = useState(!!Content);
    if (!Content) return <Meanwhile />;
    const content = <Content {...props} />;
    return wasReady ? content : <ArrivedLate>{content}</ArrivedLate>;
  }
  return Later as Exports[Name];
}

/** Its buttons appear unasked, perhaps under a thumb. */
const ArrivedLate: FunctionComponent = ({ children }) => (
  <div class={`no-box ${useTapGuard("", true)}`}>{children}</div>
);

export function NotLoaded() {
  if (!secondScriptFailed.value) return <p class="muted">Loading…</p>;
  const remedy = isOutdated.value ? "It needs the new version." : "It will load when there is a connection.";
  return <Problem text={`This is not on the device yet. ${remedy} MAYDAY and the board still work.`} />;
}
