import { useState } from "preact/hooks";
import type { Board } from "../../incident/board";
import type { Tag } from "../../incident/tags/identity";
import { typedTag } from "../../incident/tags/names";
import type { Person } from "../../station/department";
import { namesakesOf } from "../../station/namesakes";
import { newId } from "../../sync/ids";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";
import { Section } from "../../ui/Sheet";

interface Props {
  board: Board;
  roster: readonly Person[];
  label: string;
  /** `known`: the tag has the id by which other devices know this person. */
  onTag: (tag: Tag, known: boolean) => void;
  onInput?: (typed: string) => void;
}

/** One person's name. If the board or the roster has someone of that name, it asks whether that is who is meant. */
export function NameEntry({ board, roster, label, onTag, onInput }: Props) {
  const [typed, setTyped] = useState("");
  const [isAsking, setAsking] = useState(false);
  const namesakes = namesakesOf(typed, board, roster);
  function type(text: string) {
    setTyped(text);
    setAsking(false);
    onInput?.(text);
  }
  function choose(known?: Tag) {
    type("");
    onTag(known ?? typedTag(newId(), typed), !!known);
  }
  function enter(event: Event) {
    event.preventDefault();
    if (namesakes.length > 0) setAsking(true);
    else if (typed.trim()) choose();
  }
  return (
    <>
      <form class="entry" onSubmit={enter}>
        <Field label={label} value={typed} onInput={type} />
        <Button submit>Use name</Button>
      </form>
      {isAsking && (
        <Section title={`Who is “${typed.trim()}”?`} layout="grid wide">
          {namesakes.map(({ tag, known }) => (
            <Button key={tag.id} hint={known} onClick={() => choose(tag)}>
              {tag.name}
            </Button>
          ))}
          <Button onClick={() => choose()}>Someone else</Button>
        </Section>
      )}
    </>
  );
}
