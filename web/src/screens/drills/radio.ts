import type { Board } from "../../incident/board";
import type { Role } from "../../incident/events";

export interface Call {
  id: string;
  time_ms: number;
  kind: "briefing" | "radio" | "cue";
  speaker: string;
  text: string;
}

/** A cue stays on show this long, whatever else is said meanwhile. */
const CUE_MS = 20_000;

/** What has been on a drill's radio, oldest first, with the cues for this listener's own part. */
export function callsOn(board: Pick<Board, "timeline">, listener: { role?: Role; crew?: string }): Call[] {
  return board.timeline.flatMap(({ id, time_ms, type, data }): Call[] => {
    if (type === "radio.called") return [{ id, time_ms, kind: "radio", ...data }];
    if (type === "drill.started" && data.briefing)
      return [{ id, time_ms, kind: "briefing", speaker: data.title, text: data.briefing }];
    if (type === "drill.cued" && (data.crew ? data.crew === listener.crew : listener.role === "dispatch"))
      return [{ id, time_ms, kind: "cue", speaker: "Your cue", text: data.text }];
    return [];
  });
}

export function onShow(calls: readonly Call[], now_ms: number): Call | undefined {
  return calls.findLast(({ kind, time_ms }) => kind === "cue" && now_ms - time_ms < CUE_MS) ?? calls.at(-1);
}

/** Most calls say who is calling. */
export function captioned({ kind, speaker, text }: Call): string {
  return kind === "briefing" || (kind === "radio" && text.includes(speaker)) ? text : `${speaker}: ${text}`;
}

export function hasLogged(board: Board, type: "drill.started" | "drill.ended"): boolean {
  return board.timeline.some((fact) => fact.type === type);
}
