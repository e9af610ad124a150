import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { Choices } from "../../ui/Choices";
import { Section } from "../../ui/Sheet";
import { PlaceChoices } from "../places/PlaceChoices";
import type { Field } from "./fields";

/** Every choice for one field of the report. A tap is recorded at once. */
export function FieldChoices({
  board,
  field,
  onChosen,
}: {
  board: Board;
  field: Field;
  onChosen?: () => void;
}) {
  const { record, replica } = useSession();
  // As it was on opening, so that choosing a floor does not move the others.
  const [near] = useState(field.floors?.near);
  function choose(option: string) {
    record(field.choose(option, replica.device));
    onChosen?.();
  }
  if (!field.floors) return <Choices other {...field} onChoose={choose} />;
  return (
    <Section title={field.title}>
      <PlaceChoices board={board} chosen={field.chosen} near={near} onPlace={choose} />
    </Section>
  );
}
