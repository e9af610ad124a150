import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import { access } from "../../device/access";
import type { Board } from "../../incident/board";
import {
  type Arrival,
  arrivalId,
  checkInCrew,
  checkInPerson,
  typedArrival,
} from "../../incident/tags/actions";
import { typedTag } from "../../incident/tags/names";
import { count, joined } from "../../incident/words";
import { department, ridersOf, ridingIsCurrent, tagOf, type Unit } from "../../station/department";
import { newId } from "../../sync/ids";
import { Button } from "../../ui/Button";
import { Choices } from "../../ui/Choices";
import { Field } from "../../ui/Field";
import { Mark } from "../../ui/Mark";
import { Section, Sheet } from "../../ui/Sheet";
import { closeSheet, openSheet, replaceSheet } from "../../ui/sheets";
import { openPage } from "../frame/PageButtons";
import { withBoard } from "../frame/withBoard";
import { UndoButton } from "../timeline/UndoButton";
import { AddPersonSheet } from "./AddPersonSheet";
import { CrewSheet } from "./CrewSheet";
import { SCAN_TAGS } from "./pages";

const HEAD_COUNTS = ["1", "2", "3", "4", "5", "6"];

interface Props {
  /** Takes the crew once it is checked in. Without it, the crew's own sheet follows. */
  onCheckedIn?: (crew: string) => void;
  /** The same, where only a crew will do, and not one person. */
  onCrew?: (crew: string) => void;
}

export const CheckInSheet = withBoard<Props>(({ board, onCrew, onCheckedIn = onCrew }) => {
  const { record } = useSession();
  const [typed, setTyped] = useState({
    name: "",
    names: "",
    department: access.value?.home_department ?? "",
  });
  const type = (key: keyof typeof typed) => (value: string) => setTyped({ ...typed, [key]: value });
  const units = department.value?.units ?? [];

  function checkIn(arrival: Arrival) {
    const crew = arrivalId(board, arrival);
    record(checkInCrew(board, arrival));
    if (!onCheckedIn) return replaceSheet(<CrewSheet crew={crew} />);
    closeSheet();
    onCheckedIn(crew);
  }

  const names = typed.names.split(/[,;]/).filter((name) => name.trim());
  const arrival = typedArrival(board, typed, { name: department.value?.name, units }, newId());
  const twin = board.crews.find(({ id }) => id === arrivalId(board, arrival));
  const checkInTyped = (head_count: number) =>
    checkIn({ ...arrival, head_count, people: names.map((name) => typedTag(newId(), name)) });

  return (
    <Sheet title="Check in" footer={<UndoButton />}>
      {!onCrew && units.length > 0 && <Button onClick={() => openPage(SCAN_TAGS)}>Scan tags</Button>}
      {units.length > 0 && (
        <Section title="Our units">
          <div class="grid wide">
            {units.map((unit) => (
              <UnitButton key={unit.id} board={board} unit={unit} checkIn={checkIn} onEmpty={type("name")} />
            ))}
          </div>
        </Section>
      )}
      <Section title={units.length > 0 ? "Any other unit" : "A unit"}>
        <div class="row">
          <Field label="Unit" placeholder="Engine 69" value={typed.name} onInput={type("name")} />
          <Field label="Department, if not ours" value={typed.department} onInput={type("department")} />
        </div>
        <Field
          label="Names, officer first, with commas between"
          value={typed.names}
          onInput={type("names")}
        />
        {twin && (
          <p role="status">
            <Mark kind="warn">
              {twin.name} is already on the board. If this is another one, type its department, or nobody will
              be added.
            </Mark>
          </p>
        )}
        {names.length > 0 && (
          <Button tone="main" onClick={() => checkInTyped(names.length)}>
            Check in {count(names.length, "person", "people")}
          </Button>
        )}
        <Choices
          title="Or check in by head count"
          options={HEAD_COUNTS.filter((option) => Number(option) > names.length)}
          onChoose={(option) => checkInTyped(Number(option))}
        />
      </Section>
      {!onCrew && (
        <Button
          onClick={() =>
            openSheet(
              <AddPersonSheet title="Check in one person" onTag={(tag) => record(checkInPerson(tag))} />,
            )
          }
        >
          One person
        </Button>
      )}
    </Sheet>
  );
});

interface UnitProps {
  board: Board;
  unit: Unit;
  checkIn: (arrival: Arrival) => void;
  onEmpty: (name: string) => void;
}

function UnitButton({ board, unit, checkIn, onEmpty }: UnitProps) {
  const { replica } = useSession();
  const people = department.value ? ridersOf(department.value, unit) : [];
  const here = board.crews.find(({ id }) => id === arrivalId(board, unit));
  const caution = people.length > 0 && !ridingIsCurrent(unit, replica.now()) && "not set today";
  const hint = joined([people.map((person) => person.last_name).join(", ") || "no riding list", caution]);
  function tap() {
    if (here) replaceSheet(<CrewSheet crew={here.id} />);
    else if (people.length === 0) onEmpty(unit.name);
    else checkIn({ id: unit.id, name: unit.name, people: people.map(tagOf) });
  }
  return (
    <Button chosen={!!here} hint={here ? "checked in" : hint} onClick={tap}>
      {unit.name}
    </Button>
  );
}
