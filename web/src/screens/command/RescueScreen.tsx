import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { checklistOf } from "../../incident/guideline/checklist";
import { headline, spoken } from "../../incident/mayday/report";
import { missingText } from "../../incident/mayday/unnamed";
import type { Mayday } from "../../incident/mayday/view";
import { commandPrompts } from "../../incident/prompts/next";
import { callNames } from "../../incident/tags/view";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Elapsed } from "../frame/Clock";
import { EndMayday, LinkButtons } from "../mayday/MaydaySheet";
import { VictimPanel } from "../mayday/VictimPanel";
import { ParPanel } from "../par/ParPanel";
import { ParStatus } from "../par/ParStatus";
import { Checklist } from "../prompts/Checklist";
import { RescuePanel } from "../rescue/RescuePanel";
import { ClockNotice } from "../tags/ClockNotice";
import { CrewCard } from "../tags/CrewCard";
import { UndoButton } from "../timeline/UndoButton";
import { AlsoDue, CommandElsewhere, CommandNext } from "./Next";

const PARTS = { next: "Next", report: "Report", steps: "Steps", rescue: "Crews" };
type Part = keyof typeof PARTS;

/** Prompts that the rescue and PAR panels already show. */
const SHOWN_BESIDE = ["no rit", "par mayday"];

interface Props {
  board: Board;
  mayday: Mayday;
}

/** The Mayday worksheet. A tablet shows all of it; a phone shows one part at a time. */
export function RescueScreen({ board, mayday }: Props) {
  const [picked, pick] = useState<{ part: Part; despite?: string }>({ part: "next" });
  // A new call brings Next back, once.
  const unheard = board.openMaydays.flatMap((each) => each.unacknowledged).join();
  const part = unheard && unheard !== picked.despite ? "next" : picked.part;
  // A phone's header has no room for the head count.
  const hints: Partial<Record<Part, string>> = {
    report: missingText(board),
    rescue: joined([`${board.counts.inside} inside`, board.par && "PAR"], ", "),
  };
  const shown = (each: Part) => `stack part part-${each} ${each === part ? "shown" : ""}`;
  return (
    <>
      <div class="row parts">
        {(Object.keys(PARTS) as Part[]).map((each) => (
          <Button
            key={each}
            tone={each === part ? "main" : undefined}
            hint={hints[each]}
            onClick={() => pick({ part: each, despite: unheard })}
          >
            {PARTS[each]}
          </Button>
        ))}
      </div>
      <div class={shown("report")}>
        <MaydayTabs board={board} mayday={mayday} />
        <VictimPanel key={mayday.id} board={board} mayday={mayday} />
      </div>
      <Steps board={board} mayday={mayday} nextClass={shown("next")} stepsClass={shown("steps")} />
      <div class={shown("rescue")}>
        <ClockNotice />
        <RescuePanel board={board} mayday={mayday} />
        <CommandElsewhere board={board} />
        {board.par ? <ParPanel board={board} par={board.par} /> : <ParStatus board={board} />}
        <LinkButtons board={board} mayday={mayday} onlyTheLikeliest />
        {!board.par && <Inside board={board} />}
      </div>
    </>
  );
}

function Steps({ board, mayday, nextClass, stepsClass }: Props & { nextClass: string; stepsClass: string }) {
  const { now } = useSession();
  const [next, ...rest] = commandPrompts(board, now());
  const tasks = checklistOf(board, "command", mayday, now());
  const others = rest.filter(
    ({ key }) => !SHOWN_BESIDE.includes(key) && !tasks.some((task) => task.key === key),
  );
  return (
    <>
      <div class={nextClass}>
        <InTrouble board={board} />
        <CommandNext board={board} prompt={next} />
      </div>
      <div class={stepsClass}>
        <Checklist
          tasks={tasks}
          next={next?.key}
          whose={board.openMaydays.length > 1 ? headline(board, mayday) : undefined}
        />
        <AlsoDue board={board} prompts={others} />
        <div class="row">
          <UndoButton />
          <EndMayday mayday={mayday} />
        </div>
      </div>
    </>
  );
}

/** For a phone, whose Next shows no report: where each one is, and who else is missing. */
function InTrouble({ board }: { board: Board }) {
  const several = board.openMaydays.length > 1;
  const others = board.people.filter(({ missing, victim }) => missing && !victim);
  return (
    <div class={several || others.length > 0 ? "where small" : "where strong"}>
      {board.openMaydays.map((mayday) => (
        <p key={mayday.id}>
          {joined([
            spoken(board, mayday, "location", 0) ?? "Place not given",
            several ? mayday.victims.map(({ name }) => name).join(", ") : spoken(board, mayday, "problem", 0),
          ])}
        </p>
      ))}
      {others.length > 0 && <p class="bad">Also missing: {callNames(board, others)}</p>}
    </div>
  );
}

function Inside({ board }: { board: Board }) {
  return (
    <section class="stack fill crowded" aria-label="Crews inside">
      <h2 class="label">{board.counts.inside} inside</h2>
      {board.crews
        .filter((crew) => crew.entry || crew.inDoubt.length > 0)
        .map((crew) => (
          <CrewCard key={crew.id} board={board} crew={crew} withPlace />
        ))}
    </section>
  );
}

export function MaydayTabs({ board, mayday }: Props) {
  const { showMayday } = useSession();
  if (board.openMaydays.length < 2) return null;
  return (
    <div class="choices victims">
      {board.openMaydays.map((each) => (
        <Button
          key={each.id}
          tone="danger"
          chosen={each === mayday}
          hint={<Elapsed since_ms={each.time_ms} />}
          onClick={() => showMayday(each.id)}
        >
          {headline(board, each)}
        </Button>
      ))}
    </div>
  );
}
