import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { officeTitle } from "../../incident/command/officers";
import { rescueOf } from "../../incident/rescue/view";
import type { Crew } from "../../incident/tags/view";
import { requestTaskForce, setStaging, transferLead } from "../../incident/task-force/actions";
import type { Slot, TaskForce } from "../../incident/task-force/view";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Choices } from "../../ui/Choices";
import { Mark } from "../../ui/Mark";
import { Section, Sheet } from "../../ui/Sheet";
import { closeAllSheets, openSheet } from "../../ui/sheets";
import { withBoard } from "../frame/withBoard";
import { UndoButton } from "../timeline/UndoButton";
import { MedicalPlanSheet } from "./later";
import { SlotSheet } from "./SlotSheet";
import "./task-force.css";

const MODES = { event: "Mayday Event", standby: "Stand By" };
const MARKS = { open: "unknown", dispatched: "todo", arrived: "good" } as const;

export const TaskForceSheet = withBoard(({ board }) => {
  const { record } = useSession();
  const { taskForce, guideline } = board;
  const name = guideline.task_force?.name ?? "Task force";
  const request = (mode: TaskForce["mode"]) => () => record(requestTaskForce(mode));
  if (!taskForce) {
    return (
      <Sheet title={name} subtitle="Request it from dispatch by radio, then tap which.">
        <Button big hint="A firefighter is down or trapped" onClick={request("event")}>
          Request for a {MODES.event}
        </Button>
        <Button big hint="No Mayday needed" onClick={request("standby")}>
          Request a {MODES.standby}
        </Button>
      </Sheet>
    );
  }
  const { leader, slots, mode, staging } = taskForce;
  const successors = slots
    .flatMap(({ fire_unit, crews }) => (fire_unit ? crews : []))
    .filter((crew) => crew !== leader && crew.people.length > 0);
  return (
    <Sheet
      title={name}
      subtitle={joined([MODES[mode], staging && `staging at ${staging}`])}
      footer={<UndoButton />}
    >
      {mode === "standby" && <Button onClick={request("event")}>Turn into a {MODES.event}</Button>}
      <Chart board={board} taskForce={taskForce} />
      <Staging board={board} />
      {leader && successors.length > 0 && (
        <Section title="Formal transfer of the lead">
          <div class="grid wide">
            {successors.map((crew) => (
              <Button key={crew.id} onClick={() => record(transferLead(crew))}>
                Transfer to {crew.name}
              </Button>
            ))}
          </div>
        </Section>
      )}
      <Button
        hint={taskForce.plan ? "written" : taskForce.planObtained ? "obtained" : "none yet"}
        onClick={() => openSheet(<MedicalPlanSheet />)}
      >
        Medical plan, ICS 206
      </Button>
    </Sheet>
  );
});

/** On a phone the chart would push these choices off the screen. */
export const StagingSheet = withBoard(({ board }) => (
  <Sheet title="Set staging">
    <Staging board={board} onSet={closeAllSheets} />
  </Sheet>
));

function Staging({ board, onSet }: { board: Board; onSet?: () => void }) {
  const { record } = useSession();
  return (
    <Choices
      other
      title="Staging point"
      options={board.guideline.lists.sides}
      chosen={[board.taskForce?.staging]}
      onChoose={(place) => {
        record(setStaging(place));
        onSet?.();
      }}
    />
  );
}

function withOfficer({ name, people: [officer] }: Crew): string {
  return joined([name, officer && !officer.nameless && officer.tag], ", ");
}

/** The organization chart, live. Each slot is a button. */
function Chart({ board, taskForce: { leader, rivals, slots } }: { board: Board; taskForce: TaskForce }) {
  const operations = board.command.officers.operations?.data.name;
  return (
    <section class="chart" aria-label="Organization chart">
      {operations && (
        <p class="card">
          <span class="label">{officeTitle(board.guideline, "operations")} </span> {operations}
        </p>
      )}
      <p class="card">
        <span class="label">Task force leader </span>
        <strong>{leader ? withOfficer(leader) : "The first fire unit to arrive"} </strong>
        {rivals.length > 0 && (
          <Mark kind="warn">Not {rivals.map(({ name }) => name).join(" or ")}, which arrived later.</Mark>
        )}
      </p>
      <ul>
        {slots.map((slot) => (
          <li key={slot.name}>
            <SlotButton board={board} slot={slot} />
          </li>
        ))}
      </ul>
    </section>
  );
}

function whereIs(board: Board, { people, entry, inDoubt, rit, place, area }: Crew): string | undefined {
  if (people.length === 0) return "has left";
  if (entry) return joined(["inside", place]);
  if (inDoubt.length > 0) return "may be inside";
  return rit ? joined([board.guideline.team, place], " on ") : (place ?? area);
}

function SlotButton({ board, slot }: { board: Board; slot: Slot }) {
  const [first, ...squads] = slot.crews;
  const hint = joined([
    first ? withOfficer(first) : slot.unit,
    first ? whereIs(board, first) : slot.side && `${board.guideline.team} on ${slot.side}`,
    squads.length > 0 && `squads: ${squads.map(withOfficer).join("; ")}`,
    slot.crews.some(({ id }) => rescueOf(board, id)) && "has begun the rescue",
  ]);
  return (
    <Button class="incident" hint={hint} onClick={() => openSheet(<SlotSheet slot={slot.name} />)}>
      {slot.name} <Mark kind={MARKS[slot.state]}>{slot.state}</Mark>
    </Button>
  );
}
