import type { Board } from "../../incident/board";
import type { Extent } from "../../incident/building/sketch";
import { unnamedIn } from "../../incident/mayday/unnamed";
import type { Crew } from "../../incident/tags/view";
import { joined, midSentence } from "../../incident/words";
import { useFitting } from "../../ui/fitting";
import { Elapsed } from "../frame/Clock";
import { SmallBuilding } from "./SmallBuilding";

const FORMS: { extent: Extent; withTasks?: boolean; withoutOwn?: boolean }[] = [
  { extent: "whole", withTasks: true },
  { extent: "folded", withTasks: true },
  { extent: "folded" },
  { extent: "occupied" },
  { extent: "victims" },
  { extent: "victims", withoutOwn: true },
];

interface Props {
  board: Board;
  own: Crew;
  withDoors?: boolean;
}

/** As much of the building as fits the room that a screen has left. It never moves a button or adds scrolling. */
export function BuildingAtAGlance({ board, own, withDoors }: Props) {
  const { ref, form } = useFitting(FORMS, board);
  return (
    <div class="building-room" ref={ref}>
      {form && (
        <SmallBuilding
          board={board}
          extent={form.extent}
          own={form.withoutOwn ? undefined : own}
          withDoors={withDoors}
          drawCrew={(crew) => (
            <CrewLabel key={crew.id} board={board} crew={crew} own={own} withTask={form.withTasks} />
          )}
        />
      )}
    </div>
  );
}

export function CrewLabel(props: { board: Board; crew: Crew; own: Crew; withTask?: boolean }) {
  const { board, crew, own, withTask } = props;
  const { entry } = crew;
  const missing = crew.people.filter((person) => person.missing).length + unnamedIn(board, crew.id);
  return (
    <span class={crew.id === own.id ? "floor-crew own" : "floor-crew"}>
      <b>{crew.id === own.id ? `You: ${crew.name}` : crew.name} </b>
      {missing > 0 && <b class="bad">{missing} missing </b>}
      {!entry && crew.inDoubt.length > 0 && <span class="warn">may be inside </span>}
      {withTask && entry && (
        <small>
          {joined([crew.assignment, entry.side && `in by ${midSentence(entry.side)}`, " "])}
          <Elapsed since_ms={entry.time_ms} />{" "}
        </small>
      )}
    </span>
  );
}
