import { useSession } from "../../app/context";
import type { Draft } from "../../incident/events";
import { declareFor, nameVictim } from "../../incident/mayday/actions";
import { unidentified } from "../../incident/mayday/view";
import { victimId } from "../../incident/tags/seats";
import { callName } from "../../incident/tags/view";
import { newId } from "../../sync/ids";
import { Button } from "../../ui/Button";
import { Section, Sheet } from "../../ui/Sheet";
import { closeSheet } from "../../ui/sheets";
import { withBoard } from "../frame/withBoard";
import { callText } from "./SameSheet";

/** Someone has been found missing while several Maydays run. Only command can say which is theirs. */
export const WhichMaydaySheet = withBoard<{ person: string }>(({ board, person: tag }) => {
  const { record } = useSession();
  const person = board.person(tag);
  if (!person) return null;
  const id = victimId(board, person);
  const name = callName(board, person);
  const give = (drafts: Draft[]) => {
    record(drafts);
    closeSheet();
  };
  return (
    <Sheet title={`Which Mayday is ${name} part of?`}>
      {board.openMaydays.map((mayday) => (
        <Section key={mayday.id} layout="grid wide" title={callText(board, mayday)}>
          <Button hint="as one more" onClick={() => give(nameVictim(mayday, id, true))}>
            Add {name} to it
          </Button>
          {unidentified(mayday).length > 0 && (
            <Button hint="the one it was about" onClick={() => give(nameVictim(mayday, id))}>
              {name} is its unnamed
            </Button>
          )}
        </Section>
      ))}
      <Button tone="danger" onClick={() => give(declareFor(newId(), [{ id }]))}>
        Declare a Mayday for {name}
      </Button>
    </Sheet>
  );
});
