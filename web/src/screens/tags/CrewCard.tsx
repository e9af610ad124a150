import { useComputed } from "@preact/signals";
import { useContext } from "preact/hooks";
import { useSession } from "../../app/context";
import { estimateCrewAir, needsRelief, pressureText } from "../../incident/air/estimate";
import { isDueForRehab } from "../../incident/air/rehab";
import type { Board } from "../../incident/board";
import type { Guideline } from "../../incident/events";
import { unnamedIn } from "../../incident/mayday/unnamed";
import { type Crew, isAtRisk, type Person } from "../../incident/tags/view";
import { slotOf } from "../../incident/task-force/view";
import { duration, joined, midSentence } from "../../incident/words";
import { Mark } from "../../ui/Mark";
import { openSheet } from "../../ui/sheets";
import { Elapsed, ReplayedTime } from "../frame/Clock";
import { SILENT_AFTER_MS } from "../frame/LinkStatus";
import { CrewSheet } from "./CrewSheet";
import "./tags.css";

/** One target, which opens the crew. The name tags on it are for reading. */
export function CrewCard({ board, crew, withPlace }: { board: Board; crew: Crew; withPlace?: boolean }) {
  const task = joined([
    (withPlace || !crew.entry) && crew.place,
    crew.assignment ?? (withPlace && !crew.entry && crew.area),
    crew.entry?.side && `in by ${midSentence(crew.entry.side)}`,
    slotOf(board.taskForce, crew.id) && "task force",
  ]);
  const flags = flagsOf(board, crew);
  const unnamed = unnamedIn(board, crew.id);
  const replayed = useContext(ReplayedTime) !== undefined;
  const troubled = unnamed > 0 || crew.people.some((person) => person.missing);
  const detailed = troubled || crew.people.some(isAtRisk);
  return (
    <button
      type="button"
      class={`card crew ${detailed ? "detailed" : ""} ${troubled ? "grave" : ""}`}
      disabled={replayed}
      onClick={() => openSheet(<CrewSheet crew={crew.id} />)}
    >
      <span class="spread">
        <strong class="crew-name">{crew.name} </strong>
        <strong class="crew-figure">
          {crew.entry ? <Elapsed since_ms={crew.entry.time_ms} /> : crew.people.length}{" "}
        </strong>
      </span>
      <span class="small muted">
        {task} {flags && <Mark kind="warn">{flags} </Mark>}
        {!replayed && <PhoneSilence crew={crew.id} />}
      </span>
      {unnamed > 0 && (
        <strong class="small">
          <Mark kind="bad">{unnamed} missing, name not known </Mark>
        </strong>
      )}
      {detailed && <NameTags people={crew.people} split={crew.split} />}
      {crew.entry && <AirBar air={board.guideline.air} crew={crew} />}
    </button>
  );
}

function flagsOf(board: Board, crew: Crew): string {
  const order = board.taskForce?.outsideOrders.get(crew.id)?.data;
  return joined([
    crew.split && "split crew",
    isDueForRehab(board, crew) && "due for rehab",
    crew.unapproved.length > 0 && "change not approved",
    crew.people.every((person) => person.doubt) && "may be inside",
    order && !order.life_safety && "order not from its leader",
  ]);
}

/** Only while this device is live: offline, every phone seems silent, and the header says why. */
function PhoneSilence({ crew }: { crew: string }) {
  const { linkState, now, replica } = useSession();
  const text = useComputed(() => {
    const heard = [...replica.presence.value.values()].flatMap((each) =>
      each.crew === crew ? each.heard_ms : [],
    );
    const silent_ms = now() - Math.max(...heard);
    const silent = linkState.value === "live" && heard.length > 0 && silent_ms > SILENT_AFTER_MS;
    return silent ? `· phone last heard ${duration(silent_ms)} ago` : "";
  });
  return <span class="warn">{text}</span>;
}

export function NameTags({ people, split }: { people: readonly Person[]; split: boolean }) {
  const allInDoubt = people.every((person) => person.doubt);
  return (
    <span class="name-tags">
      {people.map((person) => {
        const state = person.missing ? "missing" : person.doubt ? "doubt" : split && !person.inside && "out";
        // If it is true of them all, the card says it once.
        const words = state === "doubt" ? !allInDoubt && "may be inside" : state;
        return (
          <span key={person.id} class={`name-tag ${state || ""}`}>
            {joined([person.tag + (person.guessed ? "?" : ""), words], " ")}{" "}
          </span>
        );
      })}
    </span>
  );
}

/** Nothing at all without a reading. */
export function AirBar({ air, crew }: { air: Guideline["air"]; crew: Crew }) {
  const { now } = useSession();
  const replayed_ms = useContext(ReplayedTime);
  if (crew.people.every((person) => person.readings.length === 0)) return null;
  const now_ms = replayed_ms ?? now();
  const estimate = estimateCrewAir(crew, air, now_ms);
  if (!estimate) return null;
  const low = needsRelief(estimate);
  const text = `Air about ${pressureText(estimate.pressure, air)}`;
  const basis = joined([
    `estimate, ${duration(now_ms - estimate.read_ms)} old`,
    estimate.unread > 0 && `${estimate.unread} unread`,
  ]);
  return (
    <span class="air small">
      {low ? <Mark kind="warn">{text}</Mark> : text} <span class="muted">· {basis}</span>
      <span class={`air-bar ${low ? "warn" : "good"}`} style={{ "--share": estimate.share.toFixed(2) }} />
    </span>
  );
}
