import type { Board } from "../board";
import { unique } from "../collections";
import type { Fact } from "../log/fact";
import { joined, midSentence } from "../words";
import { PLACE_DETAILS } from "./replacing";
import type { Mayday } from "./view";

/** One thing heard about a Mayday. Later calls add lines, and change none. */
export interface RadioCall {
  /** The event that began it. */
  id: string;
  kind: "call" | "again" | "update";
  time_ms: number;
  channel: string | undefined;
  caller: string | undefined;
  /** What this call said of the place, and nothing that another did. */
  place: string | undefined;
  /** The victim that it was about, if it was about one. */
  victim: string | undefined;
}

interface Heard {
  fact: Fact;
  said: Map<string, string>;
}

const FIELDS = ["caller", "channel", "place", ...PLACE_DETAILS];
const KINDS: Partial<Record<Fact["type"], RadioCall["kind"]>> = {
  "mayday.declared": "call",
  "mayday.repeated": "again",
  "mayday.reopened": "again",
  "victim.moved": "update",
  "victim.lost": "update",
};

/**
 * The calls, oldest first. A detail goes on the latest line of its report if that line lacks it. A
 * different caller, channel or place is another call, and begins a line, unless it names the line it corrects.
 */
export function radioCalls(board: Board, mayday: Mayday): RadioCall[] {
  const lines: Heard[] = [];
  for (const fact of mayday.facts) {
    if (KINDS[fact.type]) {
      lines.push({ fact, said: new Map(fact.type === "victim.moved" ? [["place", fact.data.place]] : []) });
    } else if (fact.type === "mayday.reported" && FIELDS.includes(fact.data.field)) {
      const { field, values } = fact.data;
      const value = unique(values).join(" or ");
      const line = lines.findLast((each) => reportOf(each.fact) === fact.data.mayday);
      if (!value) continue;
      const meant = lines.find((each) => each.fact.id === fact.data.call);
      if (meant) meant.said.set(field, value);
      else if (line && (line.said.get(field) ?? value) === value) line.said.set(field, value);
      else lines.push({ fact, said: new Map([[field, value]]) });
    }
  }
  return lines.map((line) => viewLine(board, mayday, line)).sort((a, b) => a.time_ms - b.time_ms);
}

function viewLine(board: Board, mayday: Mayday, { fact, said }: Heard): RadioCall {
  const atDesk = fact.role === "command" || fact.role === "dispatch";
  const details = PLACE_DETAILS.map((field) => said.get(field));
  const place = joined([said.get("place"), ...details.map((each) => each && midSentence(each))], ", ");
  const victim = fact.type === "victim.moved" || fact.type === "victim.lost" ? fact.data.victim : undefined;
  return {
    id: fact.id,
    kind: KINDS[fact.type] ?? "update",
    time_ms: mayday.moments.get(fact.id)?.time_ms ?? fact.time_ms,
    channel: said.get("channel") ?? (fact.role === "dispatch" ? undefined : channelAt(board, fact)),
    caller: said.get("caller") ?? (atDesk ? undefined : fact.author),
    place: place || undefined,
    victim: victim && (board.person(victim)?.id ?? victim),
  };
}

/** The incident's channel as it was then: a later change of channel does not rewrite a line. */
function channelAt({ timeline }: Board, { clock }: Fact): string | undefined {
  for (const fact of timeline.toReversed()) {
    const describes = fact.type === "incident.opened" || fact.type === "incident.described";
    if (describes && !fact.undone && fact.clock <= clock && fact.data.channel) return fact.data.channel;
  }
  return undefined;
}

export function reportOf(fact: Fact): string {
  return "mayday" in fact.data && typeof fact.data.mayday === "string" ? fact.data.mayday : fact.id;
}
