import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { unnamedIn } from "../../incident/mayday/unnamed";
import { answerPar, expected } from "../../incident/par/actions";
import { lastAnswer } from "../../incident/par/answers";
import { accountedIn, type ParRow } from "../../incident/par/view";
import { exit, leavers } from "../../incident/tags/actions";
import type { Crew } from "../../incident/tags/view";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { useTapGuard } from "../../ui/tapGuard";
import { Elapsed } from "../frame/Clock";

interface Props {
  board: Board;
  crew: Crew;
  /** Opens the crew, for an answer that needs names. */
  onNames: () => void;
}

export function isEvacuating({ evacuation }: Board, crew: Crew): boolean {
  return leavers(crew).some((person) => evacuation?.toLeave.includes(person));
}

/** The end of a crew's tile, where it answers an evacuation or a PAR. One tap never answers for another crew. */
export function CrewAnswer({ board, crew, onNames }: Props) {
  const { record } = useSession();
  const row = board.par?.rows.find((each) => each.crew.id === crew.id);
  const leaving = isEvacuating(board, crew) ? leavers(crew) : [];
  const seen = row?.waiting.length ? expected(row) : [];
  // News from another device may change whom this one tap is for.
  const guard = useTapGuard([leaving, seen].map((people) => people.map(({ id }) => id)).join(";"));
  const needsNames = unnamedIn(board, crew.id) > 0;

  function answer() {
    if (leaving.length > 0) {
      const words = needsNames
        ? "Out…"
        : leaving.length < crew.people.length
          ? `Out ${leaving.length}`
          : "Out";
      return (
        <Button label={`${words}: ${crew.name}`} onClick={needsNames ? onNames : () => record(exit(leaving))}>
          {words}
        </Button>
      );
    }
    if (!row || row.waiting.length === 0) return row && <Answered board={board} row={row} />;
    const words = needsNames
      ? "Who?"
      : seen.length < row.people.length
        ? `${seen.length} of ${row.people.length}`
        : `All ${seen.length}`;
    return (
      <Button
        class="asking"
        label={`${words}: ${crew.name}`}
        onClick={needsNames ? onNames : () => record(answerPar(board, row, seen))}
      >
        {words}
      </Button>
    );
  }
  return <div class={`tile-answer ${guard}`}>{answer()}</div>;
}

/** Only a whole crew's answer since the latest Mayday gets a check mark. */
function Answered({ board, row }: { board: Board; row: ParRow }) {
  const answer = lastAnswer(board, row);
  const [accounted, total] = [accountedIn(row), row.people.length];
  const isWhole = accounted === total;
  return (
    <p class="answered">
      <strong>
        {isWhole && !answer?.isStale ? (
          <Mark kind="good">{total}</Mark>
        ) : isWhole ? (
          "Old"
        ) : (
          `${accounted} of ${total}`
        )}{" "}
      </strong>
      {answer && (
        <small>
          <Elapsed since_ms={answer.time_ms} />
          <span class="visually-hidden"> since it answered</span>
        </small>
      )}
    </p>
  );
}
