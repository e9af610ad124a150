import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { lastKnownOf, locationOf } from "../../incident/mayday/location";
import { passIsOn, reportLines } from "../../incident/mayday/report";
import type { Mayday, Victim } from "../../incident/mayday/view";
import { joined, midSentence } from "../../incident/words";
import { Mark } from "../../ui/Mark";
import "./mayday.css";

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

/** What the tag board knew, which stays on show whatever is reported later. */
export function lastKnownText({ mayday, victim }: AboutVictim, now_ms: number): string {
  const place = lastKnownOf(mayday, victim)?.place;
  const entry = victim.lastKnown?.entry;
  const reported = locationOf(mayday, victim)?.time_ms !== undefined;
  const side = entry?.side ? ` by ${midSentence(entry.side)}` : "";
  const minutes = entry ? Math.floor((now_ms - entry.time_ms) / 60_000) : 0;
  const wentIn = entry && `Went in${side}, ${minutes > 0 ? `${minutes} min ago` : "just now"}`;
  return joined([reported && place && `Last known: ${place}`, victim.status !== "out" && wentIn]);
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
