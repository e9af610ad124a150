import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import type { Fact } from "../../incident/log/fact";
import { canUndo, undo } from "../../incident/log/undo";
import { caveats, describe, isWorthALine } from "../../incident/timeline/describe";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { useTapGuard } from "../../ui/tapGuard";
import { timeOfDay } from "../frame/Clock";
import "./timeline.css";

const PAGE = 100;

/** The latest lines, newest first, found without reading the whole log. */
export function latest(facts: readonly Fact[], most: number): Fact[] {
  const lines: Fact[] = [];
  for (let at = facts.length - 1; at >= 0 && lines.length < most; at--) {
    const fact = facts[at] as Fact;
    if (isWorthALine(fact) && !isSameJoining(fact, lines.at(-1))) lines.push(fact);
  }
  return lines;
}

/** A joining is recorded in both incidents. */
function isSameJoining(a: Fact, b: Fact | undefined): boolean {
  if (a.type !== "incidents.joined" || b?.type !== "incidents.joined") return false;
  const isSamePair = a.data.incident === b.data.incident && a.data.into === b.data.into;
  return isSamePair && a.incident !== b.incident && a.undone === b.undone;
}

interface Props {
  board: Board;
  facts?: readonly Fact[];
  label?: string;
  /** Each line gets an Undo button. */
  editable?: boolean;
}

export function Timeline({ board, facts = board.timeline, label = "Timeline", editable }: Props) {
  const { record } = useSession();
  const [most, setMost] = useState(PAGE);
  const lines = latest(facts, most);
  return (
    <>
      <ol class={`lines timeline ${useTapGuard(lines[0]?.id ?? "")}`} aria-label={label}>
        {lines.map((fact) => (
          <li key={fact.incident + fact.id}>
            <Line board={board} fact={fact} detailed />
            {editable && canUndo(fact) && !fact.undone && (
              <Button
                label={`Undo: ${describe(board, fact)}`}
                onClick={() => record(undo([fact.id]), fact.incident)}
              >
                Undo
              </Button>
            )}
          </li>
        ))}
      </ol>
      {lines.length === most && <Button onClick={() => setMost(most + PAGE)}>Show earlier</Button>}
    </>
  );
}

export function LatestLines({ board, most }: { board: Board; most: number }) {
  return (
    <>
      {latest(board.timeline, most).map((fact) => (
        <div key={fact.incident + fact.id} class="log-line">
          <Line board={board} fact={fact} />
        </div>
      ))}
    </>
  );
}

export function Line({ board, fact, detailed }: { board: Board; fact: Fact; detailed?: boolean }) {
  const notes = joined([detailed && fact.author, ...caveats(fact)]);
  const text = describe(board, fact);
  return (
    <>
      <time class="muted">{timeOfDay(fact.time_ms)} </time>
      <div>
        {fact.undone ? <s>{text}</s> : text}
        {notes && <p class="small muted"> {notes}</p>}
      </div>
    </>
  );
}
