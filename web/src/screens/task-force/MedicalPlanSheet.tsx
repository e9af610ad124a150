import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Schemas } from "../../incident/events";
import { writePlan } from "../../incident/task-force/actions";
import type { MedicalPlan } from "../../incident/task-force/rules";
import { joined } from "../../incident/words";
import { department } from "../../station/department";
import { Button } from "../../ui/Button";
import { Field, SavedField, TypedEntry } from "../../ui/Field";
import { Section, Sheet } from "../../ui/Sheet";
import { withBoard } from "../frame/withBoard";
import { UndoButton } from "../timeline/UndoButton";
import { aboutHospital } from "./hospitals";

type Hospital = Schemas["Hospital"];

/** The ICS 206, in the form's own order. Hospitals come from the department's saved ones. */
export const MedicalPlanSheet = withBoard(({ board }) => {
  const { record } = useSession();
  const write = (blocks: MedicalPlan) => record(writePlan(blocks));
  const plan = board.taskForce?.plan ?? {};
  const { aid_stations = [], transport = [], hospitals = [] } = plan;
  const inPlan = (hospital: Hospital) => hospitals.some(({ name }) => name === hospital.name);
  const saved = department.value?.hospitals ?? [];
  const offered = [...saved, ...hospitals.filter(({ name }) => !saved.some((each) => each.name === name))];
  const toggle = (hospital: Hospital) =>
    write({
      hospitals: inPlan(hospital)
        ? hospitals.filter(({ name }) => name !== hospital.name)
        : [...hospitals, hospital],
    });
  return (
    <Sheet
      title="Medical plan, ICS 206"
      subtitle="No injuries or patients' names here: every device holds it."
      footer={<UndoButton />}
    >
      <Section title="Hospitals">
        {offered.map((hospital) => (
          <Button
            key={hospital.name}
            chosen={inPlan(hospital)}
            hint={aboutHospital(hospital)}
            onClick={() => toggle(hospital)}
          >
            {hospital.name}
          </Button>
        ))}
        <TypedEntry
          label="Another hospital"
          action="Add"
          onEnter={(name) => write({ hospitals: [...hospitals, { name }] })}
        />
      </Section>
      <Services
        title="Aid stations"
        flag="Paramedics on site"
        rows={aid_stations.map(({ paramedics, ...row }) => ({ ...row, flag: !!paramedics }))}
        onChange={(rows) =>
          write({ aid_stations: rows.map(({ flag, ...row }) => ({ ...row, paramedics: flag })) })
        }
      />
      <Services
        title="Ambulances"
        flag="ALS"
        rows={transport.map(({ level, ...row }) => ({ ...row, flag: level === "ALS" }))}
        onChange={(rows) =>
          write({ transport: rows.map(({ flag, ...row }) => ({ ...row, level: flag ? "ALS" : "BLS" })) })
        }
      />
      <SavedField
        label="Special procedures"
        value={plan.procedures ?? ""}
        onSave={(procedures) => write({ procedures })}
      />
      <SavedField
        label="Prepared by"
        value={plan.prepared_by ?? ""}
        onSave={(prepared_by) => write({ prepared_by })}
      />
      <SavedField
        label="Approved by"
        value={plan.approved_by ?? ""}
        onSave={(approved_by) => write({ approved_by })}
      />
    </Sheet>
  );
});

interface Service {
  name: string;
  location?: string;
  contact?: string;
  flag: boolean;
}
const BLANK: Service = { name: "", location: "", contact: "", flag: false };

function Services(props: {
  title: string;
  flag: string;
  rows: Service[];
  onChange: (rows: Service[]) => void;
}) {
  const { title, flag, rows, onChange } = props;
  const [row, setRow] = useState(BLANK);
  return (
    <Section title={title}>
      {rows.map((each, at) => (
        <div key={JSON.stringify(each)} class="card spread">
          {joined([each.name, each.location, each.contact, each.flag && flag])}
          <Button label={`Remove ${each.name}`} onClick={() => onChange(rows.toSpliced(at, 1))}>
            Remove
          </Button>
        </div>
      ))}
      <div class="row">
        <Field label="Name" value={row.name} onInput={(name) => setRow({ ...row, name })} />
        <Field
          label="Location"
          value={row.location ?? ""}
          onInput={(location) => setRow({ ...row, location })}
        />
        <Field label="Contact" value={row.contact ?? ""} onInput={(contact) => setRow({ ...row, contact })} />
      </div>
      <div class="row">
        <Button chosen={row.flag} onClick={() => setRow({ ...row, flag: !row.flag })}>
          {flag}
        </Button>
        <Button disabled={!row.name.trim()} onClick={() => [onChange([...rows, row]), setRow(BLANK)]}>
          Add
        </Button>
      </div>
    </Section>
  );
}
