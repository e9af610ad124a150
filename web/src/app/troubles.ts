import { count } from "../incident/words";
import type { Held, Replica, Undelivered } from "../sync/contract";

interface Trouble {
  brief: string;
  remedy: string;
}

export function undelivered(replica: Replica): Undelivered[] {
  void replica.deliveries.value;
  return replica.undelivered();
}

export function held(replica: Replica): Held[] {
  void replica.deliveries.value;
  return replica.held();
}

export function holdingText({ department, unsent }: Held): string {
  return `Holding ${count(unsent.length, "entry", "entries")} for ${department.name}`;
}

export function refusedCount(replica: Replica): number {
  return undelivered(replica).filter(({ delivery }) => delivery === "rejected").length;
}

/** The server's lasting address, if the app was opened at another. */
function properAddress(replica: Replica): string | undefined {
  const origin = replica.address.value?.replace(/\/$/, "");
  return origin && new URL(origin).origin !== location.origin ? origin : undefined;
}

/** What is wrong besides the link itself, the gravest first. */
export function troubles(replica: Replica): Trouble[] {
  const [refused, address] = [refusedCount(replica), properAddress(replica)];
  const found: (Trouble | false | 0 | "" | undefined)[] = [
    replica.serverProblem.value && {
      brief: "Server not saving",
      remedy: `${replica.serverProblem.value} Until then nothing reaches other devices. Use your radio.`,
    },
    replica.storageFailing.value && {
      brief: "Not saving",
      remedy: "This device cannot store entries. Keep the app open, and free some space on the device.",
    },
    refused && {
      brief: `${refused} refused`,
      remedy: `The server would not take ${count(refused, "entry", "entries")}, so other devices lack what is on this board. Use your radio.`,
    },
    address && {
      brief: "Wrong address",
      remedy: `The board's lasting address is ${address}. What a browser holds at one address is not there at another. Open that one, and join again; take anything unsent along in a hand-over file.`,
    },
  ];
  return found.filter((trouble) => !!trouble);
}
