import type { ComponentProps } from "preact";
import type { Board } from "../../incident/board";
import { seatText } from "../../incident/radios/seats";
import type { Person } from "../../incident/tags/view";
import { joined } from "../../incident/words";
import { department } from "../../station/department";
import { Button } from "../../ui/Button";

type Props = Omit<ComponentProps<typeof Button>, "children" | "hint"> & {
  board: Board;
  person: Person;
  note?: string;
};

/** A name tag, with the seat by which the radio may call them. */
export function NameButton({ board, person, note, ...button }: Props) {
  return (
    <Button {...button} hint={joined([seatText(board, person, department.value), note])}>
      {person.tag}
    </Button>
  );
}
