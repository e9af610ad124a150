import { useSession } from "../../app/context";
import type { ChecklistName, Task } from "../../incident/guideline/checklist";
import { tick } from "../../incident/guideline/checklist";
import { checklists } from "../../incident/prompts/next";
import { stepPrompt } from "../../incident/prompts/steps";
import { duration } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Mark, type MarkKind } from "../../ui/Mark";
import { Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { withBoard } from "../frame/withBoard";
import { UndoButton } from "../timeline/UndoButton";
import { NextCard } from "./NextCard";

/** The guideline's steps at a glance. It is one target, which opens them all to be done in any order. */
export function Checklist(props: { tasks: readonly Task[]; next: string | undefined; whose?: string }) {
  const { tasks, next, whose } = props;
  const [first] = tasks;
  if (!first) return null;
  const open = () =>
    openSheet(<StepsSheet checklist={first.checklist} about={first.occasion.ids[0] ?? ""} />);
  return (
    <button type="button" class="card checklist fill" onClick={open}>
      <span class="visually-hidden">All steps: </span>
      {whose && <span class="label">{whose} </span>}
      {tasks.map((task) => (
        <StepLine key={task.key} task={task} isNext={task.key === next} />
      ))}
    </button>
  );
}

function StepLine({ task, isNext }: { task: Task; isNext?: boolean }) {
  const done = task.done_ms !== undefined;
  let kind: MarkKind = isNext ? "next" : "todo";
  if (done) kind = "good";
  return (
    <span class={isNext ? "step next-step" : "step"}>
      <Mark kind={kind} />
      <span>{task.title}</span>
      {task.done_ms !== undefined && (
        <span class="muted">
          <span class="visually-hidden"> done at </span>
          {duration(task.done_ms - task.occasion.time_ms)}
        </span>
      )}
      {!done && task.late && <span class="warn"> late</span>}
    </span>
  );
}

export const StepsSheet = withBoard<{ checklist: ChecklistName; about: string }>(
  ({ board, checklist, about }) => {
    const { now, record } = useSession();
    const tasks =
      checklists(board, checklist, now()).find(([task]) => task?.occasion.ids.includes(about)) ?? [];
    return (
      <Sheet title="All steps" subtitle="In any order" footer={<UndoButton />}>
        {tasks.map((task) => {
          if (task.done_ms !== undefined) return <StepLine key={task.key} task={task} />;
          const prompt = stepPrompt(board, task, tasks);
          // A step that asks for a choice may have been dealt with in a way that the board cannot see.
          const needsChoice = prompt.answers.some((answer) => answer.question);
          return (
            <div key={task.key} class="stack">
              <NextCard small prompt={prompt} />
              {needsChoice && <Button onClick={() => record(tick(task))}>Done another way</Button>}
            </div>
          );
        })}
      </Sheet>
    );
  },
);
