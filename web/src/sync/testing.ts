import type { Draft } from "../incident/events";
import type { Replica } from "./contract";
import { type Device, World } from "./simulator/device";

export const FIRE = "elm-street";
export const MAYDAY: Draft[] = [{ type: "mayday.declared", data: {} }];

export function notes(count: number): Draft[] {
  return Array.from({ length: count }, (_, at) => ({ type: "note.added", data: { text: `Note ${at}` } }));
}

/** An officer's phone and command's tablet, both connected. */
export async function fireground(pageEvents?: number) {
  const world = new World(1, pageEvents);
  const [phone, tablet] = [world.add(), world.add()];
  await world.pass(1000);
  return { world, phone, tablet, server: world.server };
}

export function typesOn({ replica }: { replica: Replica }, incident = FIRE): string[] {
  return replica.events(incident).map((event) => event.type);
}

export function restart(device: Device): void {
  device.crash();
  device.open();
}

/** How long it takes, in simulated time, until something is true. */
export async function timeUntil(world: World, condition: () => unknown): Promise<number> {
  for (let waited_ms = 0; waited_ms < 60_000; waited_ms += 10) {
    if (condition()) return waited_ms;
    await world.pass(10);
  }
  throw new Error(`Never true: ${condition}`);
}
