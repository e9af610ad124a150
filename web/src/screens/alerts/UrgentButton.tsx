import { batch } from "@preact/signals";
import { useSession } from "../../app/context";
import { describeAlert, raiseAlert } from "../../incident/alerts/actions";
import type { Board } from "../../incident/board";
import { newId } from "../../sync/ids";
import { Button } from "../../ui/Button";
import { Choices } from "../../ui/Choices";
import { Mark } from "../../ui/Mark";
import { Sheet } from "../../ui/Sheet";
import { closeAllSheets, openSheet } from "../../ui/sheets";
import { withBoard } from "../frame/withBoard";

/** Only under a guideline that has the tier. The call goes at the first tap; the reason can follow. */
export function UrgentButton({ board }: { board: Board }) {
  const { forgetLastTap, ownCrew, record } = useSession();
  const { urgent } = board.guideline;
  function call() {
    const id = newId();
    batch(() => {
      // Undo must not take back the call, nor the tap before it in its place.
      record(raiseAlert(id, "urgent", ownCrew.value?.id));
      forgetLastTap();
      closeAllSheets();
    });
    openSheet(<UrgentSheet alert={id} />);
  }
  return urgent && <Button onClick={call}>{urgent.name === "URGENT" ? "Urgent" : urgent.name}</Button>;
}

const UrgentSheet = withBoard<{ alert: string }>(({ board, alert: id }) => {
  const { record } = useSession();
  const alert = board.alerts.find((each) => each.id === id);
  const { urgent } = board.guideline;
  return (
    <Sheet title={urgent?.name ?? ""} subtitle="If anyone is in trouble, call a Mayday instead.">
      <p class="say strong">
        “{urgent?.say} {alert?.text}”
      </p>
      <p role="status" class="strong">
        {alert?.acknowledged ? (
          <Mark kind="good">Acknowledged.</Mark>
        ) : (
          <Mark kind="warn">Not acknowledged. Use your radio.</Mark>
        )}
      </p>
      <Choices
        other
        title="What is it"
        options={urgent?.reasons ?? []}
        chosen={[alert?.text]}
        onChoose={(text) => record(describeAlert(id, text))}
      />
    </Sheet>
  );
});
