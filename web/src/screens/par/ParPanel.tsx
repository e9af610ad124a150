import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { answerPar, expected } from "../../incident/par/actions";
import { accountedIn, type ParRow, type RunningPar } from "../../incident/par/view";
import { callNames } from "../../incident/tags/view";
import { count, joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { useSettling } from "../../ui/settle";
import { openSheet } from "../../ui/sheets";
import { Elapsed } from "../frame/Clock";
import { RollCallSheet } from "./RollCall";
import "./par.css";

/** Command's side of a roll call. One tap answers for one crew, and nothing answers for all. */
export function ParPanel({ board, par, everyRow }: { board: Board; par: RunningPar; everyRow?: boolean }) {
  const done = par.rows.filter((row) => accountedIn(row) === row.people.length);
  const open = par.rows.filter((row) => !done.includes(row));
  const shortFirst = open.sort(
    (a, b) => Math.sign(b.missing.length + b.unnamed) - Math.sign(a.missing.length + a.unnamed),
  );
  // Rows move up as crews answer from their phones; a thumb on its way must not answer for another crew.
  const settling = useSettling(shortFirst.map((row) => `${row.crew.id} ${expected(row).length}`).join());
  const people = done.reduce((sum, row) => sum + row.people.length, 0);
  return (
    <section class={`card par fill ${settling}`} aria-label="PAR">
      <div class="spread">
        <h2 class="label">
          PAR · <Elapsed since_ms={par.time_ms} />
        </h2>
        <strong class="large">
          {par.accounted} of {par.total}
        </strong>
      </div>
      <ul class="lines">
        {shortFirst.map((row) => (
          <ParLine key={row.crew.id} board={board} row={row} />
        ))}
        {(everyRow ? done : []).map((row) => (
          <ParLine key={row.crew.id} board={board} row={row} />
        ))}
        {!everyRow && done[0] && (
          <li class="spread">
            <strong>
              <Mark kind="good">{done.length > 1 ? count(done.length, "crew") : done[0].crew.name} </Mark>
            </strong>
            <span>
              {people} of {people}
            </span>
          </li>
        )}
      </ul>
      {par.total === 0 && <p class="warn">Nobody is checked in, so this PAR accounts for nobody.</p>}
    </section>
  );
}

export function ParLine({ board, row, title }: { board: Board; row: ParRow; title?: string }) {
  const { record } = useSession();
  const { crew, people, missing, waiting, unnamed } = row;
  const seen = expected(row);
  const quick = missing.length > 0 ? `${seen.length} of ${people.length}` : `All ${people.length}`;
  const other = waiting.length > 0 && missing.length === 0 ? "Short" : "Names";
  let kind: "good" | "bad" | "unknown" = waiting.length > 0 ? "unknown" : "good";
  if (missing.length + unnamed > 0) kind = "bad";
  return (
    <li class="par-line">
      <div>
        <strong>
          <Mark kind={kind}>{title ?? crew.name} </Mark>
        </strong>
        {kind !== "unknown" && (
          <p class={kind === "bad" ? "small bad" : "small"}>
            {joined([
              waiting.length === 0 && `${accountedIn(row)} of ${people.length}`,
              missing.length > 0 && `missing ${callNames(board, missing)}`,
              unnamed > 0 && `${unnamed} missing, name not known`,
            ])}
          </p>
        )}
      </div>
      {waiting.length > 0 && (
        <Button label={`${quick}: ${crew.name}`} onClick={() => record(answerPar(board, row, seen))}>
          {quick}
        </Button>
      )}
      <Button label={`${other}: ${crew.name}`} onClick={() => openSheet(<RollCallSheet crew={crew.id} />)}>
        {other}
      </Button>
    </li>
  );
}
