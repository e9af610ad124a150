import { useSession } from "../../app/context";
import { mark } from "../../incident/mayday/actions";
import { headline, passIsOn } from "../../incident/mayday/report";
import { department } from "../../station/department";
import { Button } from "../../ui/Button";
import { Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { timeOfDay } from "../frame/Clock";
import { withMayday } from "../frame/withBoard";
import { UndoButton } from "../timeline/UndoButton";
import { CallsSheet } from "./CallsSheet";
import { FieldChoices } from "./FieldChoices";
import { callerField, channelField, type Field, factField, ownFields, placeFields } from "./fields";
import { TakeBackSheet } from "./TakeBackSheet";
import { WhoChoices } from "./WhoSheet";
import "./mayday.css";

/** Every field, for a call that comes in fragments and in any order. */
export const ReportSheet = withMayday(({ board, mayday }) => {
  const { record, workspace } = useSession();
  const choices = (fields: (Field | undefined)[]) =>
    fields.map((field) => field && <FieldChoices key={field.title} board={board} field={field} />);
  const [place, side, room] = placeFields(board, mayday);
  const [problem, needs, air, count] = (["problem", "needs", "air", "count"] as const).map((fact) =>
    factField(board, mayday, fact),
  );
  const channel = channelField(board, mayday, department.value?.channels ?? []);
  const atDesk = workspace.value.role === "dispatch";
  const footer = (
    <>
      <Button
        hint={`first at ${timeOfDay(mayday.time_ms)}`}
        onClick={() => openSheet(<CallsSheet mayday={mayday.id} />)}
      >
        Calls
      </Button>
      <Button onClick={() => openSheet(<TakeBackSheet mayday={mayday.id} />)}>Take back</Button>
      <UndoButton />
    </>
  );
  return (
    <Sheet wide title="Mayday report" subtitle={headline(board, mayday)} footer={footer}>
      <div class="columns report-columns">
        <div class="stack">
          {choices(atDesk ? [channel] : [])}
          <WhoChoices board={board} mayday={mayday} />
        </div>
        <div class="stack">
          {choices([place, problem, needs, side, room, air, count, ...ownFields(board, mayday)])}
          <Button
            chosen={passIsOn(mayday)}
            onClick={() => passIsOn(mayday) || record(mark(mayday, "pass.activated"))}
          >
            PASS is on
          </Button>
          {choices([
            factField(board, mayday, "unit"),
            factField(board, mayday, "assignment"),
            callerField(board, mayday),
            atDesk ? undefined : channel,
          ])}
        </div>
      </div>
    </Sheet>
  );
});
