import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { unique } from "../../incident/collections";
import { trailOf } from "../../incident/mayday/location";
import { passIsOn, reportLines } from "../../incident/mayday/report";
import type { Mayday, Victim } from "../../incident/mayday/view";
import { joined, midSentence } from "../../incident/words";
import { Mark } from "../../ui/Mark";

export const STATUS = {
  missing: "Missing",
  located: "Located, not out",
  removing: "Being removed",
  out: "Out",
};

export interface AboutVictim {
  board: Board;
  mayday: Mayday;
  victim: Victim;
}

/** Each earlier place, newest first, and the way in. They stay on show whatever is reported later. */
export function lastKnownText({ mayday, victim }: AboutVictim, now_ms: number): string {
  const earlier = unique(
    trailOf(mayday, victim)
      .slice(0, -1)
      .map(({ text }) => text)
      .toReversed(),
  );
  const entry = victim.lastKnown?.entry;
  const side = entry?.side ? ` by ${midSentence(entry.side)}` : "";
  const minutes = entry ? Math.floor((now_ms - entry.time_ms) / 60_000) : 0;
  const wentIn = entry && `Went in${side}, ${minutes > 0 ? `${minutes} min ago` : "just now"}`;
  return joined([earlier.length > 0 && `Earlier: ${earlier.join("; ")}`, victim.status !== "out" && wentIn]);
}

/** The report under the guideline's own letters and labels. */
export function Report(about: AboutVictim) {
  const { now } = useSession();
  const { board, mayday, victim } = about;
  const lines = reportLines(board, mayday, victim, now());
  const lettered = lines.some(({ field }) => field.letter);
  return (
    <dl class={`lines report ${lettered ? "lettered" : ""}`}>
      {lines.map(({ field, text, source }) => (
        <div key={field.label}>
          <dt class="small muted">
            {field.letter && (
              <b class="letter bad" aria-hidden>
                {field.letter}
              </b>
            )}
            {joined([field.label, source])}
          </dt>
          <dd class={text ? "strong" : "muted"}>
            {text && field.shows.includes("air") ? <Mark kind="warn">{text}</Mark> : (text ?? "Not given")}
            {field.shows.includes("name") && passIsOn(mayday) && !victim.additional && " · PASS on"}
            {field.shows.includes("location") && <p class="small muted">{lastKnownText(about, now())}</p>}
          </dd>
        </div>
      ))}
    </dl>
  );
}
