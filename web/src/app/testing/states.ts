// Every state that a phone and its department can be in when the call comes. All names are invented.

import fc from "fast-check";
import type { Access } from "../../device/access";
import type { Role } from "../../incident/events";
import { close, describe } from "../../incident/lifecycle/actions";
import { assign, checkInCrew, enter } from "../../incident/tags/actions";
import { HOUR, MINUTE, must, rostered } from "../../incident/testing";
import { type App, Department, type Handset } from "./handset";

export const HISTORIES = [
  "no incident",
  "at the fire",
  "at last week's unclosed fire",
  "at the call before, closed",
  "at the call before, never closed",
  "replaying an old fire",
  "in a forgotten drill",
  "in a drill when the fire began",
  "looking at another fire",
  "a second tab began a drill",
  "a guest at the fire",
  "a guest at a drill",
] as const;

export const states = fc.record({
  history: fc.constantFrom(...HISTORIES),
  view: fc.constantFrom<(Role | undefined)[]>("crew", "rit", "command", "dispatch", undefined),
  slowStorage: fc.boolean(),
  signal: fc.constantFrom("good", "lost at the fire", "lost before the fire"),
  /** The phone's owner is at the first. */
  fires: fc.array(fc.record({ commandHasSignal: fc.boolean(), commandLooksAway: fc.boolean() }), {
    maxLength: 3,
  }),
  crewIsCheckedIn: fc.boolean(),
  /** It has been told that it belongs to one of that crew's riders. */
  knowsItsOwner: fc.boolean(),
  oldMaydays: fc.nat(2),
  dispatch: fc.boolean(),
  commandAtADrill: fc.boolean(),
});
export type State = typeof states extends fc.Arbitrary<infer Drawn> ? Drawn : never;

const UNIT = "Engine 42";
const RIDERS = ["Lt Dana Okafor", "José Reyes"].map(rostered);

export interface Fire {
  id: string;
  name: string;
  command: App;
}

/** Each fire's floor is named after it, so that a test can tell whose place is spoken. */
export function floorOf(fire: string): string {
  return `floor of ${fire}`;
}

async function startFire(department: Department, name: string, unit?: string, drill = false): Promise<Fire> {
  const command = await department.handset().open();
  const id = command.session.startIncident("command", drill ? { name } : undefined);
  command.tap(() => describe({ name }));
  const people = unit === UNIT ? RIDERS : [rostered(`Lt Of ${name}`)];
  command.tap((board) => checkInCrew(board, { id: unit ?? name, name: unit ?? `Truck of ${name}`, people }));
  command.tap(({ crews: [crew] }) => assign(must(crew), { assignment: "Search", place: floorOf(name) }));
  command.tap(({ crews: [crew] }) => enter(must(crew).people));
  await department.pass(500);
  return { id, name, command };
}

function join({ session }: App, { id }: Fire, view: Role | undefined): void {
  session.sitAt(id);
  if (view) session.switchView(view);
  if ((view === "crew" || view === "rit") && session.board.value?.crew(UNIT)) session.takeCrew(UNIT);
}

function invite(handset: Handset, { id }: Fire): void {
  handset.access.value = { role: "guest", incident: id } as Access;
}

/** Plays the days before the call, through the session's own taps. */
export async function arrange(state: State) {
  const { history, view } = state;
  const department = new Department(1);
  const handset = department.handset();
  if (state.knowsItsOwner && !history.startsWith("a guest")) handset.owner.value = RIDERS[1];
  for (let count = 0; count < state.oldMaydays; count++) {
    (await department.handset().open()).session.callMayday();
    await department.sleep(24 * HOUR);
  }
  const earlier = await playEarlierCall(department, handset, state);

  let phone = await handset.open();
  if (history === "replaying an old fire") phone.hasSheet = true;
  if (history === "in a drill when the fire began")
    join(phone, await startFire(department, "Drill", UNIT, true), view);
  const joins = [
    "at the fire",
    "looking at another fire",
    "a second tab began a drill",
    "a guest at the fire",
  ];
  const isJoined = joins.includes(history) && state.fires.length > 0;
  if (state.signal === "lost before the fire" && !isJoined && history !== "a guest at a drill")
    handset.setSignal(false);

  const fires: Fire[] = [];
  for (const at of state.fires.keys()) {
    fires.push(
      await startFire(department, `Fire ${at + 1}`, at === 0 && state.crewIsCheckedIn ? UNIT : undefined),
    );
  }
  const [own, other] = fires;
  if (own && isJoined) {
    if (history === "a guest at the fire") invite(handset, own);
    join(phone, own, view);
    if (history === "looking at another fire" && other) phone.session.lookAt(other.id);
    if (history === "a second tab began a drill") {
      await department.pass(100);
      (await handset.open()).session.startIncident("command", { name: "Drill" });
      phone = await phone.reload();
    }
  }

  const listeners = fires.map(({ command }) => command);
  if (state.commandAtADrill || history === "a guest at a drill") {
    const drill = await startFire(department, "Drill at the station", undefined, true);
    listeners.push(drill.command);
    if (history === "a guest at a drill") {
      invite(handset, drill);
      join(phone, drill, view);
    }
  }
  if (state.dispatch) {
    listeners.push(await department.handset().open());
    listeners.at(-1)?.session.sitAt(undefined, "dispatch");
  }
  state.fires.forEach(({ commandHasSignal, commandLooksAway }, at) => {
    const { command } = must(fires[at]);
    if (commandLooksAway) command.session.lookAt(must(fires[(at + 1) % fires.length]).id);
    command.handset.setSignal(commandHasSignal);
  });
  await department.pass(2000);
  if (state.signal !== "good") handset.setSignal(false);
  if (state.slowStorage) {
    handset.device.disk.failing = true;
    phone = await phone.reload();
  }
  return { department, phone, fires, earlier, listeners, isJoined };
}

async function playEarlierCall(department: Department, handset: Handset, { history, view }: State) {
  const ago_ms: Partial<Record<State["history"], number>> = {
    "at last week's unclosed fire": 7 * 24 * HOUR,
    "replaying an old fire": 7 * 24 * HOUR,
    "at the call before, closed": 20 * MINUTE,
    "at the call before, never closed": 3 * HOUR,
    "in a forgotten drill": 40 * MINUTE,
  };
  if (!ago_ms[history]) return undefined;
  const earlier = await startFire(department, "Earlier", UNIT, history === "in a forgotten drill");
  const phone = await handset.open();
  join(phone, earlier, view);
  await department.pass(1100);
  if (history === "at the call before, closed" || history === "replaying an old fire") {
    (view === "command" ? phone : earlier.command).tap(close);
  }
  await department.sleep(ago_ms[history]);
  return earlier;
}

/** Gives the phone back its signal and its storage, and waits until it has caught up. */
export async function mend(department: Department, { handset }: App): Promise<void> {
  handset.device.disk.failing = false;
  handset.setSignal(true);
  await department.pass(6000);
}
