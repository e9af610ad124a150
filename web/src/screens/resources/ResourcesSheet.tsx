import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { tallied } from "../../incident/guideline/script";
import { progress, requestItems, requestPackage } from "../../incident/resources/actions";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Choices } from "../../ui/Choices";
import { Mark } from "../../ui/Mark";
import { Section, Sheet } from "../../ui/Sheet";
import { timeOfDay } from "../frame/Clock";
import { withBoard } from "../frame/withBoard";
import { UndoButton } from "../timeline/UndoButton";

const SINGLE_UNITS = ["Engine", "Truck", "Rescue", "ALS unit", "BLS unit", "Chief"];
const MARKS = { requested: "unknown", dispatched: "todo", arrived: "good" } as const;

export const ResourcesSheet = withBoard(({ board }) => {
  const { record, workspace } = useSession();
  return (
    <Sheet
      title="Resources"
      subtitle={workspace.value.role !== "dispatch" && "Ask dispatch by radio, and follow the request here."}
      footer={<UndoButton />}
    >
      {board.guideline.packages.length > 0 && (
        <Section title="Request a package">
          {board.guideline.packages.map(({ name, items }) => (
            <Button
              key={name}
              hint={tallied(items)}
              onClick={() => record(requestPackage(board, name, board.openMaydays[0]))}
            >
              Request: {name}
            </Button>
          ))}
        </Section>
      )}
      <Choices
        other
        title="Request one unit"
        options={SINGLE_UNITS}
        onChoose={(item) => record(requestItems([item]))}
      />
      <Requests board={board} />
    </Sheet>
  );
});

/** Each item from requested to dispatched to arrived. */
export function Requests({ board }: { board: Board }) {
  const { record } = useSession();
  return board.requests.map((request) => (
    <Section key={request.id} title={joined([`Requested ${timeOfDay(request.time_ms)}`, request.package])}>
      <ul class="lines">
        {[...request.items.entries()].map(([at, { name, state, unit }]) => (
          <li key={`${request.id} ${at}`} class="par-line">
            <div>
              <strong>{name} </strong>
              <p class="small">
                <Mark kind={MARKS[state]}>{joined([state, unit])}</Mark>
              </p>
            </div>
            <Button
              label={`Dispatched: ${name}`}
              disabled={state !== "requested"}
              onClick={() => record(progress(request.id, at, "dispatched"))}
            >
              Dispatched
            </Button>
            <Button
              label={`Arrived: ${name}`}
              disabled={state === "arrived"}
              onClick={() => record(progress(request.id, at, "arrived"))}
            >
              Arrived
            </Button>
          </li>
        ))}
      </ul>
    </Section>
  ));
}
