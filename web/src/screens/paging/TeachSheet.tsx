import { useRef, useState } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Part } from "../../dispatch/looks";
import { afterTap, covers, type Mark, markedText, type Token, tokensOf } from "../../dispatch/marking";
import type { Schemas } from "../../incident/events";
import { Button } from "../../ui/Button";
import { Problem, useAction } from "../../ui/requests";
import { Section, Sheet } from "../../ui/Sheet";
import { closeSheet } from "../../ui/sheets";
import { asRead } from "./asRead";
import { useChange } from "./setup";

export type Preview = Schemas["LessonPreview"];

const PARTS: [Part, string][] = [
  ["nature", "Call type"],
  ["address", "Address"],
  ["units", "Units"],
  ["channel", "Channel"],
  ["number", "Number"],
];
const NAMES = new Map(PARTS);

/** The chief picks a part, and taps it in the page. */
export function TeachSheet({ first }: { first: Preview }) {
  const { ask } = useSession();
  const change = useChange();
  const saving = useAction();
  const { text } = first;
  const [marks, setMarks] = useState(first.marks);
  const [preview, setPreview] = useState(first);
  const markOf = (wanted: Part) => marks.find((each) => each.part === wanted);
  const [part, setPart] = useState(PARTS.find(([each]) => !markOf(each))?.[0] ?? "nature");
  const asked = useRef(marks);

  async function mark(next: Mark[]) {
    setMarks(next);
    asked.current = next;
    const lesson = { text, marks: next };
    const reply = await ask<Preview>("POST", "/dispatches/layouts/preview", lesson).catch(
      ({ message }: Error): Preview => ({ ...lesson, pages: [], problem: message }),
    );
    if (asked.current === next) setPreview(reply);
  }
  const save = () =>
    saving.run(() => change("POST", "/dispatches/layouts", { text, marks }).then(closeSheet));

  function word(token: Token) {
    if (!token.isWord)
      return (
        <span key={token.start} class="between">
          {token.text}
        </span>
      );
    const held = marks.find((each) => covers(each, token));
    return (
      <Button
        key={token.start}
        class={held && "marked"}
        tone={held?.part === part ? "main" : undefined}
        label={held && `${token.text}, in ${NAMES.get(held.part)}`}
        onClick={() => mark(afterTap(text, marks, part, token))}
      >
        {token.text}
      </Button>
    );
  }
  const isStarted = markOf("nature") && markOf("address");
  const footer = (
    <>
      <Button disabled={!markOf(part)} onClick={() => mark(marks.filter((each) => each.part !== part))}>
        Clear {NAMES.get(part)?.toLowerCase()}
      </Button>
      <Button tone="main" disabled={saving.busy} onClick={save}>
        Save
      </Button>
    </>
  );
  return (
    <Sheet wide title="Teach the layout" subtitle="Pick a part, then tap it in the page" footer={footer}>
      <div class="page-parts">
        {PARTS.map(([each, name]) => {
          const held = markOf(each);
          return (
            <Button
              key={each}
              chosen={each === part}
              hint={held ? markedText(text, held) : "not marked"}
              onClick={() => setPart(each)}
            >
              {name}
            </Button>
          );
        })}
      </div>
      <Section title="The page: tap a word again to leave it out">
        {tokensOf(text).map((tokens) => (
          <div key={tokens[0]?.start} class="page-line">
            {tokens.map(word)}
          </div>
        ))}
      </Section>
      <Problem text={saving.problem ?? (isStarted && preview.problem)} />
      {preview.pages.length > 0 && !preview.problem && (
        <Section title="The last pages would read" layout="lines">
          {preview.pages.map((page) => (
            <p key={page.received_ms} class="page-text">
              {asRead(page).join(": ")}
            </p>
          ))}
        </Section>
      )}
    </Sheet>
  );
}
