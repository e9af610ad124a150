import type { Device, World } from "./device";
import { CALM, type Fault } from "./network";

const HOUR_MS = 3_600_000;
const SKEWS_MS = [0, 0, 0, 4000, 3 * HOUR_MS, -7 * HOUR_MS, 5 * 8760 * HOUR_MS, -40 * 8760 * HOUR_MS];

export const someSkew = ({ dice }: World) => dice.pick(SKEWS_MS) as number;

/** All that can go wrong. Each seed gets some of the kinds, so that a rare one is not drowned by the rest. */
export function faultsOf(world: World): ((device: Device) => void)[] {
  const { dice, server, timeline } = world;
  const forAWhile = (mend: () => void) => timeline.after(dice.between(100, 15_000), mend);
  const backups = [server.backUp()];

  const partition = (devices: Device[], fault: Fault | undefined) => {
    for (const { network } of devices) network.set(fault);
    forAWhile(() => {
      for (const { network } of devices) network.set(undefined);
    });
  };

  const faults: Record<string, (device: Device) => void> = {
    "bad weather": ({ network }) => {
      const some = () => dice.pick([0, 0.05, 0.3]) as number;
      const delay_ms = dice.pick([20, 400, 3000]) as number;
      network.weather = { delay_ms, drop: some(), dropVerdict: some() * 2, repeat: some(), reorder: some() };
    },
    "one device cut off": (device) =>
      partition([device], dice.pick(["cut", "black hole", "no sockets"] as const)),
    "many cut off": () =>
      partition(
        world.devices.filter(() => dice.chance(0.5)),
        "black hole",
      ),
    "a tab crashes": (device) => {
      dice.pick(device.tabs)?.crash();
      forAWhile(() => device.tabs.length || device.open());
    },
    "a second tab": (device) => void (device.tabs.length < 2 && device.open()),
    "a clock is set": (device) => {
      device.skew_ms = someSkew(world);
    },
    "storage fails": ({ disk }) => {
      disk.failing = true;
      forAWhile(() => {
        disk.failing = false;
      });
    },
    "storage is lost": ({ disk, tabs }) => {
      disk.lose();
      for (const { replica } of tabs) replica.storeEmptied();
    },
    "the server crashes": () => {
      server.crash();
      partition(world.devices, "cut");
    },
    "the server's disk fills": () => {
      server.diskFull = true;
      forAWhile(() => {
        server.diskFull = false;
      });
    },
    "the server is backed up or restored": () => {
      if (dice.chance(0.5)) backups.push(server.backUp());
      else dice.pick(backups)?.();
    },
    "the server loses its last moments, of which no device got the pages": () => {
      const restore = server.backUp();
      for (const { network } of world.devices) network.deaf = true;
      timeline.after(dice.between(50, 3000), () => {
        restore();
        for (const { network } of world.devices) network.deaf = false;
      });
    },
    "a hand-over file": (device) => {
      const [from, to] = [dice.pick(world.devices)?.tabs[0]?.replica, device.tabs[0]?.replica];
      for (const incident of from?.incidents() ?? [])
        to?.merge(incident, [...(from?.events(incident) ?? [])]);
    },
  };
  return Object.values(faults).filter(() => dice.chance(0.6));
}

/** Mends the hardware. The only thing that a person does is open a closed app, or join again if asked. */
export function heal(world: World): void {
  world.server.diskFull = false;
  for (const device of world.devices) {
    device.network.weather = CALM;
    device.network.set(undefined);
    device.disk.failing = false;
    if (!device.tabs.length) device.open();
  }
}

export function joinAgainIfAsked({ devices }: World): void {
  for (const device of devices) {
    if (device.tabs.some(({ replica }) => /revoked|unjoined/.test(replica.link.value.state))) device.join();
  }
}
