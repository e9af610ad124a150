import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { maybeSameFire } from "../../incident/life/sameFire";
import { missingFigure } from "../../incident/mayday/unnamed";
import { commandPrompts } from "../../incident/prompts/next";
import { readyRits } from "../../incident/rescue/view";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { openSheet } from "../../ui/sheets";
import { ParPanel } from "../par/ParPanel";
import { ParStatus } from "../par/ParStatus";
import { RitSheet } from "../rescue/RescuersSheet";
import { ClockNotice } from "../tags/ClockNotice";
import { TagBoard } from "../tags/TagBoard";
import { Line, latest } from "../timeline/Timeline";
import { TimelineSheet } from "../timeline/TimelineSheet";
import { UndoButton } from "../timeline/UndoButton";
import { DetailsSheet } from "./DetailsSheet";
import { AlsoDue, CommandElsewhere, CommandNext } from "./Next";

const LOG_LINES = 10;

export function BoardScreen({ board }: { board: Board }) {
  return (
    <>
      <Counts board={board} />
      <div class="stack board-side">
        <Prompts board={board} />
        <ClockNotice />
        <CommandElsewhere board={board} />
        <SameFire board={board} />
        {board.par ? <ParPanel board={board} par={board.par} /> : <ParStatus board={board} />}
        {!board.par && <Log board={board} />}
        <UndoButton />
      </div>
      <TagBoard board={board} />
    </>
  );
}

function Prompts({ board }: { board: Board }) {
  const { now } = useSession();
  const [next, ...rest] = commandPrompts(board, now());
  return (
    <>
      <CommandNext board={board} prompt={next} />
      <AlsoDue board={board} prompts={rest} />
    </>
  );
}

function SameFire({ board }: { board: Board }) {
  const { underWay } = useSession();
  const [twin] = maybeSameFire(board, underWay.value);
  if (!twin) return null;
  return (
    <Button
      class="also-due"
      hint="Join them if it is the same fire"
      onClick={() => openSheet(<DetailsSheet />)}
    >
      Also open: {twin.name}
    </Button>
  );
}

function Counts({ board }: { board: Board }) {
  const { inside, outside, missing } = board.counts;
  const { team } = board.guideline;
  const [rit] = readyRits(board);
  const { unsure } = board;
  const needed = inside > 0 || board.openMaydays.length > 0;
  return (
    <section class="counts" aria-label="Head count">
      <p class="card">
        <b class="huge">{inside}</b> inside
      </p>
      <p class="card">
        <b class="huge">{outside}</b> outside
        {unsure > 0 && <small class="warn"> {unsure} may be inside</small>}
      </p>
      <p class={missing > 0 ? "card missing" : "card"}>
        <b class={board.fewestMissing < missing ? "large" : "huge"}>{missingFigure(board)}</b> missing
      </p>
      <button type="button" class="card" onClick={() => openSheet(<RitSheet />)}>
        <strong>
          {rit ? (
            <Mark kind="good">{team} ready </Mark>
          ) : (
            <Mark kind={needed ? "warn" : "todo"}>No {team} </Mark>
          )}
        </strong>
        <span class="small muted roomy-only">{rit ? joined([rit.name, rit.place]) : "Tap to assign"}</span>
      </button>
    </section>
  );
}

function Log({ board }: { board: Board }) {
  return (
    <button type="button" class="card log fill" onClick={() => openSheet(<TimelineSheet />)}>
      <span class="label">Log </span>
      {latest(board.timeline, LOG_LINES).map((fact) => (
        <div key={fact.incident + fact.id} class="log-line">
          <Line board={board} fact={fact} />
        </div>
      ))}
    </button>
  );
}
