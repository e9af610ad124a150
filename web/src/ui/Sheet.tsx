import type { ComponentChildren } from "preact";
import { useEffect, useId, useRef } from "preact/hooks";
import { Button } from "./Button";
import { Group } from "./Group";
import { closeSheet, sheets } from "./sheets";
import "./sheet.css";

interface Props {
  title: string;
  subtitle?: ComponentChildren;
  /** Takes the whole width of a tablet. */
  wide?: boolean;
  /** Stays at the bottom while the rest scrolls. */
  footer?: ComponentChildren;
  children: ComponentChildren;
}

/** A page over the screen. It is never modal: the alarms above it and MAYDAY below it stay in reach. */
export function Sheet({ title, subtitle, wide, footer, children }: Props) {
  const heading = useId();
  const element = useBorrowedFocus();
  return (
    <section
      class={wide ? "sheet wide" : "sheet"}
      role="dialog"
      aria-labelledby={heading}
      tabIndex={-1}
      ref={element}
    >
      <div class="spread sheet-top">
        <div>
          <h2 id={heading} class="large">
            {title}
          </h2>
          {subtitle && <p class="small muted">{subtitle}</p>}
        </div>
        <Button onClick={closeSheet}>{sheets.value.length > 1 ? "Back" : "Close"}</Button>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll a sheet of plain text */}
      <div class="stack fill sheet-body" tabIndex={0}>
        {children}
      </div>
      {footer && <div class="row sheet-bottom">{footer}</div>}
    </section>
  );
}

/** The element has the keyboard's focus from when it appears, and gives it back when it goes. */
export function useBorrowedFocus() {
  const element = useRef<HTMLElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    element.current?.focus({ preventScroll: true });
    return () => {
      if (opener instanceof HTMLElement) refocus(opener);
    };
  }, []);
  return element;
}

/** The screen under a sheet stays inert for a moment after the sheet has closed. */
function refocus(opener: HTMLElement): void {
  requestAnimationFrame(() => {
    const isTaken = document.activeElement !== document.body;
    if (sheets.value.length > 0 || isTaken || !opener.isConnected) return;
    if (opener.closest("[inert]")) refocus(opener);
    else opener.focus();
  });
}

interface SectionProps {
  title: string;
  /** The class that lays the children out. Default: one below another. */
  layout?: string;
  children: ComponentChildren;
}

/** A labeled part of a sheet or screen. */
export function Section({ title, layout = "stack", children }: SectionProps) {
  const label = useId();
  return (
    <Group class="section" aria-labelledby={label}>
      <p id={label} class="label">
        {title}
      </p>
      <div class={layout}>{children}</div>
    </Group>
  );
}
