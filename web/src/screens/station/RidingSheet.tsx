import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import { joined } from "../../incident/words";
import {
  type Department,
  fullName,
  type Person,
  ridersOf,
  ridingIsCurrent,
  type Unit,
} from "../../station/department";
import { Button } from "../../ui/Button";
import { Section, Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { FormSheet, Select, withDepartment } from "./forms";
import { PeopleFinder } from "./PeopleFinder";
import { change } from "./saving";

export const RidingSheet = withDepartment(({ department }) => {
  const { replica } = useSession();
  return (
    <Sheet
      title="Riding list"
      subtitle="Set it at the start of a shift, and your crew checks in with one tap"
    >
      {department.units.length === 0 && (
        <p class="muted">There are no units yet. An admin adds them under Station.</p>
      )}
      {department.units.map((unit) => (
        <Button
          key={unit.id}
          hint={summary(department, unit, replica.now())}
          onClick={() => openSheet(<UnitRidingSheet unit={unit} />)}
        >
          {unit.name}
        </Button>
      ))}
    </Sheet>
  );
});

function summary(department: Department, unit: Unit, now_ms: number): string {
  if (!ridingIsCurrent(unit, now_ms)) return "Not set today";
  const names = ridersOf(department, unit).map((person) => person.last_name);
  return `Today: ${joined(names, ", ") || "nobody"}`;
}

const UnitRidingSheet = withDepartment<{ unit: Unit }>(({ department, unit }) => {
  const { ask, replica } = useSession();
  const [riding, setRiding] = useState(unit.riding);
  const crew = ridersOf(department, { riding });
  const without = (id: string) => riding.filter((each) => each !== id);
  const toggle = ({ id }: Person) => setRiding(riding.includes(id) ? without(id) : [...riding, id]);

  // By the list as it was when the sheet opened, so that no button moves under a thumb.
  const nearness = (person: Person) => Number(unit.riding.includes(person.id) || person.unit === unit.id);
  const others = department.units.filter(
    (each) => each.id !== unit.id && ridingIsCurrent(each, replica.now()),
  );
  function elsewhere({ id }: Person) {
    const other = others.find((each) => each.riding.includes(id));
    return other && `${riding.includes(id) ? "leaves" : "rides"} ${other.name}`;
  }

  return (
    <FormSheet
      title={unit.name}
      subtitle={`${crew.length} riding, for the next 24 hours`}
      onSave={() => change(ask, "PUT", `/units/${unit.id}/riding`, { people: crew.map(({ id }) => id) })}
    >
      <Select
        label="Officer"
        value={crew[0]?.id ?? ""}
        options={
          crew.length > 0 ? crew.map((person) => [person.id, fullName(person)]) : [["", "Tap who is riding"]]
        }
        onInput={(id) => setRiding([id, ...without(id)])}
      />
      <Section title="Riding today">
        <PeopleFinder
          department={department}
          people={department.people.toSorted((a, b) => nearness(b) - nearness(a))}
          chosen={riding}
          hint={elsewhere}
          onPerson={toggle}
        />
      </Section>
    </FormSheet>
  );
});
