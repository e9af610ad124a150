import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { missingText } from "../../incident/mayday/unnamed";
import { abandonPar, startPar } from "../../incident/par/actions";
import { type ParDue, type ParRecord, parDue } from "../../incident/par/view";
import { duration } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { Section, Sheet } from "../../ui/Sheet";
import { useSettling } from "../../ui/settle";
import { openSheet } from "../../ui/sheets";
import { timeOfDay } from "../frame/Clock";
import { withBoard } from "../frame/withBoard";
import { UndoButton } from "../timeline/UndoButton";
import { ParPanel } from "./ParPanel";

/** A PAR that a Mayday or an evacuation calls for has other urgent steps before it. */
const GRACE_MS = 60_000;

function isOverdue(due: ParDue | undefined, now_ms: number): boolean {
  return !!due && now_ms >= due.due_ms + (due.trigger === "timer" ? 0 : GRACE_MS);
}

/** The timer, and how the last roll call ended. */
export function ParStatus({ board }: { board: Board }) {
  const { now } = useSession();
  const due = parDue(board, now());
  const left_ms = (due?.due_ms ?? Infinity) - now();
  const overdue = isOverdue(due, now());
  const last = board.pars.at(-1);
  if (!due && !last) return null;
  return (
    <section class={overdue ? "card act" : "card"} aria-label="PAR timer">
      {due && (
        <p class="spread">
          {overdue ? <Mark kind="warn">PAR overdue </Mark> : left_ms > 0 ? "PAR due in " : "PAR due now "}
          <strong class={overdue ? "large warn" : "large"}>
            {duration(left_ms > 0 ? left_ms + 999 : -left_ms)}
          </strong>
        </p>
      )}
      {last && <Outcome board={board} par={last} />}
    </section>
  );
}

/** A complete PAR is old news once someone is missing, and then it gets no check mark. */
function Outcome({ board, par }: { board: Board; par: ParRecord }) {
  const { result } = par;
  if (!result) return null;
  const text = `${timeOfDay(result.time_ms)} PAR ${result.outcome === "abandoned" ? "given up" : result.outcome}, ${result.accounted} of ${result.total}`;
  if (result.outcome === "complete" && board.counts.missing > 0) {
    return (
      <p class="small">
        <Mark kind="bad">
          {missingText(board)}, though {result.total} answered at {timeOfDay(result.time_ms)}
        </Mark>
      </p>
    );
  }
  return (
    <p class="small">
      <Mark kind={result.outcome === "complete" ? "good" : "warn"}>{text}</Mark>
    </p>
  );
}

/** The button that stands on every command screen, and so shows an overdue PAR on all of them. */
export function ParButton({ board }: { board: Board }) {
  const { now, record } = useSession();
  const overdue = isOverdue(parDue(board, now()), now());
  const look = { tone: overdue ? ("act" as const) : undefined, hint: overdue && "overdue" };
  if (!board.par) {
    return (
      <Button {...look} onClick={() => record(startPar(board))}>
        Start PAR
      </Button>
    );
  }
  return (
    <Button
      {...look}
      hint={overdue ? "new one due" : `${board.par.accounted} of ${board.par.total}`}
      onClick={() => openSheet(<ParSheet />)}
    >
      PAR
    </Button>
  );
}

const ParSheet = withBoard(({ board }) => {
  const { record } = useSession();
  return (
    <Sheet title="PAR" footer={<UndoButton />}>
      {board.par && (
        <div class="par-whole">
          <ParPanel board={board} par={board.par} everyRow />
        </div>
      )}
      {/* They move up as crews answer, and the last answer takes the roll away from above them. */}
      <div class={`row ${useSettling(String(board.par?.accounted))}`}>
        <Button onClick={() => record(startPar(board))}>Start a new PAR</Button>
        <Button disabled={!board.par} onClick={() => record(abandonPar(board))}>
          Give this PAR up
        </Button>
      </div>
      {board.pars.some((par) => par.result) && (
        <Section title="Earlier">
          {board.pars.toReversed().map((par) => (
            <Outcome key={par.id} board={board} par={par} />
          ))}
        </Section>
      )}
    </Sheet>
  );
});
