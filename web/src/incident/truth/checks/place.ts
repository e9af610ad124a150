// The place given to the RIT is one that somebody reported for that person, and the newest.
import { least } from "../../collections";
import type { Hearsay, Said } from "../claims";
import type { Firefighter } from "../world";
import type { Failure, Shown, ShownVictim } from "./shown";

type ShownMayday = Shown["maydays"][number];

export function wrongPlace(
  firefighters: readonly Firefighter[],
  now_ms: number,
  shown: Shown,
  told: Hearsay,
): Failure | undefined {
  for (const mayday of shown.maydays) {
    for (const victim of mayday.sought) {
      // The place beside "Seat 3 (Moss?)" is held against whoever sat there.
      const id = victim.seat ?? victim.person;
      const who = firefighters.find(({ ids }) => id && ids.has(id));
      if (!who?.at(now_ms).trouble || told.isConfused(who)) continue;
      const given = alternatives(victim.place);
      const fail = (words: string) => ({
        check: "place",
        words: `the RIT is given ${victim.place ?? "no place"} for ${who.name}, ${words}`,
      });

      const reported = reportedFor(who, mayday, told).flatMap(alternatives);
      if (given.some((place) => !reported.includes(place))) return fail("which nobody reported.");
      // Someone who is on the board twice has some reports on each tag, until those are matched.
      if (shown.people.filter(({ id }) => who.ids.has(id)).length > 1) continue;
      const newest = newestOf(who, mayday, victim, told);
      if (newest.length > 0 && !newest.flatMap(alternatives).some((place) => given.includes(place)))
        return fail(`but the newest report is ${newest.join(" or ")}.`);
    }
  }
  return undefined;
}

/** A RIT that is sent to "Basement or Attic" is reported there in those words. */
function alternatives(place: string | undefined): string[] {
  return place?.split(" or ") ?? [];
}

function isIn(mayday: ShownMayday, { call }: Said): boolean {
  return call !== undefined && mayday.calls.includes(call);
}

/** Said of them, in their Mayday's report, or of a crew that they went in with or were put with. */
function reportedFor(who: Firefighter, mayday: ShownMayday, told: Hearsay): (string | undefined)[] {
  const mates = new Set([who, ...told.of(who).flatMap((claim) => claim.mates ?? [])]);
  for (const mate of mates)
    for (const each of told.of(mate).flatMap((claim) => claim.mates ?? [])) mates.add(each);
  const places = told.taps.flatMap(({ claims }) => claims.filter(({ says }) => says === "at"));
  const crews = told.of(who).flatMap(({ crew }) => crew ?? []);
  return places
    .filter(
      (claim) =>
        mates.has(claim.who) || crews.includes(claim.crew ?? "") || (isIn(mayday, claim) && !claim.named),
    )
    .map(({ place }) => place);
}

/** The RIT must be given one of these. None: the reports do not settle which place is the newest. */
function newestOf(who: Firefighter, mayday: ShownMayday, victim: ShownVictim, told: Hearsay): string[] {
  const said = told.of(who);
  // An exception: nothing tells which of two reports is newer when a wrong clock has timed one.
  if (said.some(({ tap, muddled }) => tap.unordered || muddled)) return [];
  const latest = (claims: Said[]) => least(claims, ({ moment_ms }) => -moment_ms);
  const places = (claims: Said[]) => claims.flatMap(({ place }) => place ?? []);

  const sightings = told.taps.flatMap(({ claims }) =>
    claims.filter((claim) => claim.says === "at" && isIn(mayday, claim)),
  );
  // With several victims, a place in the Mayday's report does not say whose it is.
  const sighting = latest(
    sightings.filter((claim) => claim.who === who && (claim.named || mayday.victims === 1)),
  );
  const since = sightings.filter(
    (claim) => claim.moment_ms >= (sighting?.moment_ms ?? 0) && (claim.who === who || !claim.named),
  );
  if (sighting) return places(since);

  // Otherwise it is the last order before the call: one given to the crew since does not move its lost member.
  const calls = said.filter((claim) => claim.says === "missing" && isIn(mayday, claim));
  const first_ms = Math.min(...said.flatMap(({ says, moment_ms }) => (says === "missing" ? moment_ms : [])));
  const last_ms = Math.max(
    first_ms,
    ...calls.flatMap(({ raises, moment_ms }) => (raises || victim.additional ? moment_ms : [])),
  );
  const orders = said.filter((claim) => claim.says === "at" && !isIn(mayday, claim));
  const order = latest(orders.filter(({ moment_ms }) => moment_ms < first_ms));
  if (!order || order.call || calls.length === 0) return [];
  const unsettles = (claim: Said) =>
    (claim.says === "out" || claim.mates) &&
    claim.tap !== order.tap &&
    (claim.moment_ms > order.moment_ms || !order.tap.seen.has(claim.tap));
  if (said.some(unsettles)) return [];
  return places([
    ...since,
    ...orders.filter(({ moment_ms }) => moment_ms >= order.moment_ms && moment_ms <= last_ms),
  ]);
}
