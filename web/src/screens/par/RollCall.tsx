import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { ids } from "../../incident/collections";
import { answerPar } from "../../incident/par/actions";
import type { ParRow } from "../../incident/par/view";
import { Button } from "../../ui/Button";
import { Sheet } from "../../ui/Sheet";
import { closeSheet } from "../../ui/sheets";
import { withBoard } from "../frame/withBoard";
import "./par.css";

interface Props {
  board: Board;
  row: ParRow;
  /** What a tick means to the one who makes it. */
  seenAs: string;
  onReported?: () => void;
}

/** A crew's answer, name by name. Nobody is ticked to begin with unless they have answered already. */
export function RollCall({ board, row, seenAs, onReported }: Props) {
  const { record } = useSession();
  const [ticks, setTicks] = useState<Record<string, boolean>>({});
  const answered = ids(row.present);
  const seen = row.people.filter(({ id, victim }) => !victim && (ticks[id] ?? answered.includes(id)));
  const unseen = row.people.filter((person) => !seen.includes(person));
  return (
    <>
      <div class="roll-call">
        {row.people.map((person) => {
          const isSeen = seen.includes(person);
          const state = isSeen ? seenAs : "Tap if seen";
          return (
            <Button
              key={person.id}
              chosen={isSeen}
              disabled={person.victim}
              hint={person.victim ? "In a Mayday" : state}
              onClick={() => setTicks({ ...ticks, [person.id]: !isSeen })}
            >
              {person.tag}
            </Button>
          );
        })}
      </div>
      <Button
        big
        tone="act"
        hint={unseen.length > 0 && `${unseen.map(({ tag }) => tag).join(", ")} will show as missing`}
        onClick={() => {
          record(answerPar(board, row, seen));
          onReported?.();
        }}
      >
        Report {seen.length} of {row.people.length}
      </Button>
    </>
  );
}

export const RollCallSheet = withBoard<{ crew: string }>(({ board, crew }) => {
  const row = board.par?.rows.find((each) => each.crew.id === crew);
  return (
    <Sheet title={`PAR: ${board.crew(crew)?.name}`} subtitle="Tap each one who is accounted for.">
      {row ? (
        <RollCall
          key={board.par?.id}
          board={board}
          row={row}
          seenAs="Accounted for"
          onReported={closeSheet}
        />
      ) : (
        "This PAR has ended."
      )}
    </Sheet>
  );
});
