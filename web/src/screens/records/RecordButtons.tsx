import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Session } from "../../app/session";
import { isGuest, isMember } from "../../device/access";
import { count } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { Problem, useAction } from "../../ui/requests";
import { Section } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { fileName, type Listed } from "./listing";
import { NerisSheet } from "./NerisSheet";
import { Working } from "./Working";

const FORMATS = {
  pdf: {
    ending: "after-action.pdf",
    label: "After-action record (PDF)",
    hint: "Summary, times, steps, PARs",
  },
  ics214: { ending: "ics-214.pdf", label: "ICS 214", hint: "Activity logs, PDF" },
  ics206: { ending: "ics-206.pdf", label: "ICS 206", hint: "Medical plan, PDF" },
  csv: { ending: "timeline.csv", label: "Timeline (CSV)", hint: "For a spreadsheet" },
  jsonl: { ending: "log.jsonl", label: "Whole log", hint: "JSON Lines, for a program" },
};
type Format = keyof typeof FORMATS;

/** Every record that the server makes of an incident. */
export function RecordButtons({ incident }: { incident: Listed }) {
  const session = useSession();
  const { download } = session;
  const { run, busy, problem } = useAction();
  const [saved, setSaved] = useState<string>();
  if (!isMember.value) return <p class="muted">{whyNot()}</p>;

  async function make(format: Format) {
    const name = fileName(incident, FORMATS[format].ending);
    setSaved(undefined);
    await download(`/incidents/${encodeURIComponent(incident.id)}/records/${format}`, name);
    setSaved(name);
  }
  const button = (format: Format, tone?: "main") => (
    <Button tone={tone} hint={FORMATS[format].hint} disabled={busy} onClick={() => run(() => make(format))}>
      {FORMATS[format].label}
    </Button>
  );
  return (
    <Section title="Records">
      <Problem text={unsentWarning(session, incident.id)} />
      {button("pdf", "main")}
      {busy && <Working>Making the record</Working>}
      <Problem text={problem} />
      {saved && (
        <p role="status">
          <Mark kind="good">Downloaded {saved}</Mark>
        </p>
      )}
      <div class="grid wide">
        {button("ics214")}
        {button("ics206")}
        {button("csv")}
        {button("jsonl")}
        <Button hint="For your own report" onClick={() => openSheet(<NerisSheet incident={incident} />)}>
          NERIS
        </Button>
      </div>
      {!incident.closed && (
        <p class="small muted">This incident is still open, and its records will say so.</p>
      )}
    </Section>
  );
}

function whyNot(): string {
  return isGuest.value
    ? "The department that ran this incident makes its records. Ask it for a copy."
    : "Records are made by your department's server. Join it from the menu, and this incident goes with you.";
}

function unsentWarning({ boardOf, linkState, replica }: Session, incident: string): string | false {
  void replica.deliveries.value;
  const logs = boardOf(incident)?.incidents ?? [];
  // On a live link, only what the server refused or cannot save is held up for more than a moment.
  const flowing = linkState.value === "live" && !replica.serverProblem.value;
  const { length } = replica
    .undelivered()
    .filter((each) => logs.includes(each.incident) && (!flowing || each.delivery === "rejected"));
  return length > 0 && `A record would lack ${count(length, "entry", "entries")} that only this device has.`;
}
