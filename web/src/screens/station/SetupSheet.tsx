import type { VNode } from "preact";
import { count, joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Sheet } from "../../ui/Sheet";
import { closeAllSheets, openSheet } from "../../ui/sheets";
import { AddDeviceSheet } from "../access/AddDeviceSheet";
import { DepartmentSheet } from "./DepartmentSheet";
import { withDepartment } from "./forms";
import { GuidelineSheet } from "./GuidelineSheet";
import { HospitalsSheet } from "./HospitalsSheet";
import { ImportSheet } from "./ImportSheet";
import { PeopleSheet } from "./PeopleSheet";
import { putAway } from "./setupList";
import { UnitsSheet } from "./UnitsSheet";

function showSetupList(): void {
  putAway.value = "";
  closeAllSheets();
}

/** In the order in which a new department needs them, each with how it stands. */
export const SetupSheet = withDepartment(({ department }) => {
  const { name, channels, people, units, guideline, hospitals } = department;
  const steps: [label: string, state: string, sheet: VNode][] = [
    [
      "Name and channels",
      joined([name, channels.join(", ") || "no channels yet"]),
      <DepartmentSheet key="name" />,
    ],
    ["Import a roster", "From Excel, CSV or pasted cells", <ImportSheet key="import" />],
    ["People", count(people.length, "person", "people"), <PeopleSheet key="people" />],
    ["Units", count(units.length, "unit"), <UnitsSheet key="units" />],
    ["Guideline", guideline.title, <GuidelineSheet key="guideline" />],
    ["Hospitals", count(hospitals.length, "hospital"), <HospitalsSheet key="hospitals" />],
    ["Add the crews' phones", "One code for the whole station", <AddDeviceSheet key="phones" />],
  ];
  return (
    <Sheet title="Station setup" subtitle="Work from the top down. You can change any of it later.">
      {steps.map(([label, state, sheet]) => (
        <Button key={label} hint={state} onClick={() => openSheet(sheet)}>
          {label}
        </Button>
      ))}
      {putAway.value === department.id && (
        <Button hint="On the first screen, until all of it is done" onClick={showSetupList}>
          Show the setup list
        </Button>
      )}
    </Sheet>
  );
});
