/**
 * What puts a person inside, or may, and what brings them out.
 *
 * An entry says that someone is inside. A doubt says that they may be: an order into the hazard zone, a move
 * to a crew that is there. Both belong to the person. Only an exit of that person ends either, and only if
 * its author knew of it and it is about a later moment.
 */
import type { Fact } from "../log/fact";
import { poolOf } from "./identity";
import {
  type Doubt,
  isInside,
  isOnScene,
  type PersonState,
  personOf,
  type Sign,
  type TagsState,
} from "./roll";

type Exit = Fact<"people.exited" | "victim.progressed">;

/** An event named these `seats`, and the person may be in any seat of `pool`. */
export interface BySeat {
  seats: readonly string[];
  pool: readonly string[];
}

/**
 * Everyone whom these ids may mean, each with the seats in question; or with undefined if certainly meant.
 */
export function whoMayBeMeant(tags: TagsState, ids: readonly string[]): Map<PersonState, BySeat | undefined> {
  const meant = new Map<PersonState, BySeat | undefined>();
  for (const id of ids) {
    const pool = poolOf(tags.identities, id);
    const bySeat = pool.length > 0 ? { pool, seats: pool.filter((seat) => ids.includes(seat)) } : undefined;
    for (const seat of pool) {
      const person = personOf(tags, seat);
      if (!meant.has(person)) meant.set(person, bySeat);
    }
    if (!bySeat || !tags.identities.guessedSeats.has(id)) meant.set(personOf(tags, id), undefined);
  }
  return meant;
}

export function mayBeIn(person: PersonState): boolean {
  return isInside(person) || person.doubts.size > 0;
}

/**
 * Whether they may have been inside at that time. A wrong clock or a late report can put an event in the log
 * after an exit that it really came before.
 */
export function mayHaveBeenIn(person: PersonState, time_ms: number): boolean {
  return mayBeIn(person) || time_ms < (person.exited_ms ?? -Infinity);
}

export function enter(person: PersonState, fact: Fact<"people.entered">, bySeat?: BySeat): void {
  const { id, time_ms, data, backdated_ms } = fact;
  // An entry that follows an exit is after it, whatever a slow clock says.
  const moment_ms = backdated_ms > 0 ? time_ms : Math.max(time_ms, person.exited_ms ?? 0);
  const doubted = predatesExit(person, fact);
  person.entries.set(id, { id, time_ms, moment_ms, bySeat, side: data.side, doubted, named: false });
  person.lastEntry = id;
}

export function doubt(person: PersonState, { id, time_ms, device, late }: Fact, about: About): void {
  const { why, place, crew, bySeat } = about;
  person.doubts.set(id, { id, time_ms, moment_ms: time_ms, device, late, why, place, crew, bySeat });
}

type About = Pick<Doubt, "why" | "place"> & Partial<Pick<Doubt, "crew" | "bySeat">>;

/** `company`: all whom the exit is about. */
export function exit(person: PersonState, fact: Exit, company = [person], bySeat?: BySeat): void {
  const { clears } = fact.data;
  const isEarlier = (moment_ms: number) => isBefore(fact, moment_ms);
  const touches = (sign: Sign) =>
    !bySeat || seatsOf(sign, bySeat).some((seat) => bySeat.seats.includes(seat));

  // If the author had not seen an order or a move, the exit only makes the person "may be inside".
  const doubts = [...person.doubts.values()].filter((each) => touches(each) && !isEarlier(each.moment_ms));
  const missed = doubts.filter((each) => !knewOf(each, fact, company));
  const overtaken = missed.some(({ why }) => why !== "listed");
  // If the author missed one move, they did not know this person's crew, so the exit
  // clears no other move either.
  const lostTrack = missed.some(({ why }) => why === "moved");
  for (const each of doubts) {
    if (!missed.includes(each) && !(lostTrack && each.why === "moved")) settle(person.doubts, each, bySeat);
  }
  for (const entry of person.entries.values()) {
    if (!touches(entry)) continue;
    // A phone on the first release drops an entry once any exit has named it, and cannot name it again.
    const named = clears.includes(entry.id) || (entry.named && !fact.data.doubts);
    if (named && !overtaken && !isEarlier(entry.moment_ms)) settle(person.entries, entry, bySeat);
    else {
      const doubted = entry.doubted || (named ? !isEarlier(entry.moment_ms) : entry.time_ms < fact.time_ms);
      person.entries.set(entry.id, { ...entry, doubted, named: entry.named || named });
    }
  }
  // One PAR answer may report several seats missing. An exit clears it only for the people that it names.
  for (const id of company.includes(person) ? person.shorts : []) {
    if (!clears.includes(id)) continue;
    person.shorts.delete(id);
    const short = person.trail.findLast((each) => each.id === id);
    if (short && isEarlier(short.time_ms)) doubt(person, short, { why: "short", place: person.place });
  }
  if (bySeat && isInside(person)) return;

  person.exited_ms = fact.backdated_ms > 0 ? Math.max(fact.time_ms, person.exited_ms ?? 0) : fact.time_ms;
  // They may change cylinders outside, so drop the earlier readings unless they are still inside.
  const stayed = [...person.entries.values()].some((entry) => !isEarlier(entry.moment_ms));
  if (stayed) return;
  const isOfAnotherSeat = ({ data }: Fact<"air.read">) =>
    data.people.some((id) => bySeat?.pool.includes(id) && !bySeat.seats.includes(id));
  person.readings = person.readings.filter(
    (reading) => (isEarlier(reading.time_ms) && mayBeIn(person)) || isOfAnotherSeat(reading),
  );
}

