// What befalls the devices: lost signal and wrong clocks.
import { duration } from "../../words";
import type { Device } from "../devices";
import type { Fire } from "../fire";
import type { Deed, Scene } from "../scene";
import { MINUTE } from "../world";

const JUMPS_MS = [3, 10, 180, 365 * 24 * 60].flatMap((minutes) => [minutes * MINUTE, -minutes * MINUTE]);

function setBy(jump_ms: number): string {
  return `is set ${jump_ms < 0 ? "back" : "forward"} by ${duration(Math.abs(jump_ms))}`;
}

function lose(fire: Fire, device: Device | undefined): boolean {
  if (!device || !fire.isOnline(device)) return false;
  fire.withClocksWatched([device], () => {
    device.copy = fire.server.fork();
  });
  return fire.tell(`${device.name} loses signal.`);
}

export function regain(fire: Fire, device: Device | undefined): boolean {
  if (!device || fire.isOnline(device)) return false;
  fire.tell(`${device.name} has signal again.`);
  fire.reconnect(device);
  return true;
}

function crewPhone({ fire, who }: Scene): Device | undefined {
  return fire.devices.find(({ company }) => company && company === who.company);
}

export const SIGNAL = {
  loseSignal: ({ fire, device }) => lose(fire, device),
  regainSignal: ({ fire, device }) => regain(fire, device),
  phoneFades: (scene) => lose(scene.fire, crewPhone(scene)),
  phoneReturns: (scene) => regain(scene.fire, crewPhone(scene)),

  momentOfSignal({ fire, device }) {
    if (device.outbox.length === 0) return false;
    fire.tell(`${device.name} gets its oldest unsent tap through.`);
    fire.send(device, 1);
    fire.onDelivery(fire.server);
    return true;
  },

  setClock({ fire, device, dice }) {
    const jump_ms = dice.pick(JUMPS_MS) as number;
    fire.clockWasSet = true;
    fire.tell(`The clock of ${device.name} ${setBy(jump_ms)}.`);
    fire.withClocksWatched([device], () => {
      device.skew_ms += jump_ms;
    });
    if (fire.isOnline(device)) fire.reconnect(device);
    else fire.onDelivery(device.copy);
    return true;
  },

  setServerClock({ fire, dice }) {
    // Never the same step twice: two of them in a row look like two tabs' reports of one.
    const jump_ms = dice.pick(JUMPS_MS.filter((each) => !fire.serverJumps_ms.includes(each)));
    if (!jump_ms) return false;
    fire.serverJumps_ms.push(jump_ms);
    fire.clockWasSet = true;
    const online = fire.devices.filter((device) => fire.isOnline(device));
    fire.tell(`The server's clock ${setBy(jump_ms)}.`);
    fire.withClocksWatched(online, () => {
      fire.serverSkew_ms += jump_ms;
      for (const device of online) device.offset_ms += jump_ms;
    });
    fire.onDelivery(fire.server);
    return true;
  },
} satisfies Record<string, Deed>;
