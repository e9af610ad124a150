import { computed } from "@preact/signals";
import { replica } from "../../app/session";
import { count } from "../../incident/words";

interface Trouble {
  brief: string;
  remedy: string;
}

export const undelivered = computed(() => (replica.deliveries.value >= 0 ? replica.undelivered() : []));
export const refusedCount = computed(
  () => undelivered.value.filter(({ delivery }) => delivery === "rejected").length,
);

/** The server's lasting address, if the app was opened at another. */
const properAddress = computed(() => {
  const origin = replica.address.value?.replace(/\/$/, "");
  return origin && new URL(origin).origin !== location.origin ? origin : undefined;
});

/** What is wrong besides the link itself, the gravest first. */
export const troubles = computed(() => {
  const found: (Trouble | false | 0 | "" | undefined)[] = [
    replica.serverProblem.value && {
      brief: "Server not saving",
      remedy: `${replica.serverProblem.value} Until then nothing reaches other devices. Use your radio.`,
    },
    replica.storageFailing.value && {
      brief: "Not saving",
      remedy: "This device cannot store entries. Keep the app open, and free some space on the device.",
    },
    refusedCount.value && {
      brief: `${refusedCount.value} refused`,
      remedy: `The server would not take ${count(refusedCount.value, "entry", "entries")}, so other devices lack what is on this board. Use your radio.`,
    },
    properAddress.value && {
      brief: "Wrong address",
      remedy: `The board's lasting address is ${properAddress.value}. What a browser holds at one address is not there at another. Open that one, and join again; take anything unsent along in a hand-over file.`,
    },
  ];
  return found.filter((trouble) => !!trouble);
});
