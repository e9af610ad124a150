import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { briefly } from "../../incident/guideline/brief";
import { compare, linkEither } from "../../incident/mayday/actions";
import { maybeSameAs } from "../../incident/mayday/maybeSame";
import { headline } from "../../incident/mayday/report";
import { linkWarning, possibleTwins } from "../../incident/mayday/suspects";
import { missingText } from "../../incident/mayday/unnamed";
import type { Mayday } from "../../incident/mayday/view";
import { maydayName } from "../../incident/mayday/who";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Section, Sheet } from "../../ui/Sheet";
import { closeSheet } from "../../ui/sheets";
import { timeOfDay } from "../frame/Clock";
import { withMayday } from "../frame/withBoard";
import { UndoButton } from "../timeline/UndoButton";
import "./calls.css";

/** Enough to tell one call from another when neither has a name. */
export function callText(board: Board, mayday: Mayday): string {
  return joined([
    maydayName(board, mayday),
    timeOfDay(mayday.time_ms),
    headline(board, mayday),
    briefly(board, mayday, "location", 0),
    !mayday.open && "ended",
  ]);
}

/** Whether a Mayday is another one heard twice: yes, no, or not known yet. */
export const SameSheet = withMayday(({ board, mayday }) => {
  const { record } = useSession();
  const twins = maybeSameAs(board.openMaydays, mayday);
  const others = possibleTwins(board, mayday);
  return (
    <Sheet title="The same as another?" subtitle={callText(board, mayday)} footer={<UndoButton />}>
      <p class="strong">{missingText(board)}</p>
      {board.maydays
        .filter((other) => others.includes(other))
        .map((other) => (
          <Section key={other.id} title={callText(board, other)} layout="calls-actions">
            <Button
              chosen={twins.includes(other)}
              disabled={!other.open || !mayday.open}
              hint="both stay open"
              onClick={() => twins.includes(other) || record(compare(mayday, other, "maybe"))}
            >
              Possibly the same
            </Button>
            <Button disabled={!twins.includes(other)} onClick={() => record(compare(mayday, other, "no"))}>
              Not the same
            </Button>
            <Button
              hint={linkWarning(mayday, other)}
              onClick={() => {
                record(linkEither(mayday, other));
                closeSheet();
              }}
            >
              Same Mayday? Link
            </Button>
          </Section>
        ))}
    </Sheet>
  );
});
