import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Session } from "../../app/session";
import { type Access, access } from "../../device/access";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";
import { Sheet } from "../../ui/Sheet";
import { closeAllSheets, openSheet } from "../../ui/sheets";
import { home, nameHomeDepartment } from "./membership";

/** Takes a guest who has just joined to the incident. Anyone else stays where they are. */
export function welcome({ workspace, sitAt }: Session, { incident, home_department }: Access): void {
  if (incident === undefined) return;
  if (workspace.value.incident !== incident) sitAt(incident, "crew");
  if (!home_department) openSheet(<GuestSheet />);
}

export function GuestSheet() {
  const session = useSession();
  const { board } = session;
  const [name, setName] = useState(access.value?.home_department ?? home.value?.access.department.name ?? "");
  function finish(event: Event) {
    event.preventDefault();
    if (name.trim()) nameHomeDepartment(session, name.trim().slice(0, 100));
    closeAllSheets();
  }
  return (
    <Sheet title="Mutual aid" subtitle={board.value?.name}>
      <form class="stack" onSubmit={finish}>
        <p class="strong">You are on this incident as a guest of {access.value?.department.name}.</p>
        <Field label="Your department" value={name} onInput={setName} />
        <Button submit big tone="main" hint="Then check in your crew">
          Continue
        </Button>
      </form>
    </Sheet>
  );
}
