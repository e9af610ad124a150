// Draws a component with no browser, on one more device at a test's fireground.

import { act, cleanup, configure, fireEvent, render, screen, within } from "@testing-library/preact";
import type { ComponentChildren } from "preact";
import { onTestFinished, vi } from "vitest";
import type { Session } from "../../app/session";
import { Department } from "../../app/testing/handset";
import type { Board } from "../../incident/board";
import type { LoggedEvent, Role } from "../../incident/events";
import { type Fireground, must } from "../../incident/testing";
import { Device } from "../../incident/testing/device";
import * as secondScript from "../../second";
import { HOLD_MS } from "../../ui/HoldButton";
import { closeAllSheets, sheets } from "../../ui/sheets";
import { GUARD_MS } from "../../ui/tapGuard";
import { second } from "../frame/later";
import { Providers } from "../shell/Providers";

second.value = secondScript;

// The default prints the whole page, which buries the cause.
configure({ getElementError: (message) => new Error(message?.split("\n")[0]) });

// Nothing is laid out here, so whatever measures itself is given the building's room on a tablet.
Object.defineProperties(HTMLElement.prototype, { offsetWidth: { value: 752 }, offsetHeight: { value: 544 } });

/** Preact runs a drawing's effects after the next frame. */
const EFFECTS_MS = 20;

type Draw = (board: Board) => ComponentChildren;

/**
 * The device has the app's real session, in the view `role`. `crew` is the name of the crew whose phone it is.
 * A second call in one test puts another device's screen in the place of the first.
 */
export async function show(fire: Fireground, draw: Draw, role: Role = "command", crew?: string) {
  // The seed makes its ids, which no other device may share.
  const department = new Department(fire.devices.length);
  department.timeline.now_ms = fire.now_ms;
  const handset = department.handset();
  const { session, tab } = await handset.open();
  fire.now_ms = department.timeline.now_ms;
  join(fire, session, (incident, events) => tab.replica.hearTab({ incident, events }));
  session.sitAt(fire.incident, role);
  if (crew) session.takeCrew(fire.command.crew(crew).id);

  clear();
  vi.useFakeTimers();
  onTestFinished(() => {
    clear();
    vi.useRealTimers();
  });
  function OnTheLiveBoard() {
    return (
      <>
        {draw(must(session.board.value, "the board"))}
        {sheets.value.at(-1)}
      </>
    );
  }
  render(
    <Providers session={session}>
      <OnTheLiveBoard />
    </Providers>,
  );

  /** Draws what has changed, and then lets time pass: by default, until buttons take taps again. */
  async function wait(duration_ms = GUARD_MS): Promise<void> {
    await act(async () => void (await vi.advanceTimersByTimeAsync(EFFECTS_MS)));
    await act(async () => {
      fire.wait(duration_ms);
      await department.pass(duration_ms);
      vi.advanceTimersByTime(duration_ms);
    });
  }
  /** As in a browser, it does nothing to a button whose meaning has just changed. */
  async function tap(name: string | RegExp, inside?: HTMLElement): Promise<void> {
    const target = button(name, inside);
    fireEvent.pointerDown(target);
    if (!target.closest(".tap-guarded")) fireEvent.click(target);
    await wait();
  }
  async function hold(name: string | RegExp, inside?: HTMLElement): Promise<void> {
    fireEvent.pointerDown(button(name, inside), { button: 0 });
    await wait(HOLD_MS);
    await wait();
  }
  await wait();
  return { session, handset, wait, tap, hold };
}

function clear(): void {
  cleanup();
  closeAllSheets();
}

/** Carries events both ways at once, as between the fireground's other devices. */
function join(
  fire: Fireground,
  { replica }: Session,
  hear: (incident: string, events: readonly LoggedEvent[]) => void,
) {
  const relay = new Device(fire, "dispatch");
  relay.receive = (events, incident = fire.incident) => hear(incident, events);
  const sent = new Set<string>();
  replica.listen((incident, events) => {
    for (const event of events.filter(({ id, device }) => device === replica.device && !sent.has(id))) {
      sent.add(event.id);
      relay.outbox.push([incident, event]);
      fire.sync();
    }
  });
  fire.devices.push(relay);
  fire.sync();
}

export function button(name: string | RegExp, inside = document.body): HTMLElement {
  return within(inside).getByRole("button", { name });
}

export function region(name: string): HTMLElement {
  return screen.getByRole("region", { name });
}

/** What an element says, with its white space evened out. */
export function words(element: Element): string {
  return (element.textContent ?? "").replace(/\s+/g, " ").trim();
}
