import { likelyOurs, type UnitCode } from "../../dispatch/units";
import { unique } from "../../incident/collections";
import { joined } from "../../incident/words";
import { department } from "../../station/department";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";
import { Problem, useAction } from "../../ui/requests";
import { Section, Sheet } from "../../ui/Sheet";
import { closeSheet, openSheet } from "../../ui/sheets";
import { filled, useForm } from "../station/forms";
import { setup, useChange } from "./setup";

export function UnitCodesSheet() {
  const { new_codes = [], unit_codes = [] } = setup.value ?? {};
  const units = department.value?.units ?? [];
  const meaning = ({ unit, name, department: from }: UnitCode) =>
    unit
      ? (units.find(({ id }) => id === unit)?.name ?? "no longer on the roster")
      : joined([name, from]) || "not a unit";
  return (
    <Sheet title="Unit codes" subtitle="Say once what each of dispatch's codes means">
      {new_codes.length + unit_codes.length === 0 && (
        <p class="muted">None yet. They show here as pages come in.</p>
      )}
      {new_codes.length > 0 && (
        <Section title="New" layout="grid wide">
          {new_codes.map(({ code, name }) => {
            const own = likelyOurs(code, units);
            return (
              <Button
                key={code}
                hint={own && `taken for ${own.name}`}
                onClick={() => openSheet(<CodeSheet asked={{ code, name }} />)}
              >
                {code}
              </Button>
            );
          })}
        </Section>
      )}
      {unit_codes.length > 0 && (
        <Section title="Known" layout="grid wide">
          {unit_codes.map((known) => (
            <Button
              key={known.code}
              hint={meaning(known)}
              onClick={() => openSheet(<CodeSheet asked={known} />)}
            >
              {known.code}
            </Button>
          ))}
        </Section>
      )}
    </Sheet>
  );
}

function CodeSheet({ asked }: { asked: UnitCode }) {
  const change = useChange();
  const { run, problem } = useAction();
  const { code } = asked;
  const [typed, bind] = useForm({ name: asked.name ?? code, department: asked.department ?? "" });
  const others = setup.value?.unit_codes.filter((each) => each.code !== code) ?? [];
  const answer = (meaning: Omit<UnitCode, "code">) =>
    run(() =>
      change("PATCH", "/dispatches/setup", { unit_codes: [...others, { code, ...meaning }] }).then(
        closeSheet,
      ),
    );
  const neighbor = (from: string) => answer(filled({ name: typed.name.trim() || code, department: from }));
  return (
    <Sheet title={`What is ${code}?`}>
      <Problem text={problem} />
      <Section title="One of ours" layout="grid wide">
        {!department.value?.units.length && <p class="muted">Add them under Station setup.</p>}
        {department.value?.units.map(({ id, name }) => (
          <Button key={id} chosen={id === asked.unit} onClick={() => answer({ unit: id })}>
            {name}
          </Button>
        ))}
      </Section>
      <Section title="A neighbor's">
        <div class="row">
          <Field label="Unit" {...bind("name")} />
          <Field label="Department" {...bind("department")} />
        </div>
        <div class="grid wide">
          <Button onClick={() => neighbor(typed.department)}>Save as a neighbor's</Button>
          {unique(others.flatMap((each) => each.department ?? [])).map((from) => (
            <Button key={from} onClick={() => neighbor(from)}>
              From {from}
            </Button>
          ))}
        </div>
      </Section>
      <Button onClick={() => answer({})}>Not a unit</Button>
    </Sheet>
  );
}
