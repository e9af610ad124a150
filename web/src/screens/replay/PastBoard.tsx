import type { Board } from "../../incident/board";
import { locationOf } from "../../incident/mayday/location";
import { headline } from "../../incident/mayday/report";
import { missingText, stillToComeOut } from "../../incident/mayday/unnamed";
import type { Mayday } from "../../incident/mayday/view";
import { workingTeams } from "../../incident/rescue/view";
import { callNames } from "../../incident/tags/view";
import { duration, joined } from "../../incident/words";
import { Mark } from "../../ui/Mark";
import { timeOfDay } from "../frame/Clock";
import { maydayState } from "../mayday/EndMayday";
import { CrewsByFloor } from "../tags/CrewsByFloor";
import { Line, latest } from "../timeline/Timeline";

const LINES = 3;
const STATUS = { missing: "missing", located: "located, not out", removing: "being removed", out: "out" };

/** The board as it stood, for reading only. */
export function PastBoard({ board, time_ms }: { board: Board; time_ms: number }) {
  const { counts, evacuation, closed_ms } = board;
  return (
    <div class="replay">
      <div class="stack">
        <p class="strong">
          {counts.inside} inside · {counts.outside} outside{" "}
          {counts.missing > 0 && <Mark kind="bad">{missingText(board)}</Mark>}
          {closed_ms !== undefined && " · closed"}
        </p>
        {board.maydays.map((mayday) => (
          <PastMayday key={mayday.id} board={board} mayday={mayday} time_ms={time_ms} />
        ))}
        {evacuation && (
          <p class="card act">
            <Mark kind="warn">
              Evacuation ordered {timeOfDay(evacuation.time_ms)}, {stillToComeOut(board)} still to come out
            </Mark>
          </p>
        )}
        <PastPar board={board} />
      </div>
      <div class="replay-tags">
        <CrewsByFloor board={board} />
      </div>
      <ol class="lines timeline" aria-label="Latest entries">
        {latest(board.timeline, LINES).map((fact) => (
          <li key={fact.incident + fact.id}>
            <Line board={board} fact={fact} detailed />
          </li>
        ))}
      </ol>
    </div>
  );
}

function PastMayday({ board, mayday, time_ms }: { board: Board; mayday: Mayday; time_ms: number }) {
  const title = `Mayday: ${headline(board, mayday)}`;
  if (!mayday.open) return <p class="card">{joined([title, maydayState(mayday)])}</p>;
  const teams = joined(
    workingTeams(mayday).map((team) => board.crew(team.crew)?.name),
    ", ",
  );
  return (
    <section class="card grave" aria-label={title}>
      <p class="spread strong">
        <span>{title} </span>
        <span>{duration(time_ms - mayday.time_ms)}</span>
      </p>
      {mayday.victims.map((victim) => (
        <p key={victim.id}>
          <Mark kind={victim.status === "out" ? "good" : "bad"}>
            {victim.name} {STATUS[victim.status]}
          </Mark>
          {victim.status !== "out" && <span class="replay-place"> {locationOf(mayday, victim)?.text}</span>}
        </p>
      ))}
      <p class="small muted">
        {joined([mayday.acknowledged ? "Acknowledged" : "Not acknowledged", teams && `rescue by ${teams}`])}
      </p>
    </section>
  );
}

function PastPar({ board }: { board: Board }) {
  const { par } = board;
  if (!par) return null;
  const missing = par.rows.flatMap((row) => row.missing);
  const waiting = par.rows.filter((row) => row.waiting.length > 0).map((row) => row.crew.name);
  return (
    <p class="card">
      {joined([
        `PAR under way, ${par.accounted} of ${par.total}`,
        missing.length > 0 && `missing ${callNames(board, missing)}`,
        waiting.length > 0 && `waiting for ${waiting.join(", ")}`,
      ])}
    </p>
  );
}
