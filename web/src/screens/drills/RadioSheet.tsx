import { useSession } from "../../app/context";
import { Button } from "../../ui/Button";
import { Sheet } from "../../ui/Sheet";
import { timeOfDay } from "../frame/Clock";
import { withBoard } from "../frame/withBoard";
import { callsOn } from "./radio";
import { localVoices, speaking } from "./voice";

export const RadioSheet = withBoard(({ board }) => {
  const { ownCrew, workspace } = useSession();
  const calls = callsOn(board, { role: workspace.value.role, crew: ownCrew.value?.id });
  const footer =
    localVoices().length > 0 ? (
      <Button chosen={speaking.value} onClick={() => (speaking.value = !speaking.value)}>
        Speak the calls
      </Button>
    ) : (
      <p class="small muted">This device has no English voice of its own, so the calls are only shown.</p>
    );
  return (
    <Sheet title="Radio calls" subtitle="Newest first" footer={footer}>
      <ol class="lines">
        {calls.toReversed().map(({ id, time_ms, speaker, text }) => (
          <li key={id}>
            <p class="small muted">
              {timeOfDay(time_ms)} · {speaker}
            </p>
            {text}
          </li>
        ))}
      </ol>
    </Sheet>
  );
});
