import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { nameVictim, tapName } from "../../incident/mayday/actions";
import type { Mayday } from "../../incident/mayday/view";
import { checkInPerson } from "../../incident/tags/actions";
import type { Tag } from "../../incident/tags/identity";
import { Button } from "../../ui/Button";
import { Sheet } from "../../ui/Sheet";
import { closeSheet, openSheet } from "../../ui/sheets";
import { withMayday } from "../frame/withBoard";
import { FindButton } from "../radios/FindSheet";
import { AddPersonSheet } from "../tags/AddPersonSheet";
import { PeopleButtons } from "../tags/Pickers";
import { namedIds } from "./fields";

/** Everyone on the board, and a way to name someone who is not. `additional` identifies no caller. */
export function WhoChoices(props: {
  board: Board;
  mayday: Mayday;
  additional?: boolean;
  onDone?: () => void;
}) {
  const { record } = useSession();
  const { board, mayday, additional, onDone } = props;
  const named = namedIds(mayday);
  const add = (tag: Tag) => {
    record([...checkInPerson(tag), ...nameVictim(mayday, tag.id, additional)]);
    onDone?.();
  };
  return (
    <>
      <FindButton mayday={mayday.id} />
      <PeopleButtons
        board={board}
        chosen={named}
        except={additional ? named : []}
        onPerson={(person) => {
          record(additional ? nameVictim(mayday, person.id, true) : tapName(mayday, person.id));
          onDone?.();
        }}
      />
      <Button onClick={() => openSheet(<AddPersonSheet title="Who is in trouble?" onTag={add} />)}>
        Someone not on the board
      </Button>
    </>
  );
}

export const WhoSheet = withMayday<{ additional?: boolean }>((props) => (
  <Sheet title={props.additional ? "Who else is in trouble?" : "Who is in trouble?"}>
    <WhoChoices {...props} onDone={closeSheet} />
  </Sheet>
));
