import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { assign, type Task } from "../../incident/tags/actions";
import type { Crew } from "../../incident/tags/view";
import { slotOf } from "../../incident/task-force/view";
import { Button } from "../../ui/Button";
import { Choices } from "../../ui/Choices";
import { Mark } from "../../ui/Mark";

/** A crew's assignment and place. Giving one to a task force unit from outside is warned of, never refused. */
export function Orders({ board, crew }: { board: Board; crew: Crew }) {
  const { ownCrew, record } = useSession();
  const { team, lists } = board.guideline;
  const [lifeSafety, setLifeSafety] = useState(false);
  const { taskForce } = board;
  const leader = taskForce?.leader;
  const outsider = !!slotOf(taskForce, crew.id) && (!leader || ownCrew.value?.id !== leader.id);
  const order = (task: Task) =>
    record(assign(crew, outsider ? { ...task, outside_task_force: true, life_safety: lifeSafety } : task));
  return (
    <>
      {outsider && (
        <div class="card act stack" role="status">
          <Mark kind="warn">
            {crew.name} is in the {taskForce?.name}. It fights no fire, and takes orders only from its leader
            {leader && `, ${leader.name}`}.
          </Mark>
          <Button chosen={lifeSafety} onClick={() => setLifeSafety(!lifeSafety)}>
            This is for immediate life safety
          </Button>
        </div>
      )}
      <Choices
        other
        title="Assignment"
        options={[team, ...lists.assignments]}
        chosen={[crew.assignment]}
        onChoose={(assignment) => order({ assignment, rit: assignment === team })}
      />
      <Choices
        other
        title="Place"
        options={[...lists.places, ...lists.sides]}
        chosen={[crew.place]}
        onChoose={(place) => order({ place })}
      />
    </>
  );
}
