import { useSession } from "../../app/context";
import { mark, retime } from "../../incident/mayday/actions";
import { type RadioCall, radioCalls } from "../../incident/mayday/radio";
import { headline } from "../../incident/mayday/report";
import type { Mayday } from "../../incident/mayday/view";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Sheet } from "../../ui/Sheet";
import { Elapsed, timeOfDay } from "../frame/Clock";
import { withMayday } from "../frame/withBoard";
import { UndoButton } from "../timeline/UndoButton";

const KINDS = { call: "Mayday", again: "Called again", update: "Update" };
const STEPS_MIN = [-5, -1, 1];

/** Each thing heard on its own line, and the way to correct when a Mayday was called. */
export const CallsSheet = withMayday(({ board, mayday }) => {
  const { record } = useSession();
  return (
    <Sheet title="Calls" subtitle={headline(board, mayday)} footer={<UndoButton />}>
      <ol class="lines" aria-label="Calls">
        {radioCalls(board, mayday).map((call) => (
          <CallLine key={call.id} mayday={mayday} call={call} />
        ))}
      </ol>
      <Button onClick={() => record(mark(mayday, "mayday.repeated"))}>Heard it again</Button>
    </Sheet>
  );
});

function CallLine({ mayday, call }: { mayday: Mayday; call: RadioCall }) {
  const { now, record, replica } = useSession();
  const victim = mayday.victims.find(({ id }) => id === call.victim);
  const shift = (minutes: number) =>
    record(retime(mayday, call.id, Math.min(call.time_ms + minutes * 60_000, replica.now())));
  return (
    <li class="stack">
      <p class="spread">
        <strong>
          {timeOfDay(call.time_ms)} {joined([KINDS[call.kind], victim?.name, call.place])}{" "}
        </strong>
        <span class="muted">
          <Elapsed since_ms={call.time_ms} /> ago
        </span>
      </p>
      <p class="small muted">
        {joined([call.caller ?? "Caller not given", call.channel ?? "Channel not given"])}
      </p>
      {call.kind === "call" && (
        <div class="row">
          {STEPS_MIN.map((minutes) => (
            <Button
              key={minutes}
              disabled={minutes > 0 && call.time_ms + 60_000 > now()}
              onClick={() => shift(minutes)}
            >
              {Math.abs(minutes)} min {minutes < 0 ? "earlier" : "later"}
            </Button>
          ))}
        </div>
      )}
    </li>
  );
}
