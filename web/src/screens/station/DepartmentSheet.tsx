import { useSession } from "../../app/context";
import { Field } from "../../ui/Field";
import { Section } from "../../ui/Sheet";
import { FormSheet, Select, useForm, withDepartment } from "./forms";
import { change } from "./saving";

export const DepartmentSheet = withDepartment(({ department }) => {
  const { ask } = useSession();
  const [usual = "", alternate = "", ...others] = department.channels;
  const [values, bind] = useForm({
    name: department.name,
    time_zone: department.time_zone,
    usual,
    alternate,
    others: others.join(", "),
    seats: department.seats?.join(", ") ?? "",
  });
  const channels = [values.usual, values.alternate, ...values.others.split(",")].filter((each) =>
    each.trim(),
  );
  const seats = values.seats.split(",").filter((each) => each.trim());
  const here = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const zones = new Set([here, department.time_zone, ...Intl.supportedValuesOf("timeZone")]);

  // The order of the channels is their meaning, so a gap would promote the wrong one.
  let lacks =
    channels.length > 1 && !values.alternate.trim() && "Type the alternate channel before any others.";
  if (channels.length > 0 && !values.usual.trim()) lacks = "Type the usual fireground channel first.";
  if (!values.name.trim()) lacks = "Type the department's name.";

  return (
    <FormSheet
      title="Name and channels"
      lacks={lacks}
      onSave={() =>
        change(ask, "PATCH", "/department", {
          name: values.name,
          time_zone: values.time_zone,
          channels,
          seats,
        })
      }
    >
      <Field label="Department name" {...bind("name")} />
      <Select
        label="Time zone, for records"
        options={[...zones].map((zone) => [zone, zone.replaceAll("_", " ")])}
        {...bind("time_zone")}
      />
      <Section title="Radio channels">
        <Field label="Usual fireground channel" placeholder="Fireground 3" {...bind("usual")} />
        <Field label="Alternate channel, for a Mayday" placeholder="Fireground 4" {...bind("alternate")} />
        <Field label="Other channels, with commas between" {...bind("others")} />
      </Section>
      <Field
        label="Seats, the officer’s first, with commas between"
        placeholder="A, B, C, D"
        {...bind("seats")}
      />
    </FormSheet>
  );
});
