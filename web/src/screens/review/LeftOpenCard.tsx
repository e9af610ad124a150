import type { Board } from "../../incident/board";
import { whyNotClose } from "../../incident/lifecycle/view";
import { unidentified } from "../../incident/mayday/view";
import { callName, mayBeInside, type Person } from "../../incident/tags/view";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { timeOfDay } from "../frame/Clock";
import { dateOf } from "../records/listing";
import type { LeftOpen } from "./listing";
import "./review.css";

interface Props {
  incident: LeftOpen;
  isFetching: boolean;
  chosen: boolean;
  /** Only for an admin. */
  onToggle: ((board: Board) => void) | undefined;
  onOpen: () => void;
}

export function LeftOpenCard({ incident, isFetching, chosen, onToggle, onOpen }: Props) {
  const { board, drill, worked_ms } = incident;
  const name = joined([drill && "DRILL", incident.name]);
  const reason = board && whyOnlyAlone(board);
  return (
    <section class="card left-open" aria-label={name}>
      <div>
        <h3 class="strong">{name}</h3>
        <p class="small muted">
          Last entry {dateOf({ time_ms: worked_ms })}, {timeOfDay(worked_ms)}
        </p>
        {board && <NotOut board={board} />}
        {!board && <p class="muted">{isFetching ? "Fetching who was there…" : "Not on this device."}</p>}
        {reason && <p>{reason}</p>}
      </div>
      <div class="row">
        {onToggle && board && !reason && (
          <Button chosen={chosen} label={`Choose ${name}`} onClick={() => onToggle(board)}>
            Choose
          </Button>
        )}
        <Button label={`Open ${name}`} onClick={onOpen}>
          Open
        </Button>
      </div>
    </section>
  );
}

/** Why someone must open it, in place of closing it along with others. */
export function whyOnlyAlone(board: Board): string | undefined {
  if (board.openMaydays.length > 0) return "Open it to end the Mayday.";
  if (board.incomplete) return "Update the app: it cannot read all of this incident.";
  return whyNotClose(board);
}

function NotOut({ board }: { board: Board }) {
  const nameless = board.openMaydays.flatMap(unidentified).length;
  const names = (people: Person[]) => people.map((person) => callName(board, person));
  const atRisk = mayBeInside(board);
  const missing = [
    ...names(atRisk.filter((person) => person.missing)),
    ...(nameless > 0 ? [`${nameless} unidentified`] : []),
  ];
  const inside = names(atRisk.filter((person) => !person.missing));
  if (missing.length + inside.length === 0) return <p>Nobody is marked inside or missing.</p>;
  return (
    <>
      {missing.length > 0 && (
        <p>
          <Mark kind="bad">Still missing: {missing.join(", ")}</Mark>
        </p>
      )}
      {inside.length > 0 && (
        <p>
          <Mark kind="warn">Never marked out: {inside.join(", ")}</Mark>
        </p>
      )}
    </>
  );
}