/** A victim is out. Saying so again, to give credit, is no new sighting, and ends no doubt raised since. */
export function bringOut(tags: TagsState, person: PersonState, fact: Fact<"victim.progressed">): void {
  const bearsOnIt = (each: Fact) => each.id !== fact.id && each.type.startsWith("victim.");
  const before = person.trail.findLast(bearsOnIt);
  const namesDanger = fact.data.clears.some((id) => person.entries.has(id) || person.shorts.has(id));
  const isRepeat = before?.type === "victim.progressed" && before.data.state === "out" && !namesDanger;
  // A repeated "out" has no `doubts` field. Neither has any from the first release,
  // so `isRepeat` is needed too.
  if (isRepeat && !fact.data.doubts) return;
  // A victim who was named only by seat comes out as that seat, whichever rider the board had guessed for it.
  const namings = person.trail.flatMap(({ type, data }) => (type === "victim.named" ? data.person : []));
  const names = namings.length > 0 ? namings : [fact.data.victim];
  const isGuess = names.every((id) => tags.identities.guessedSeats.has(id));
  for (const [each, bySeat] of whoMayBeMeant(tags, isGuess ? names : [person.id]))
    exit(each, fact, [person], bySeat);
}

/**
 * Whether the exit's author had seen this doubt. The first release lists none, so it is assumed to have seen
 * the earlier ones, unless the exit shows otherwise.
 */
function knewOf(doubt: Doubt, fact: Exit, company: readonly PersonState[]): boolean {
  const named = fact.data.doubts;
  if (named) return named.includes(doubt.id);
  if (doubt.why === "listed")
    return company.length === 1 || company.some(({ crew }) => crew.id === doubt.crew);
  if (doubt.device === fact.device) return true;
  // A wrong clock has put the exit where it is in the log.
  if (fact.doubtful) return false;
  if (doubt.why === "moved" && company.some(({ crew }) => crew !== company[0]?.crew)) return false;
  return (doubt.why !== "moved" && doubt.why !== "rescue") || !isFromOlderCard(doubt, fact, company);
}

/**
 * Whether a crew's exit from the first release was tapped before its device knew of this move or deployment.
 * It was if the news reached the server only after the tap. Otherwise there are two clues: nothing in the exit
 * reflects the news, and it leaves out someone who is now in the crew. It takes both, unless the exit itself
 * had to wait for signal: then the first is enough for a deployment, and the second for a move.
 */
function isFromOlderCard(news: Doubt, fact: Exit, company: readonly PersonState[]): boolean {
  if (company.length < 2) return false;
  // If one device delivered both late, it was passing on a copy of the log, as from a file. The server's
  // stamps then do not show who had signal.
  const cameApart = news.late?.by !== fact.late?.by;
  if (cameApart && (news.late?.at_ms ?? -Infinity) > fact.written_ms) return true;

  // The exit reflects the news if it names someone who was not moved, and so shares a card with the others only
  // since the move; or if it clears an entry that was made with the news or after it.
  const showsIt = ({ trail }: PersonState) => {
    const at = trail.findIndex(({ id }) => id === news.id);
    return at < 0 ? news.why === "moved" : trail.slice(at).some(({ id }) => fact.data.clears.includes(id));
  };
  const isLeftOut = (mate: PersonState) =>
    !company.includes(mate) && isOnScene(mate) && (mate.exited_ms ?? -Infinity) < news.time_ms;
  const ignoresIt = !company.some(showsIt);
  const leavesOut = !!company[0]?.crew.members.some(isLeftOut);
  if (cameApart && fact.late) return news.why === "moved" ? leavesOut : ignoresIt;
  return ignoresIt && leavesOut;
}

function seatsOf(sign: Sign, { pool }: BySeat): readonly string[] {
  return sign.bySeat?.seats ?? pool;
}

/** An exit by seat ends an entry or doubt only once all the seats that it could be about are out. */
function settle<Each extends Sign>(signs: Map<string, Each>, sign: Each, bySeat: BySeat | undefined): void {
  const seats = bySeat ? seatsOf(sign, bySeat).filter((seat) => !bySeat.seats.includes(seat)) : [];
  if (bySeat && seats.length > 0) signs.set(sign.id, { ...sign, bySeat: { ...bySeat, seats } });
  else signs.delete(sign.id);
}

/** Back-dated to before this moment. An earlier time that is not back-dated is only a slow clock. */
export function isBefore(fact: Fact, moment_ms: number): boolean {
  return fact.backdated_ms > 0 && fact.time_ms < moment_ms;
}

export function predatesExit(person: PersonState, fact: Fact): boolean {
  return isBefore(fact, person.exited_ms ?? -Infinity);
}
