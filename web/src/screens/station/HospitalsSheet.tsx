import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import { nameKey } from "../../incident/words";
import type { Department } from "../../station/department";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";
import { Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { aboutHospital } from "../task-force/hospitals";
import { FormSheet, filled, useForm, withDepartment } from "./forms";
import { change } from "./saving";

type Hospital = Department["hospitals"][number];

export const HospitalsSheet = withDepartment(({ department }) => (
  <Sheet
    title="Hospitals"
    subtitle="Offered for the medical plan (ICS 206)"
    footer={<Button onClick={() => openSheet(<HospitalSheet />)}>Add a hospital</Button>}
  >
    {department.hospitals.length === 0 && <p class="muted">None yet. Add those that you transport to.</p>}
    {department.hospitals.map((hospital) => (
      <Button
        key={hospital.name}
        hint={aboutHospital(hospital)}
        onClick={() => openSheet(<HospitalSheet saved={hospital} />)}
      >
        {hospital.name}
      </Button>
    ))}
  </Sheet>
));

const HospitalSheet = withDepartment<{ saved?: Hospital }>(({ department, saved }) => {
  const { ask } = useSession();
  const [values, bind] = useForm({
    name: saved?.name ?? "",
    address: saved?.address ?? "",
    contact: saved?.contact ?? "",
    trauma_level: saved?.trauma_level ?? "",
    position: saved?.helipad_position ?? "",
    ground: String(saved?.ground_min ?? ""),
    air: String(saved?.air_min ?? ""),
  });
  const [burn_center, setBurnCenter] = useState(!!saved?.burn_center);
  const [helipad, setHelipad] = useState(!!saved?.helipad);

  const { ground, air, position, ...texts } = values;
  const minutes = (typed: string) => (typed.trim() ? Number(typed) : undefined);
  const hospital = {
    ...filled({ ...texts, helipad_position: helipad ? position : "" }),
    ground_min: minutes(ground),
    air_min: minutes(air),
    burn_center,
    helipad,
  };
  const at = department.hospitals.findIndex(({ name }) => name === saved?.name);
  const others = department.hospitals.filter((_, index) => index !== at);
  const save = (hospitals: object[]) => change(ask, "PATCH", "/department", { hospitals });

  let lacks =
    ![ground, air].every((typed) => /^\s*\d{0,3}\s*$/.test(typed)) && "Type each time in whole minutes.";
  if (others.some(({ name }) => nameKey(name) === nameKey(texts.name)))
    lacks = "That hospital is listed. Type another name.";
  if (!texts.name.trim()) lacks = "Type the hospital's name.";

  return (
    <FormSheet
      title={saved?.name ?? "Add a hospital"}
      lacks={lacks}
      onSave={() => save((others as object[]).toSpliced(at < 0 ? others.length : at, 0, hospital))}
      onRemove={saved && (() => save(others))}
    >
      <Field label="Name" {...bind("name")} />
      <Field label="Address" {...bind("address")} />
      <Field label="Phone or radio channel" {...bind("contact")} />
      <div class="row">
        <Field label="Minutes by ground" {...bind("ground")} />
        <Field label="Minutes by air" {...bind("air")} />
      </div>
      <Field label="Trauma level, if it is a trauma center" {...bind("trauma_level")} />
      <div class="row">
        <Button chosen={burn_center} onClick={() => setBurnCenter(!burn_center)}>
          Burn center
        </Button>
        <Button chosen={helipad} onClick={() => setHelipad(!helipad)}>
          Helipad
        </Button>
      </div>
      {helipad && <Field label="Latitude and longitude of the helipad" {...bind("position")} />}
    </FormSheet>
  );
});
