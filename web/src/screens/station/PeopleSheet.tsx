import { useSession } from "../../app/context";
import { count, nameKey } from "../../incident/words";
import { fullName, type Person } from "../../station/department";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";
import { Problem, useAction } from "../../ui/requests";
import { Section, Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { FormSheet, filled, Select, useForm, withDepartment } from "./forms";
import { ImportSheet } from "./ImportSheet";
import { PeopleFinder } from "./PeopleFinder";
import { change } from "./saving";

export const PeopleSheet = withDepartment(({ department }) => {
  const { download } = useSession();
  const request = useAction();
  const exportAs = (format: string) =>
    request.run(() => download(`/roster?format=${format}`, `roster.${format}`));
  const footer = (
    <>
      <Button onClick={() => openSheet(<ImportSheet />)}>Import a roster</Button>
      <Button onClick={() => openSheet(<PersonSheet />)}>Add a person</Button>
    </>
  );
  return (
    <Sheet title="People" subtitle={count(department.people.length, "person", "people")} footer={footer}>
      <PeopleFinder
        department={department}
        onPerson={(person) => openSheet(<PersonSheet person={person} />)}
      />
      {department.people.length === 0 ? (
        <p class="muted">Nobody yet. Import the spreadsheet that you have, or add people one by one.</p>
      ) : (
        <Section title="Export">
          <div class="row">
            <Button onClick={() => exportAs("xlsx")}>Excel file</Button>
            <Button onClick={() => exportAs("csv")}>CSV file</Button>
          </div>
          <Problem text={request.problem} />
        </Section>
      )}
    </Sheet>
  );
});

const PersonSheet = withDepartment<{ person?: Person }>(({ department, person }) => {
  const { ask } = useSession();
  const { first_name = "", last_name = "", rank = "", badge = "", unit = "" } = person ?? {};
  const [{ radio, interior, ...values }, bind] = useForm({
    ...{ first_name, last_name, rank, badge, unit },
    radio: person?.radio ?? "",
    interior: person?.exterior_only ? "no" : "yes",
  });
  const details = { ...filled(values), radio, exterior_only: interior === "no" };
  const path = person ? `/people/${person.id}` : "/people";
  // Two tags for one firefighter would count them twice at a fire.
  const badgeTyped = values.badge.trim();
  const twin = department.people.find(
    (each) =>
      nameKey(fullName(each)) === nameKey(fullName(values)) && (!badgeTyped || each.badge === badgeTyped),
  );
  let lacks = !values.last_name.trim() && "Type a last name.";
  if (twin && !person)
    lacks = `${fullName(twin)} is on the roster already. If this is someone else, type their own badge.`;
  return (
    <FormSheet
      title={person ? fullName(person) : "Add a person"}
      lacks={lacks}
      onSave={() => change(ask, person ? "PUT" : "POST", path, details)}
      onRemove={person && (() => change(ask, "DELETE", path))}
    >
      <div class="row">
        <Field label="First name" {...bind("first_name")} />
        <Field label="Last name" {...bind("last_name")} />
      </div>
      <div class="row">
        <Field label="Rank" {...bind("rank")} />
        <Field label="Badge" {...bind("badge")} />
      </div>
      <Select
        label="Usual unit"
        options={[["", "None"], ...department.units.map(({ id, name }) => [id, name] as const)]}
        {...bind("unit")}
      />
      <div class="row">
        <Field label="Own radio’s ID" {...bind("radio")} />
        <Select
          label="Interior work"
          options={[
            ["yes", "Cleared"],
            ["no", "Not cleared"],
          ]}
          {...bind("interior")}
        />
      </div>
    </FormSheet>
  );
});
