import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import { regroup, split } from "../../incident/tags/actions";
import { newId } from "../../sync/ids";
import { Button } from "../../ui/Button";
import { Sheet } from "../../ui/Sheet";
import { closeSheet } from "../../ui/sheets";
import { withCrew } from "../frame/withBoard";
import { CrewButtons } from "./Pickers";

export const SplitSheet = withCrew(({ board, crew }) => {
  const { record } = useSession();
  const [picked, setPicked] = useState<string[]>([]);
  const leaving = crew.people.filter(({ id }) => picked.includes(id));
  const toggle = (id: string) =>
    setPicked(picked.includes(id) ? picked.filter((each) => each !== id) : [...picked, id]);
  return (
    <Sheet title={`Split ${crew.name}`} subtitle="Tap those who form the new crew.">
      <div class="grid wide">
        {crew.people.map((person) => (
          <Button key={person.id} chosen={picked.includes(person.id)} onClick={() => toggle(person.id)}>
            {person.tag}
          </Button>
        ))}
      </div>
      <Button
        tone="main"
        disabled={leaving.length === 0}
        onClick={() => {
          record(split(board, crew, leaving, newId()));
          closeSheet();
        }}
      >
        Make a new crew of {leaving.length}
      </Button>
    </Sheet>
  );
});

export const MergeSheet = withCrew(({ board, crew }) => {
  const { record } = useSession();
  return (
    <Sheet title={`Merge into ${crew.name}`} subtitle="Tap the crew whose people join it.">
      <CrewButtons
        crews={board.crews.filter(({ id }) => id !== crew.id)}
        onCrew={(other) => {
          record(regroup(other.people, crew.id));
          closeSheet();
        }}
      />
    </Sheet>
  );
});
