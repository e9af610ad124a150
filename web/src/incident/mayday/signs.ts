/**
 * Signs that a Mayday is not over: a repeated call, a detail from inside, a victim located or moved.
 * Each keeps the Mayday open until an ending names it, or an "out" about a later moment answers it.
 *
 * For example, command cancels at 2:00 and an offline caller taps "Called again" at 2:10. When that
 * arrives the Mayday is open again. Had he tapped it at 1:00 and been brought out at 1:30, it would not be.
 */
import type { Fact } from "../log/fact";
import {
  type CallState,
  endedByFirstRelease,
  latestProgress,
  type VictimState,
  victimOf,
  victimsOf,
  worsen,
} from "./calls";
import { happenedAfter, isLater, momentOf } from "./moments";

/**
 * Records news that someone is still in trouble. If it came after their "out", that "out" no longer counts.
 */
export function noteSign(call: CallState, fact: Fact): void {
  const outs = outsOf(call);
  // A report is about the callers, so it can contradict their "out" while an added victim is still missing.
  const against = outs ?? (fact.type === "mayday.reported" ? outsOf(call, isSubject) : undefined);
  if (against?.length && against.every((out) => contradicts(call, fact, out)))
    keep(call, fact, subjects(call));
  else if (!outs && !isAfterthought(call, fact)) keep(call, fact, []);
}

/** A victim is located, being removed or moved. Said of someone who is out, it may show that to be a mistake. */
export function noteSighting(call: CallState, victim: VictimState, fact: Fact, inHazardZone = true): void {
  victim.sightings.push(fact);
  const out = latestProgress(call, victim);
  if (out?.data.state !== "out") {
    if (!isAfterthought(call, fact)) keep(call, fact, []);
  } else if (inHazardZone && contradicts(call, fact, out)) keep(call, fact, [victim]);
}

/**
 * A victim's "out" answers what was heard of them before it. The last one out answers all such signs.
 * `theirs`: sightings of others that are now taken to be of this victim.
 */
export function answerSigns(
  call: CallState,
  victim: VictimState,
  out: Fact<"victim.progressed">,
  theirs: readonly Fact[] = [],
): void {
  const isAnswered = (sign: Fact) =>
    (out.backdated_ms === 0 && out.data.clears.includes(sign.id)) || !happenedAfter(sign, out);
  for (const sign of call.signs.values()) {
    if (!isAnswered(sign)) continue;
    victim.doubts.delete(sign.id);
    if (victim.sightings.includes(sign)) dropSign(call, sign.id);
  }
  if (!outsOf(call)) return;
  for (const sign of call.signs.values()) {
    const aboutAnother =
      sign.type === "victim.progressed" && ![...victim.sightings, ...theirs].includes(sign);
    if (isAnswered(sign) || aboutAnother || sign.type === "victim.moved" || !contradicts(call, sign, out))
      dropSign(call, sign.id);
    else keep(call, sign, [victim]);
  }
}

/** A link can carry an "out" to a report that has signs of its own. Those since the "out" contradict it. */
export function reviewSigns(call: CallState, link: Fact<"maydays.linked">): void {
  // The link says that the unnamed is whoever called. In an old log, what was then ended has to stay so.
  const unnamed = [...call.victims.values()].filter(({ key }) => link.data.bare && key.startsWith("#"));
  const sightings = unnamed.flatMap((each) => each.sightings);
  for (const victim of [...call.victims.values()]) {
    const news = latestProgress(call, victim);
    if (news?.data.state === "out")
      answerSigns(call, victim, news, victim.identifiedBy.size > 0 ? sightings : []);
  }
}

/**
 * The first release's endings name no signs, so those that sort before one are taken as seen. A repeated
 * call or a sighting that contradicts an "out" is not: that release never showed it.
 */
export function endSigns(call: CallState, ending: Fact<"mayday.ended">): void {
  for (const sign of call.signs.values()) {
    // Use `isLater` here: a sign that counts as later only because of a wrong clock is taken as seen.
    const follows = (out: Fact) => isLater(momentOf(sign), momentOf(out));
    const doubts = [...call.victims.values()].some(
      (victim) => victim.doubts.has(sign.id) && [...victim.progress.values()].some(follows),
    );
    const seen = ending.data.names_signs ? ending.data.clears.includes(sign.id) : !doubts || isDetail(sign);
    if (seen) dropSign(call, sign.id);
  }
}

