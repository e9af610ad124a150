import { useState } from "preact/hooks";
import type { Tag } from "../../incident/tags/identity";
import { joined, matchesSearch } from "../../incident/words";
import { department, fullName, tagOf } from "../../station/department";
import { Button } from "../../ui/Button";
import { Section, Sheet } from "../../ui/Sheet";
import { closeSheet } from "../../ui/sheets";
import { withBoard } from "../frame/withBoard";
import { NameEntry } from "./NameEntry";

interface Props {
  title: string;
  /** `rostered`: the tag has the id by which every device knows this person. */
  onTag: (tag: Tag, rostered: boolean) => void;
}

/** Someone who is not on the board yet: from the roster, or typed in. */
export const AddPersonSheet = withBoard<Props>(({ board, title, onTag }) => {
  const [typed, setTyped] = useState("");
  const present = new Set(board.people.map(({ id }) => id));
  const everyone = department.value?.people ?? [];
  const roster = everyone.filter(
    (person) => !present.has(person.id) && matchesSearch(`${fullName(person)} ${person.badge ?? ""}`, typed),
  );
  function choose(tag: Tag, rostered: boolean) {
    closeSheet();
    onTag(tag, rostered);
  }
  return (
    <Sheet title={title}>
      <NameEntry board={board} roster={everyone} label="Name" onInput={setTyped} onTag={choose} />
      {roster.length > 0 && (
        <Section title="On our roster">
          <div class="grid wide">
            {roster.map((person) => (
              <Button
                key={person.id}
                hint={joined([person.rank, person.badge])}
                onClick={() => choose(tagOf(person), true)}
              >
                {fullName(person)}
              </Button>
            ))}
          </div>
        </Section>
      )}
    </Sheet>
  );
});
