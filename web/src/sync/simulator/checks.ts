import type { Board } from "../../incident/board";
import { clockOf, type LoggedEvent } from "../../incident/events";
import { fold } from "../../incident/fold";
import { canonical, unstamped } from "../wire";
import { MALFORMED } from "./crews";
import type { Tab, World } from "./device";

/** Every event that anyone recorded, by id. */
export type Written = Map<string, { incident: string; event: LoggedEvent }>;

function demand(holds: unknown, otherwise: string): asserts holds {
  if (!holds) throw new Error(otherwise);
}

const malformed = (event: LoggedEvent) => canonical(event.data) === canonical(MALFORMED.data);
const list = (event: LoggedEvent, key: string) => (event.data[key] ?? []) as string[];

export function checkSortsAfterAllSeen(seen: readonly LoggedEvent[], fresh: LoggedEvent[]): void {
  const highest = Math.max(0, ...seen.map(clockOf));
  for (const event of fresh)
    demand(clockOf(event) > highest, `Sorts before what its author saw: ${event.id}`);
}

/** What must hold on any tab at any moment, however bad things are. */
export function checkTruthful({ replica, boards, device }: Tab): void {
  for (const incident of replica.incidents()) {
    const events = replica.events(incident);
    demand(new Set(events.map(({ id }) => id)).size === events.length, "Doubled on a device.");
    for (const { id } of events) {
      const delivery = replica.delivery(id);
      demand(delivery !== "saved" || device.disk.everHeld.has(id), `Called saved, but is not: ${id}`);
      const reached = device.world.server.everCommitted.has(id);
      demand(delivery !== "delivered" || reached, `Called delivered, but is not: ${id}`);
    }
    checkNobodySafeWithoutEvidence(events, boards.of(incident) as Board);
  }
}

/** Looks only for the naming of ids, so that it shares no rule with the fold. */
function checkNobodySafeWithoutEvidence(events: readonly LoggedEvent[], board: Board): void {
  const naming = (id: string, types: RegExp) =>
    events.filter((event) => types.test(event.type) && list(event, "clears").includes(id));
  for (const event of events) {
    if (event.type === "mayday.declared" && !naming(event.id, /^mayday\.ended/).length) {
      const open = board.openMaydays.some(({ calls }) => calls.includes(event.id));
      demand(open && board.closed_ms === undefined, `Safe without evidence: Mayday ${event.id}`);
    }
    if (event.type !== "people.entered") continue;
    const sightings = naming(event.id, /^(people\.exited|victim\.progressed|par\.answered)/);
    for (const person of list(event, "people")) {
      const seen = sightings.some(({ data }) => JSON.stringify(data).includes(JSON.stringify(person)));
      demand(seen || board.person(person)?.inside, `Safe without evidence: ${person}`);
    }
  }
}

/** What must hold once everything has been mended for a while. */
export function checkHealed({ server, devices, timeline }: World, written: Written): void {
  const tabs = devices.flatMap((device) => device.tabs);
  const kept = new Set<string>();
  for (const incident of server.logs.keys()) {
    for (const event of server.events(incident)) {
      demand(!kept.has(event.id), `Doubled on the server: ${event.id}`);
      kept.add(event.id);
      const original = written.get(event.id);
      const same =
        original?.incident === incident && canonical(original.event) === canonical(unstamped(event));
      demand(same, `Altered on the way: ${event.id}`);
    }
  }
  for (const { disk, tabs } of devices) {
    const held = disk.holds();
    for (const id of disk.everHeld) {
      demand(held.has(id), `Lost from a device: ${id}`);
      demand(kept.has(id) || malformed(written.get(id)?.event as LoggedEvent), `Lost from the server: ${id}`);
    }
    for (const { replica } of tabs) {
      demand(replica.link.value.state === "live", "A link is still down.");
      for (const { event, delivery } of replica.undelivered()) {
        demand(delivery === "rejected" && malformed(event), `Stuck in an outbox: ${event.id}`);
      }
      demand(Math.abs(replica.now() - timeline.now_ms) < 1000, "A clock is uncorrected.");
    }
    for (const id of kept) demand(held.has(id), `Missing from a device's storage: ${id}`);
  }
  for (const incident of server.logs.keys()) {
    const agreed = glance(fold(server.events(incident), incident));
    for (const tab of tabs)
      demand(glance(tab.boards.of(incident)) === agreed, `Boards disagree: ${incident}`);
  }
  for (const tab of tabs) checkTruthful(tab);
}

/** All that a board shows of people, calls and orders. A rejected note is on its author's board alone. */
function glance(board: Board | undefined): string {
  return JSON.stringify(
    board && [
      board.timeline
        .filter((fact) => fact.type !== "unreadable")
        .map((fact) => [fact.id, fact.time_ms, fact.undone]),
      board.people.map(({ id, crew, inside, missing }) => [id, crew, inside?.id, missing]),
      board.maydays.map(({ id, open, acknowledged, victims }) => [
        id,
        open,
        acknowledged,
        victims.map((victim) => [victim.id, victim.status]),
      ]),
      board.pars.map(({ id, result }) => [id, result]),
      [board.counts, board.evacuation?.id, board.closed_ms],
    ],
  );
}
