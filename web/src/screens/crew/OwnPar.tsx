import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import type { Crew } from "../../incident/tags/view";
import { Mark } from "../../ui/Mark";
import { Elapsed } from "../frame/Clock";
import { ParLine } from "../par/ParLine";
import { RollCall } from "../par/RollCall";

function rowOf(board: Board, crew: Crew) {
  return board.par?.rows.find((row) => row.crew.id === crew.id);
}

export function owesPar(board: Board, crew: Crew): boolean {
  return (rowOf(board, crew)?.waiting.length ?? 0) > 0;
}

/** A crew's own answer to a roll call: name by name, or in one line where the screen has more to show. */
export function OwnPar({ board, crew, compact }: { board: Board; crew: Crew; compact?: boolean }) {
  const { linkState } = useSession();
  const row = rowOf(board, crew);
  if (!row || !board.par) return null;
  const owed = row.waiting.length > 0;
  if (compact && !owed) return null;
  return (
    <section class={owed ? "card act stack own-par" : "card own-par"} aria-label="PAR">
      <div class={compact ? "visually-hidden" : "spread"}>
        <h2 class={owed ? "strong warn" : "label"}>{owed ? "PAR called" : "PAR answered"}</h2>
        <span class="muted">
          <Elapsed since_ms={board.par.time_ms} /> ago
        </span>
      </div>
      {owed && !compact ? (
        <RollCall key={board.par.id} board={board} row={row} seenAs="With me" />
      ) : (
        <ul>
          <ParLine board={board} row={row} title={compact ? "PAR called" : undefined} />
        </ul>
      )}
      {!owed && linkState.value !== "live" && (
        <Mark kind="warn">Command may not have this. Answer by radio too.</Mark>
      )}
    </section>
  );
}