/**
 * The first release cannot see these signs, and so cannot end the Mayday a second time. Under one of its
 * endings they lapse when everyone concerned is accounted for later, or (with no `people`) at the closing.
 */
export function lapseSigns(call: CallState, fact: Fact, people?: readonly string[]): void {
  if (call.signs.size === 0 || !endedByFirstRelease(call)) return;
  const left = victimsOf(call).filter((victim) => latestProgress(call, victim)?.data.state !== "out");
  if (people && !left.every(({ key }) => people.includes(key))) return;
  for (const sign of call.signs.values()) if (!happenedAfter(sign, fact)) dropSign(call, sign.id);
}

/**
 * Whether a crew wrote it. Command and dispatch also add details for the record, so theirs reopen nothing.
 */
export function isFromInside({ role }: Fact): boolean {
  return role !== "command" && role !== "dispatch";
}

export function dropSign(call: CallState, id: string): void {
  const sign = call.signs.get(id);
  // A count may add victims, so it keeps the Mayday open until an ending names it, even once it is no sign.
  const isCount = sign?.type === "mayday.reported" && sign.data.field === "count";
  for (const marks of isCount ? [call.signs] : [call.signs, call.unended, call.unacknowledged])
    marks.delete(id);
  for (const victim of call.victims.values()) victim.doubts.delete(id);
}

function keep(call: CallState, fact: Fact, doubted: readonly VictimState[]): void {
  call.signs.set(fact.id, fact);
  worsen(call, fact.id);
  for (const victim of doubted) {
    victim.doubts.set(fact.id, fact);
    call.unacknowledged.add(fact.id);
  }
}

function contradicts(call: CallState, sign: Fact, out: Fact): boolean {
  if (!happenedAfter(sign, out)) return false;
  if (sign.type === "mayday.repeated") return true;
  // A device's later detail does not contradict its own "out", unless the event lists what its author knew,
  // or other news of the victim had come in between.
  const saysWhatItKnew = sign.type === "victim.moved" && !!sign.data.knows_of;
  const wasGainsaid = call.takenBack.some(
    ({ type, clock }) => type !== "maydays.linked" && clock > out.clock,
  );
  const isOwn = sign.device === out.device && reportOf(sign) === reportOf(out);
  if (isOwn && !saysWhatItKnew && !wasGainsaid) return false;
  return !isDetail(sign) || (!endedByFirstRelease(call) && !knowsOf(sign, out));
}

/** Added for the record, by someone who knows that the Mayday has ended. */
function isAfterthought({ ending, unended }: CallState, fact: Fact): boolean {
  if (!ending || unended.size > 0) return false;
  if (fact.backdated_ms > 0 && !happenedAfter(fact, ending)) return true;
  return fact.type !== "mayday.repeated" && (fact.device === ending.device || knowsOf(fact, ending));
}

function knowsOf(fact: Fact, news: Fact): boolean {
  if (fact.type === "victim.moved") return !!fact.data.knows_of?.includes(news.id);
  return fact.type === "mayday.reported" && fact.data.clears.includes(news.id);
}

function reportOf({ data }: Fact): unknown {
  return "mayday" in data && data.mayday;
}

function isDetail({ type }: Fact): boolean {
  return type === "mayday.reported" || type === "pass.activated" || type === "victim.moved";
}

/** What says that each victim is out; undefined while anyone is not. */
function outsOf(call: CallState, counts: (victim: VictimState) => boolean = () => true): Fact[] | undefined {
  const news = victimsOf(call)
    .filter(counts)
    .map((victim) => latestProgress(call, victim));
  return news.every((each) => each?.data.state === "out") ? (news as Fact[]) : undefined;
}

/** Those whom the call was about. */
function subjects(call: CallState): VictimState[] {
  return victimsOf(call)
    .filter(isSubject)
    .map(({ key }) => victimOf(call, key));
}

function isSubject({ identifiedBy, lastKnown }: VictimState): boolean {
  return identifiedBy.size > 0 || !lastKnown;
}
