import { useSession } from "../../app/context";
import { describeAlert, endAlert } from "../../incident/alerts/actions";
import type { AlertState } from "../../incident/alerts/rules";
import { alertName } from "../../incident/alerts/view";
import type { Board } from "../../incident/board";
import { Button } from "../../ui/Button";
import { Choices } from "../../ui/Choices";
import { SavedField } from "../../ui/Field";
import { Frame } from "../frame/Frame";
import { Header } from "../frame/Header";

/** Whoever is making the threat may be looking: no color, no sound, and no word of police. */
export function DuressScreen({ board, alert }: { board: Board; alert: AlertState }) {
  const { record, replica } = useSession();
  void replica.deliveries.value;
  let status =
    replica.delivery(alert.id) === "delivered"
      ? "Sent, not yet received. Use your radio."
      : "Not sent. Use your radio.";
  if (alert.acknowledged) status = "Received.";
  const describe = (text: string) => record(describeAlert(alert.id, text));
  const suggestions = [board.details.address, board.details.name].flatMap((place) => place || []);
  return (
    <Frame
      name="duress"
      header={<Header title="Status" />}
      shows={(alarm) => alarm.kind === "urgent" || alarm.board.id !== board.id}
    >
      <div class="stack narrow">
        <p role="status">
          {alertName(board, "duress")}: {status}
        </p>
        <SavedField label="Location" value={alert.text ?? ""} onSave={describe} />
        {suggestions.length > 0 && (
          <Choices title="Or" options={suggestions} chosen={[alert.text]} onChoose={describe} />
        )}
        <Button onClick={() => record(endAlert(alert.id))}>We are clear</Button>
      </div>
    </Frame>
  );
}
