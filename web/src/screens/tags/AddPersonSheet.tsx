import { useState } from "preact/hooks";
import type { Tag } from "../../incident/tags/identity";
import { typedTag } from "../../incident/tags/names";
import { joined, nameKey } from "../../incident/words";
import { department, fullName, tagOf } from "../../station/department";
import { newId } from "../../sync/ids";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";
import { Section, Sheet } from "../../ui/Sheet";
import { closeSheet } from "../../ui/sheets";
import { withBoard } from "../frame/withBoard";

const MOST_SHOWN = 60;

interface Props {
  title: string;
  /** `rostered`: the tag has the id by which every device knows this person. */
  onTag: (tag: Tag, rostered: boolean) => void;
}

/** Someone who is not on the board yet: from the roster, or typed in. */
export const AddPersonSheet = withBoard<Props>(({ board, title, onTag }) => {
  const [typed, setTyped] = useState("");
  const present = new Set(board.people.map(({ id }) => id));
  const roster = (department.value?.people ?? []).filter(
    (person) =>
      !present.has(person.id) &&
      nameKey(`${fullName(person)} ${person.badge ?? ""}`).includes(nameKey(typed)),
  );
  function choose(tag: Tag, rostered: boolean) {
    closeSheet();
    onTag(tag, rostered);
  }
  function enter(event: Event) {
    event.preventDefault();
    if (typed.trim()) choose(typedTag(newId(), typed), false);
  }
  return (
    <Sheet title={title}>
      <form class="entry" onSubmit={enter}>
        <Field label="Name" value={typed} onInput={setTyped} />
        <Button submit>Use name</Button>
      </form>
      {roster.length > 0 && (
        <Section title="On our roster">
          <div class="grid wide">
            {roster.slice(0, MOST_SHOWN).map((person) => (
              <Button
                key={person.id}
                hint={joined([person.rank, person.badge])}
                onClick={() => choose(tagOf(person), true)}
              >
                {fullName(person)}
              </Button>
            ))}
          </div>
          {roster.length > MOST_SHOWN && <p class="muted">Type part of a name to find the rest.</p>}
        </Section>
      )}
    </Sheet>
  );
});
