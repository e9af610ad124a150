import { useSession } from "../../app/context";
import { held, troubles, undelivered } from "../../app/troubles";
import { describe } from "../../incident/timeline/describe";
import { count, duration, joined } from "../../incident/words";
import type { Undelivered } from "../../sync/contract";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { Section, Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { HandoverSheet } from "./HandoverSheet";
import { Holdings } from "./Holdings";

const MOST_LISTED = 20;

export function ConnectionSheet() {
  const { replica } = useSession();
  const entries = undelivered(replica);
  const refused = entries.filter(({ delivery }) => delivery === "rejected");
  const waiting = entries.filter(({ delivery }) => delivery !== "rejected");
  const isAllSent = entries.length === 0 && held(replica).every(({ unsent }) => unsent.length === 0);
  return (
    <Sheet title="Connection" subtitle={location.host}>
      <LinkCard />
      {troubles(replica).map(({ brief, remedy }) => (
        <div key={brief} class="card act">
          <h3 class="strong">
            <Mark kind="warn">{brief}</Mark>
          </h3>
          <p>{remedy}</p>
        </div>
      ))}
      <Holdings />
      {isAllSent && <Mark kind="good">Nothing is waiting to be sent.</Mark>}
      <Entries title="Refused by the server" entries={refused} />
      <Entries title="Waiting to be sent" entries={waiting} />
      <Button hint="Needs no network" onClick={() => openSheet(<HandoverSheet />)}>
        Hand over by file
      </Button>
    </Sheet>
  );
}

function LinkCard() {
  const { linkState } = useSession();
  const state = linkState.value;
  if (state === "live") {
    return (
      <p class="card strong">
        <Mark kind="good">Connected to the server</Mark>
      </p>
    );
  }
  return (
    <div class="card act stack">
      <h3 class="strong">
        <Mark kind="warn">{state === "offline" ? <Silence /> : "This device only"}</Mark>
      </h3>
      <p>Use your radio. This board keeps working, and sends what you enter once it is connected.</p>
      {state === "offline" ? (
        <ul class="lines small">
          <li>Check that Wi-Fi or mobile data is on. Walls and distance can block both.</li>
          <li>On a vehicle's Wi-Fi, turn mobile data off. Android avoids Wi-Fi that has no internet.</li>
          <li>Check that the server is on, and still at {location.host}.</li>
        </ul>
      ) : (
        <p>To connect, open Menu, then Join with a code.</p>
      )}
    </div>
  );
}

function Silence() {
  const { now, replica } = useSession();
  const { heard_ms } = replica.link.value;
  return <>Offline{heard_ms !== undefined && `, last heard ${duration(now() - heard_ms)} ago`}</>;
}

function Entries({ title, entries }: { title: string; entries: Undelivered[] }) {
  if (entries.length === 0) return null;
  return (
    <Section title={`${title} (${entries.length})`}>
      <ul class="lines">
        {entries
          .slice(-MOST_LISTED)
          .reverse()
          .map((entry) => (
            <Entry key={entry.incident + entry.event.id} {...entry} />
          ))}
      </ul>
      {entries.length > MOST_LISTED && (
        <p class="small muted">
          And {count(entries.length - MOST_LISTED, "earlier entry", "earlier entries")}.
        </p>
      )}
    </Section>
  );
}

function Entry({ incident, event, delivery, reason }: Undelivered) {
  const { boardOf } = useSession();
  const board = boardOf(incident);
  const fact = board?.timeline.findLast(({ id }) => id === event.id);
  const state = delivery === "unsaved" ? "Not saved: keep the app open" : reason;
  return (
    <li>
      {(board && fact && describe(board, fact)) || "A routine entry"}
      <p class="small muted">{joined([board?.name, event.author])}</p>
      {state && (
        <p class="small">
          <Mark kind="warn">{state}</Mark>
        </p>
      )}
    </li>
  );
}
