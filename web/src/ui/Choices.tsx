import { Button } from "./Button";
import { TypedEntry } from "./Field";
import { Section, Sheet } from "./Sheet";
import { openSheet } from "./sheets";
import { useTypedAnswer } from "./typedAnswer";

interface Props {
  title: string;
  options: readonly string[];
  /** Those among them that are chosen. Any that are not among the options are shown after them. */
  chosen?: readonly (string | undefined)[];
  onChoose: (option: string) => void;
  /** Offers the keyboard for anything else. */
  other?: boolean;
}

/** Choices in place of typing. Each tap counts at once. */
export function Choices({ title, options, chosen, onChoose, other }: Props) {
  const all = [...new Set([...options, ...(chosen ?? []).flatMap((option) => option || [])])];
  return (
    <Section title={title}>
      <div class="grid">
        {all.map((option) => (
          <Button key={option} chosen={chosen?.includes(option)} onClick={() => onChoose(option)}>
            {option}
          </Button>
        ))}
        {other && (
          <Button onClick={() => openSheet(<TypeSheet title={title} onEnter={onChoose} />)}>Other…</Button>
        )}
      </div>
    </Section>
  );
}

function TypeSheet({ title, onEnter }: { title: string; onEnter: (text: string) => void }) {
  const { answer, noteTyped } = useTypedAnswer(onEnter);
  return (
    <Sheet title={title}>
      <TypedEntry label="In your own words" action="Use" onInput={noteTyped} onEnter={answer} />
    </Sheet>
  );
}
