import type { Schemas } from "../incident/events";
import { addressKey, idFrom, type Page } from "../incident/pages/offers";
import { type UnitCode, unitOf } from "./units";

export type ReadPage = Schemas["ReadPage"];

interface Station {
  id: string;
  units: readonly { id: string; name: string }[];
}

/** With no number and no time in a page, two devices agree on its incident if it reached both in one such span. */
const SPAN_MS = 6 * 60 * 60_000;
const INITIALS = /^(?:[NS][EW]|US|SR|CR|MM|[NSEW]B|CO|AFA|ALS|BLS|EMS|MVA|MVC|RIT)$/;

/** A page in the board's words. Its ids come from what it says, so they are the same on every device. */
export function pageOf(read: ReadPage, station: Station, answers: readonly UnitCode[]): Page {
  const { nature, channel, number, units, stamp, received_ms } = read;
  const address = read.address ?? "";
  // Many centers start their numbers again each year.
  const year = new Date(received_ms).getUTCFullYear();
  const call = number
    ? [year, number]
    : [addressKey(address), stamp ? `${year} ${stamp}` : Math.floor(received_ms / SPAN_MS)];
  const incident = idFrom(station.id, ...call);
  return {
    incident,
    said: {
      page: idFrom(incident, nature, address, channel, units),
      received_ms,
      address: unshouted(address, () => true)
        .replace(/ +,/g, ",")
        .replace(/,(?=\p{L})/gu, ", "),
      // Before the words there may be a dispatcher's code, such as 69D06.
      ...(nature && { kind: unshouted(nature.replace(/^\d+[A-E]\d\w* ?- ?(?=\S)/, ""), (at) => at === 0) }),
      ...(channel && { channel }),
      ...(number && { number }),
      units: units.flatMap((code) => unitOf(code, answers, station.units) ?? []),
    },
  };
}

/** Text that is all capitals is slow to read. */
function unshouted(text: string, startsWithCapital: (at: number) => boolean): string {
  if (text !== text.toUpperCase()) return text;
  return text.replace(/[\p{L}\d]+/gu, (word, at: number) => {
    if (/^\d+(?:ST|ND|RD|TH)$/.test(word) || (/\p{L}['’]$/u.test(text.slice(0, at)) && word === "S"))
      return word.toLowerCase();
    if (/\d/.test(word) || INITIALS.test(word) || word.length === 1) return word;
    return startsWithCapital(at) ? word.slice(0, 1) + word.slice(1).toLowerCase() : word.toLowerCase();
  });
}
