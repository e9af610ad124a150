// Gathers dispatch's pages into calls. A call is offered until somebody opens it as an incident.

import type { Board } from "../board";
import type { EventData } from "../events";
import { joined, nameKey } from "../words";

export type Said = EventData["dispatch.paged"];

export interface Page {
  said: Said;
  /** The incident that it opens, unless it repeats an earlier page. */
  incident: string;
}

export interface Offer {
  incident: string;
  /** The oldest first. */
  pages: Said[];
  /** Set once it has been opened. */
  board: Board | undefined;
  /** It repeats a call that has been closed: a rekindle, or only word that all units are clear. */
  followsClosing?: boolean;
}

const HOUR_MS = 60 * 60_000;
/** A page with no number repeats one to the same address within this time. An offer stands as long. */
export const OFFERED_MS = 2 * HOUR_MS;
/** A call that nobody has opened by now is not where a Mayday is from. */
const FRESH_MS = HOUR_MS;
const SAME_NUMBER_MS = 48 * HOUR_MS;

/** A page that is in an incident's log belongs to that incident, however that was opened. */
export function offersOf(pages: readonly Page[], boards: readonly Board[]): Offer[] {
  if (pages.length === 0) return [];
  const offers: Offer[] = boards
    .filter((board) => board.pages.length > 0 && !board.drill)
    .map((board) => ({ incident: board.id, board, pages: board.pages.map(({ data }) => data) }));
  const boardOf = (id: string) => boards.find(({ incidents }) => incidents.includes(id));
  for (const { said, incident } of pages.toSorted((a, b) => byArrival(a.said, b.said))) {
    const open = offers.filter(({ board }) => !isAfterClosing(said, board));
    if (open.some((offer) => offer.pages.some(({ page }) => page === said.page))) continue;
    let id = incident;
    while (isAfterClosing(said, boardOf(id))) id = idFrom(id);
    const offer =
      open.findLast((each) => isRepeatIn(each, said)) ?? open.find((each) => each.incident === id);
    if (offer) offer.pages = [...offer.pages, said].sort(byArrival);
    else {
      const followsClosing = id !== incident || offers.some((each) => isRepeatIn(each, said));
      offers.push({ incident: boardOf(id)?.id ?? id, board: boardOf(id), pages: [said], followsClosing });
    }
  }
  return offers.filter(({ board }) => board?.closed_ms === undefined);
}

export function byArrival(a: Said, b: Said): number {
  return a.received_ms - b.received_ms || (a.page < b.page ? -1 : Number(a.page > b.page));
}

/** A rekindle is a new incident. Only its number can say that a page is about the one that was closed. */
function isAfterClosing(said: Said, board: Board | undefined): boolean {
  return !said.number && said.received_ms > (board?.closed_ms ?? Infinity);
}

function isRepeatIn({ pages }: Offer, said: Said): boolean {
  return pages.some((earlier) => isRepeat(said, earlier));
}

function isRepeat(said: Said, earlier: Said): boolean {
  const apart_ms = Math.abs(said.received_ms - earlier.received_ms);
  if (said.number && earlier.number) return said.number === earlier.number && apart_ms < SAME_NUMBER_MS;
  return addressKey(said.address) === addressKey(earlier.address) && apart_ms < OFFERED_MS;
}

export function addressKey(address: string): string {
  return nameKey(address).replace(/[^\p{L}\d]/gu, "");
}

export function lastPage({ pages }: Offer): Said {
  return pages.at(-1) as Said;
}

/** "Dwelling fire, 214 Mill St". */
export function offerName(offer: Offer): string {
  return joined([offer.pages.findLast(({ kind }) => kind)?.kind, lastPage(offer).address], ", ");
}

/** The newest first. */
export function standingOffers(offers: readonly Offer[], now_ms: number, within_ms = OFFERED_MS): Offer[] {
  return offers
    .filter((offer) => now_ms - lastPage(offer).received_ms < within_ms)
    .sort((a, b) => byArrival(lastPage(b), lastPage(a)));
}

/** The call that the department is out on, if its pages leave no doubt. */
export function onlyFreshOffer(offers: readonly Offer[], now_ms: number): Offer | undefined {
  const [only, other] = standingOffers(offers, now_ms, FRESH_MS);
  return other || only?.followsClosing ? undefined : only;
}

/** A UUID that depends on `parts` alone: their 128-bit FNV-1a hash. The browser's own hashes are asynchronous. */
export function idFrom(...parts: unknown[]): string {
  let hash = 0x6c62272e07bb014262b821756295c58dn;
  // Twice, since the last bytes would otherwise change only a few digits.
  for (const letter of JSON.stringify(parts).repeat(2)) {
    hash = BigInt.asUintN(128, (hash ^ BigInt(letter.codePointAt(0) ?? 0)) * 0x1000000000000000000013bn);
  }
  const digits = hash.toString(16).padStart(32, "0");
  return digits.replace(/(.{8})(.{4}).(.{3}).(.{3})(.{12})/, "$1-$2-8$3-8$4-$5");
}
