import { department, fullName } from "../../station/department";
import { owner, ownerId } from "../../station/owner";
import { Button } from "../../ui/Button";
import { Sheet } from "../../ui/Sheet";
import { closeSheet } from "../../ui/sheets";
import { RosterGrid, useRosterNames } from "./RosterGrid";
import "./checkIn.css";

export function OwnerSheet() {
  const roster = department.value?.people ?? [];
  const names = useRosterNames(roster);
  function choose(id: string | undefined) {
    ownerId.value = id;
    closeSheet();
  }
  return (
    <Sheet
      title="Whose phone is this?"
      subtitle="It will follow their crew, and its Mayday will say whose phone called."
    >
      <div class="stack picker">
        <Button
          chosen={!owner.value}
          hint="It is shared, or stays with a unit"
          onClick={() => choose(undefined)}
        >
          Nobody’s
        </Button>
        <RosterGrid
          people={roster}
          button={(person) => (
            <Button
              key={person.id}
              chosen={person.id === owner.value?.id}
              hint={names.get(person.id)?.apart}
              onClick={() => choose(person.id)}
            >
              {fullName(person)}
            </Button>
          )}
        />
      </div>
    </Sheet>
  );
}
