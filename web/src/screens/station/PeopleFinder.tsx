import { useState } from "preact/hooks";
import { joined, matchesSearch } from "../../incident/words";
import { type Department, fullName, type Person } from "../../station/department";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";

const MOST_SHOWN = 120;
/** Fewer than this are quicker to look through than to search. */
const WORTH_SEARCHING = 12;

interface Props {
  department: Department;
  /** Default: everyone, by last name. */
  people?: readonly Person[];
  chosen?: readonly string[];
  /** In place of the person's rank, unit and badge. */
  hint?: (person: Person) => string | undefined;
  onPerson: (person: Person) => void;
}

export function PeopleFinder({ department, people = department.people, chosen, hint, onPerson }: Props) {
  const [sought, setSought] = useState("");
  const unitNames = new Map(department.units.map(({ id, name }) => [id, name]));
  const details = ({ rank, unit = "", badge }: Person) => joined([rank, unitNames.get(unit), badge]);
  const found = sought
    ? people.filter((each) => matchesSearch(`${fullName(each)} ${details(each)}`, sought))
    : people;

  return (
    <>
      {people.length > WORTH_SEARCHING && (
        <Field label="Find by name, unit or badge" value={sought} onInput={setSought} />
      )}
      <div class="grid wide">
        {found.slice(0, MOST_SHOWN).map((person) => (
          <Button
            key={person.id}
            chosen={chosen?.includes(person.id)}
            hint={hint?.(person) ?? details(person)}
            onClick={() => onPerson(person)}
          >
            {fullName(person)}
          </Button>
        ))}
      </div>
      {found.length > MOST_SHOWN && (
        <p class="muted">{found.length - MOST_SHOWN} more. Type a name to find them.</p>
      )}
      {sought && found.length === 0 && <p class="muted">Nobody matches. Try fewer letters.</p>}
    </>
  );
}
