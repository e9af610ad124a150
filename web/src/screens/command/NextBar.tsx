import { computed, type ReadonlySignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { commandPrompts } from "../../incident/prompts/next";
import type { Prompt } from "../../incident/prompts/prompt";
import { joined } from "../../incident/words";
import { department } from "../../station/department";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { withBoard } from "../frame/withBoard";
import { NextCard } from "../prompts/NextCard";
import { StepsButton } from "../prompts/StepsButton";
import { UndoButton } from "../timeline/UndoButton";

/** Command's prompts, worked out once a second for all who read them. The caller itself is not redrawn. */
export function usePrompts(board: Board): ReadonlySignal<Prompt[]> {
  const { now } = useSession();
  return useMemo(() => computed(() => commandPrompts(board, now(), department.value)), [board]);
}

interface Props {
  prompts: ReadonlySignal<Prompt[]>;
  children?: ComponentChildren;
}

/** The one thing to do next, for the whole incident. */
export function NextBar({ prompts, children }: Props) {
  const [next] = prompts.value;
  const par = useSession().board.value?.par;
  const idle = par ? `Finish the PAR: ${par.accounted} of ${par.total} accounted for.` : "Nothing is due.";
  return (
    <div class="next-bar">
      <NextCard prompt={next} idle={idle} />
      {children}
    </div>
  );
}

/** Opens the other prompts, so that one which command cannot deal with yet does not hide them. */
export function Lists({ board, prompts, children }: Props & { board: Board }) {
  const [, ...rest] = prompts.value;
  const others = rest.filter(({ kind }) => kind !== "step");
  const grave = others.find((prompt) => prompt.grave);
  return (
    <div class="row next-lists">
      {others[0] && (
        <Button
          class="aside"
          hint={joined([(grave ?? others[0]).title])}
          onClick={() => openSheet(<DueSheet />)}
        >
          <Mark kind={grave ? "bad" : "warn"}>Also due</Mark>
        </Button>
      )}
      <StepsButton board={board} />
      {children}
    </div>
  );
}

const DueSheet = withBoard(({ board }) => {
  const prompts = commandPrompts(board, useSession().now(), department.value);
  return (
    <Sheet title="All that is due" subtitle="Most urgent first" footer={<UndoButton />}>
      {prompts.map((prompt) => (
        <NextCard key={prompt.key} small prompt={prompt} />
      ))}
      {prompts.length === 0 && "Nothing is due."}
    </Sheet>
  );
});
