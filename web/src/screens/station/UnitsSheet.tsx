import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import { seatName } from "../../incident/radios/roster";
import { count } from "../../incident/words";
import type { Unit } from "../../station/department";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";
import { Section, Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { FormSheet, useForm, withDepartment } from "./forms";
import { change } from "./saving";

export const UnitsSheet = withDepartment(({ department: { units, people } }) => (
  <Sheet title="Units" footer={<Button onClick={() => openSheet(<UnitSheet />)}>Add a unit</Button>}>
    {units.length === 0 && <p class="muted">None yet. Add each engine, truck and ambulance.</p>}
    <div class="grid wide">
      {units.map((unit) => (
        <Button
          key={unit.id}
          hint={count(people.filter((person) => person.unit === unit.id).length, "member")}
          onClick={() => openSheet(<UnitSheet unit={unit} />)}
        >
          {unit.name}
        </Button>
      ))}
    </div>
  </Sheet>
));

const USUAL_SEATS = 6;

const UnitSheet = withDepartment<{ unit?: Unit }>(({ department, unit }) => {
  const { ask } = useSession();
  const [{ name }, bind] = useForm({ name: unit?.name ?? "" });
  const [radios, setRadios] = useState(() => {
    const length = Math.max(department.seats?.length || USUAL_SEATS, unit?.radios?.length ?? 0);
    return Array.from({ length }, (_, at) => unit?.radios?.[at] ?? "");
  });
  const values = { name, radios };
  return (
    <FormSheet
      title={unit?.name ?? "Add a unit"}
      subtitle={unit && "If you remove it, its people stay on the roster"}
      lacks={!values.name.trim() && "Type the unit's name."}
      onSave={() =>
        unit ? change(ask, "PUT", `/units/${unit.id}`, values) : change(ask, "POST", "/units", values)
      }
      onRemove={unit && (() => change(ask, "DELETE", `/units/${unit.id}`))}
    >
      <Field label="Name, as on the radio" placeholder="Engine 42" {...bind("name")} />
      <Section title="Radio ID of each seat, if it has one" layout="grid wide">
        {radios.map((radio, at) => (
          <Field
            key={at}
            label={`Seat ${seatName(department, at)}`}
            value={radio}
            onInput={(typed) => setRadios(radios.with(at, typed))}
          />
        ))}
      </Section>
    </FormSheet>
  );
});
