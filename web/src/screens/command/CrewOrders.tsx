import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { cameOutBy } from "../../incident/building/actions";
import { surprisingDoor } from "../../incident/building/floors";
import { OUTSIDE } from "../../incident/building/rows";
import { ids } from "../../incident/collections";
import { assign, enter } from "../../incident/tags/actions";
import { type Crew, isAtRisk } from "../../incident/tags/view";
import { slotOf } from "../../incident/task-force/view";
import { midSentence } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Choices } from "../../ui/Choices";
import { Mark } from "../../ui/Mark";
import { Section, Sheet } from "../../ui/Sheet";
import { closeSheet, openSheet } from "../../ui/sheets";
import { withCrew } from "../frame/withBoard";
import { FloorSheet } from "../places/FloorSheet";
import { PlaceChoices } from "../places/PlaceChoices";
import { ClearanceCaution } from "../radios/ClearanceCaution";
import { AirBar } from "../tags/CrewCard";
import { asCommand, moveCrew, movingNow } from "./crewMoves";
import { NameButton } from "./NameButton";
import type { CrewSelection, Select } from "./selection";

const USUAL_TASKS = 4;

export interface CrewProps {
  board: Board;
  crew: Crew;
  selection: CrewSelection;
  select: Select;
}

/** Task, side and who goes: all optional. On a phone the places are here too, since the building is out of sight. */
export function CrewOrders({ withPlaces, ...props }: CrewProps & { withPlaces: boolean }) {
  const { record } = useSession();
  const { board, crew, selection, select } = props;
  const { team, lists } = board.guideline;
  const moving = movingNow(crew, selection);
  function move(place: string) {
    const [drafts, next] = moveCrew(board, crew, selection, place);
    record(drafts);
    select(next);
  }
  function toggle(id: string) {
    const people = ids(moving);
    select({
      ...selection,
      isSent: false,
      people: people.includes(id) ? people.filter((each) => each !== id) : [...people, id],
    });
  }
  const outside = Object.values(OUTSIDE);
  const [near] = useState(crew.place);
  return (
    <>
      <ClearanceCaution board={board} crew={crew} />
      <TaskForceCaution {...props} />
      {withPlaces && (
        <Section title="Place">
          <div class="row">
            {outside.map((place) => (
              <Button key={place} onClick={() => move(place)}>
                {place}
              </Button>
            ))}
          </div>
          <PlaceChoices
            board={board}
            chosen={crew.entry && crew.place ? [crew.place] : []}
            near={near}
            onPlace={move}
          />
        </Section>
      )}
      <Section title="Assignment" layout="grid">
        {[...lists.assignments.slice(0, USUAL_TASKS), team].map((task) => (
          <Button
            key={task}
            chosen={task === crew.assignment}
            onClick={() => record(giveTask(board, crew, selection, task))}
          >
            {task}
          </Button>
        ))}
        <Button onClick={() => openSheet(<TaskSheet crew={crew.id} selection={selection} />)}>
          Other task
        </Button>
      </Section>
      <Sides {...props}>
        {!withPlaces && (
          <Button onClick={() => openSheet(<FloorSheet onPlace={move} also={outside} />)}>Other place</Button>
        )}
      </Sides>
      <Section title="Tap any who stay behind" layout="names">
        {crew.people.map((person) => (
          <NameButton
            key={person.id}
            board={board}
            person={person}
            note={
              person.missing
                ? "missing"
                : moving.includes(person)
                  ? undefined
                  : person.inside
                    ? "stays in"
                    : "stays out"
            }
            class={moving.includes(person) ? undefined : "stays"}
            disabled={person.missing}
            onClick={() => toggle(person.id)}
          />
        ))}
      </Section>
      <DoorCaution board={board} crew={crew} />
      {crew.entry && <AirBar air={board.guideline.air} crew={crew} />}
    </>
  );
}

function giveTask(board: Board, crew: Crew, selection: CrewSelection, assignment: string) {
  return assign(crew, asCommand(board, selection, { assignment, rit: assignment === board.guideline.team }));
}

const TaskSheet = withCrew<{ selection: CrewSelection }>(({ board, crew, selection }) => {
  const { record } = useSession();
  function choose(task: string) {
    record(giveTask(board, crew, selection, task));
    closeSheet();
  }
  return (
    <Sheet title={crew.name}>
      <Choices
        other
        title="Assignment"
        options={board.guideline.lists.assignments}
        chosen={[crew.assignment]}
        onChoose={choose}
      />
    </Sheet>
  );
});

/** One row of sides, which mean the way in, the way out, or where the crew stands. */
function Sides({ board, crew, selection, children }: CrewProps & { children: ComponentChildren }) {
  const { record } = useSession();
  const cameOut = crew.people.filter((person) => selection.cameOut?.includes(person.id) && !isAtRisk(person));
  const inside = crew.inside.filter((person) => !person.missing);
  const [title, chosen, drafts] =
    cameOut.length > 0
      ? ["Came out by", crew.place, (side: string) => cameOutBy(crew, cameOut, side)]
      : inside.length > 0
        ? ["Went in by", crew.entry?.side, (side: string) => enter(inside, side)]
        : [
            "Stands at",
            crew.place,
            (side: string) => assign(crew, asCommand(board, selection, { place: side })),
          ];
  return (
    <Section title={title} layout="row">
      {board.guideline.lists.sides.map((side) => (
        <Button key={side} chosen={side === chosen} onClick={() => record(drafts(side))}>
          {side}
        </Button>
      ))}
      {children}
    </Section>
  );
}

/** It stands above the orders, so that it is read before one is given. */
function TaskForceCaution({ board: { taskForce }, crew, selection, select }: CrewProps) {
  if (!taskForce || !slotOf(taskForce, crew.id)) return null;
  const { lifeSafety = false } = selection;
  return (
    <div class="stack small" role="status">
      <Mark kind="warn">
        {crew.name} is in the {taskForce.name}. It fights no fire, and takes orders only from its leader
        {taskForce.leader && `, ${taskForce.leader.name}`}.
      </Mark>
      <Button chosen={lifeSafety} onClick={() => select({ ...selection, lifeSafety: !lifeSafety })}>
        This is for immediate life safety
      </Button>
    </div>
  );
}

function DoorCaution({ board, crew }: Pick<CrewProps, "board" | "crew">) {
  const side = crew.entry?.side ?? crew.place;
  const door = surprisingDoor(board, side);
  return (
    <div class="small" role="status">
      {side && door && door !== crew.place && (
        <p>
          <Mark kind="warn">
            The {midSentence(side)} door leads to {door}.
          </Mark>
        </p>
      )}
    </div>
  );
}
