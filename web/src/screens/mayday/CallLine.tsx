import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { labelCall, retime, separate } from "../../incident/mayday/actions";
import { type RadioCall, radioCalls } from "../../incident/mayday/radio";
import type { Mayday } from "../../incident/mayday/view";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Choices } from "../../ui/Choices";
import { Sheet } from "../../ui/Sheet";
import { closeSheet, openSheet } from "../../ui/sheets";
import { Elapsed, timeOfDay } from "../frame/Clock";
import { withMayday } from "../frame/withBoard";
import { callerField, channelField } from "./fields";

const KINDS = { call: "Mayday", again: "Called again", update: "Update" };
const STEPS_MIN = [-5, -1, 1];

type Label = "channel" | "caller";

/** One thing that was heard, with the ways to correct its channel, its caller and its time. */
export function CallLine({ board, mayday, call }: { board: Board; mayday: Mayday; call: RadioCall }) {
  const { now, record, replica } = useSession();
  const victim = board.person(call.victim ?? "");
  const pick = (label: Label) => openSheet(<LabelSheet mayday={mayday.id} call={call.id} label={label} />);
  const shift = (minutes: number) =>
    record(retime(mayday, call.id, Math.min(call.time_ms + minutes * 60_000, replica.now())));
  return (
    <li class="call">
      <p>
        <strong>
          {timeOfDay(call.time_ms)} {joined([KINDS[call.kind], victim?.tag, call.place])}{" "}
        </strong>
        <span class="small muted">
          <Elapsed since_ms={call.time_ms} /> ago
        </span>
      </p>
      <div class="call-buttons">
        <Button hint={call.channel ?? "not given"} onClick={() => pick("channel")}>
          Channel
        </Button>
        <Button hint={call.caller ?? "not given"} onClick={() => pick("caller")}>
          Caller
        </Button>
        {call.kind === "call" && mayday.declarations.length > 1 && (
          <Button hint="its own Mayday" onClick={() => record(separate(mayday, call.id))}>
            Separate
          </Button>
        )}
      </div>
      {call.kind === "call" && (
        <div class="call-buttons">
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

const LabelSheet = withMayday<{ call: string; label: Label }>(({ board, mayday, call: id, label }) => {
  const { department, record } = useSession();
  const call = radioCalls(board, mayday).find((each) => each.id === id);
  const { title, options } =
    label === "channel"
      ? channelField(board, mayday, department.value?.channels ?? [])
      : callerField(board, mayday);
  const heard = board.maydays.flatMap((each) => radioCalls(board, each)).flatMap((each) => each[label] ?? []);
  function choose(value: string) {
    record(labelCall(mayday, id, label, value));
    closeSheet();
  }
  return (
    <Sheet title={call ? `The call at ${timeOfDay(call.time_ms)}` : "The call"}>
      <Choices
        other
        title={title}
        options={[...options, ...heard]}
        chosen={[call?.[label]]}
        onChoose={choose}
      />
    </Sheet>
  );
});
