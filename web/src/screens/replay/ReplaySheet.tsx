import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import { duration, joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Sheet } from "../../ui/Sheet";
import { ReplayedTime } from "../frame/Clock";
import { PastBoard } from "./PastBoard";
import { enteredMs, Replay } from "./replay";
import "./replay.css";

const TO_THE_SECOND = new Intl.DateTimeFormat("en-US", {
  month: "short",
  day: "numeric",
  hour: "2-digit",
  minute: "2-digit",
  second: "2-digit",
  hourCycle: "h23",
});

/** It has a board of its own, which the alarms and MAYDAY know nothing of, and no control that records. */
export function ReplaySheet({ incident }: { incident: string }) {
  const { boardOf, replica } = useSession();
  const [replay] = useState(() => {
    const whole = boardOf(incident);
    return whole?.timeline.length ? new Replay(whole, (each) => replica.events(each)) : undefined;
  });
  const [time_ms, setTime] = useState(replay?.moments_ms[0] ?? 0);
  if (!replay) return <Sheet title="Replay">Nothing has been entered in this incident.</Sheet>;
  const { whole } = replay;
  return (
    <Sheet
      wide
      title="Replay, not live"
      subtitle={joined([whole.drill && "DRILL", whole.name])}
      footer={<Controls replay={replay} time_ms={time_ms} setTime={setTime} />}
    >
      <ReplayedTime.Provider value={time_ms}>
        <PastBoard board={replay.boardAt(time_ms)} time_ms={time_ms} />
      </ReplayedTime.Provider>
    </Sheet>
  );
}

function Controls(props: { replay: Replay; time_ms: number; setTime: (time_ms: number) => void }) {
  const { replay, time_ms, setTime } = props;
  const { moments_ms, whole } = replay;
  const [start_ms = 0, end_ms = 0] = [moments_ms[0], moments_ms.at(-1)];
  const seconds = (at_ms: number) => Math.ceil((at_ms - start_ms) / 1000);
  const calls_ms = whole.maydays
    .flatMap(({ facts }) => facts.slice(0, 1).map(enteredMs))
    .sort((a, b) => a - b);
  const jump = (words: string, to_ms: number | undefined) => (
    <Button disabled={to_ms === undefined} onClick={() => setTime(to_ms ?? time_ms)}>
      {words}
    </Button>
  );
  const when = TO_THE_SECOND.format(time_ms);
  return (
    <div class="replay-controls">
      <p class="spread">
        <strong class="strong">{when}</strong>{" "}
        <span class="muted">
          {duration(time_ms - start_ms)} of {duration(end_ms - start_ms)}
        </span>
      </p>
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={when}
        max={seconds(end_ms)}
        value={seconds(time_ms)}
        onInput={(event) => setTime(Math.min(end_ms, start_ms + event.currentTarget.valueAsNumber * 1000))}
      />
      <div class="row">
        {jump(
          "Earlier",
          moments_ms.findLast((each) => each < time_ms),
        )}
        {calls_ms.length > 0 && jump("To the call", calls_ms.find((each) => each > time_ms) ?? calls_ms[0])}
        {jump(
          "Later",
          moments_ms.find((each) => each > time_ms),
        )}
      </div>
    </div>
  );
}
