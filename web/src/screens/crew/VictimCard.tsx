import { useSession } from "../../app/context";
import { rowsOf } from "../../incident/building/rows";
import { nearestDoorText } from "../../incident/building/sketch";
import { unique } from "../../incident/collections";
import { known, passIsOn, type ReportFact, reportLines } from "../../incident/mayday/report";
import { joined, midSentence } from "../../incident/words";
import { type AboutVictim, lastKnownText, STATUS } from "../missing/Report";

/** Who, where, what is wrong and what to bring. */
export function VictimCard(about: AboutVictim) {
  const { now, ownCrew } = useSession();
  const { board, mayday, victim } = about;
  const fact = (name: ReportFact) => known(board, mayday, victim, name, now());
  const assignment = fact("assignment")?.text;
  const [where, air] = [fact("location"), fact("air")];
  const own = reportLines(board, mayday, victim, now()).filter(
    ({ field, text }) => text && field.shows.length === 0,
  );
  return (
    <section class="card grave victim-card" aria-label="In trouble">
      <h2 class="huge">{victim.name}</h2>
      <p class="muted">
        {joined([
          victim.status !== "missing" && STATUS[victim.status],
          fact("unit")?.text,
          assignment && midSentence(assignment),
          passIsOn(mayday) && "PASS is on",
        ])}
      </p>
      <dl class="lines victim-facts">
        <Fact
          label={joined(["Where", where?.source])}
          text={where?.text}
          notes={[wayThere(about, ownCrew.value?.id), lastKnownText(about, now())]}
        />
        <Fact label="Problem" text={fact("problem")?.text} />
        {air && <Fact label={joined(["Air", air.source])} text={air.text} />}
        <Fact label="Bring" text={fact("needs")?.text} />
        {own.map(({ field, text }) => (
          <Fact key={field.label} label={field.label} text={text} />
        ))}
      </dl>
    </section>
  );
}

/** In words, since a small phone has no room for the building beside the card. */
function wayThere({ board, victim }: AboutVictim, ownCrew: string | undefined): string {
  const rows = rowsOf(board).filter(({ victims }) => victims.includes(victim.id));
  const able = rows
    .flatMap(({ crews }) => crews)
    .filter(({ id, inside }) => id !== ownCrew && inside.some((person) => !person.missing));
  const names = able.map(({ name }) => name).join(", ");
  const doors = unique(rows.map(({ name }) => nearestDoorText(board, name)));
  return joined([
    // With the floor in doubt, a door is named only if it is the same for each.
    doors.length === 1 && doors[0],
    names && `On ${rows.length > 1 ? "those floors" : "that floor"}: ${names}`,
  ]);
}

function Fact({ label, text, notes = [] }: { label: string; text: string | undefined; notes?: string[] }) {
  return (
    <div>
      <dt class="small muted">{label}</dt>
      <dd>
        <span class={text ? "large" : "muted"}>{text ?? "Not given"}</span>
        {notes.filter(Boolean).map((note, at) => (
          <p key={at} class="small muted">
            {note}
          </p>
        ))}
      </dd>
    </div>
  );
}
