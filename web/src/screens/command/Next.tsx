import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { commandPrompts } from "../../incident/prompts/next";
import type { Prompt } from "../../incident/prompts/prompt";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { withBoard } from "../frame/withBoard";
import { NextCard } from "../prompts/NextCard";
import { UndoButton } from "../timeline/UndoButton";
import { CommandSheet } from "./CommandSheet";

/** Whom a prompt is about, where several Maydays leave that in doubt. */
function victimsOf(board: Board, prompt: Prompt | undefined): string | undefined {
  const mayday =
    board.openMaydays.length > 1 ? board.maydays.find(({ id }) => id === prompt?.mayday) : undefined;
  return mayday?.victims.map(({ name }) => name).join(", ");
}

export function CommandNext({ board, prompt }: { board: Board; prompt: Prompt | undefined }) {
  return <NextCard prompt={prompt} about={victimsOf(board, prompt)} idle="Nothing is due." />;
}

/** The prompts behind the first, so that one which cannot be dealt with hides none of the others. */
export function AlsoDue({ board, prompts }: { board: Board; prompts: readonly Prompt[] }) {
  const [first, ...more] = prompts;
  if (!first) return null;
  return (
    <Button
      class="also-due"
      hint={joined([victimsOf(board, first), more.length > 0 && `and ${more.length} more`])}
      onClick={() => openSheet(<DueSheet />)}
    >
      <Mark kind={first.grave ? "bad" : "warn"}>Also: {first.title}</Mark>
    </Button>
  );
}

const DueSheet = withBoard(({ board }) => {
  const { now } = useSession();
  const prompts = commandPrompts(board, now());
  return (
    <Sheet title="All that is due" subtitle="Most urgent first" footer={<UndoButton />}>
      {prompts.map((prompt) => (
        <NextCard key={prompt.key} small prompt={prompt} about={victimsOf(board, prompt)} />
      ))}
      {prompts.length === 0 && "Nothing is due."}
    </Sheet>
  );
});

/** Tells a device in the command view that command is on another. */
export function CommandElsewhere({ board }: { board: Board }) {
  const { replica } = useSession();
  const { holder } = board.command;
  if (!holder || holder.device === replica.device) return null;
  return (
    <Button class="also-due" hint="on another device" onClick={() => openSheet(<CommandSheet />)}>
      {holder.data.name} has command
    </Button>
  );
}
