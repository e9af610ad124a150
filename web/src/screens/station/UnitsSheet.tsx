import { useSession } from "../../app/context";
import { count } from "../../incident/words";
import type { Unit } from "../../station/department";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";
import { Sheet } from "../../ui/Sheet";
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

function UnitSheet({ unit }: { unit?: Unit }) {
  const { ask } = useSession();
  const [values, bind] = useForm({ name: unit?.name ?? "" });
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
    </FormSheet>
  );
}
