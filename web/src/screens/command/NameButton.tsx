import type { ComponentProps } from "preact";
import type { Crew, Person } from "../../incident/tags/view";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";

type Props = Omit<ComponentProps<typeof Button>, "children" | "hint"> & {
  crew: Crew;
  person: Person;
  note?: string;
};

/** A name tag, with the seat by which the radio may call them: "16B" is the second on Engine 16's list. */
export function NameButton({ crew, person, note, ...button }: Props) {
  const [, number = ""] = /(\d+)\D*$/.exec(crew.name) ?? [];
  const letter = "ABCDEFGH"[crew.people.indexOf(person)];
  const seat = crew.people.length > 1 && letter && `${number}${letter}`;
  return (
    <Button {...button} hint={joined([seat, note])}>
      {person.tag}
    </Button>
  );
}
