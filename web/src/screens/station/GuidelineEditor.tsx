import { useEffect, useRef, useState } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Ask } from "../../app/server";
import { stored } from "../../device/stored";
import type { Schemas } from "../../incident/events";
import { count, joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { Problem, useAction } from "../../ui/requests";
import { Sheet } from "../../ui/Sheet";
import { change, useCloseLater } from "./saving";

type Review = Schemas["GuidelineReview"];

const CHECK_AFTER_MS = 800;

/** An evening's editing outlives a reload, and the tones going off. */
export const draft = stored<string | null>("guideline_draft", null, (value) => typeof value === "string");

export function review(ask: Ask, file: Blob): Promise<Review> {
  return ask("POST", "/guideline/review", file);
}

/** `warning` is about the file that the text came from. */
export function GuidelineEditor({ warning }: { warning?: string }) {
  const { ask } = useSession();
  const source = draft.value ?? "";
  const saving = useAction();
  const close = useCloseLater();
  const text = useRef<HTMLTextAreaElement>(null);
  const { result, problem, current } = useReview(source);
  const mistakes = result?.mistakes ?? [];
  const wrongLines = new Set(current ? mistakes.map(({ line }) => line) : []);
  const lines = source.split("\n");

  function goTo(line: number) {
    const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    text.current?.focus({ preventScroll: true });
    text.current?.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    text.current?.previousElementSibling?.children[line - 1]?.scrollIntoView({ block: "center" });
  }
  async function use() {
    await change(ask, "PUT", "/guideline", new Blob([source]));
    close();
    draft.value = null;
  }

  const footer = (
    <Button
      tone="main"
      disabled={saving.busy || (current && mistakes.length > 0)}
      onClick={() => saving.run(use)}
    >
      Use this guideline
    </Button>
  );
  return (
    <Sheet
      wide
      title="Edit the guideline"
      subtitle="It replaces the one in use only when you say so"
      footer={footer}
    >
      <Problem text={saving.problem ?? problem} />
      <Problem text={warning} />
      <p role="status">
        {!current && <Mark kind="todo">Checking…</Mark>}
        {current && result?.guideline && <Mark kind="good">No mistakes in {result.guideline.title}</Mark>}
        {current && mistakes.length > 0 && <Mark kind="warn">{count(mistakes.length, "mistake")}</Mark>}
      </p>
      <div class="editor-panes">
        <div class="editor">
          <div class="editor-page">
            <ol aria-hidden>
              {lines.map((line, index) => (
                <li key={index} class={wrongLines.has(index + 1) ? "wrong" : undefined}>
                  {line || " "}
                </li>
              ))}
            </ol>
            <textarea
              ref={text}
              aria-label="Guideline file"
              value={source}
              spellcheck={false}
              autocapitalize="off"
              onInput={(event) => (draft.value = event.currentTarget.value)}
            />
          </div>
        </div>
        <div class="stack mistakes">
          {mistakes.map(({ line, key, message }) => (
            <Button key={key + message} hint={message} onClick={() => goTo(line ?? 1)}>
              {joined([line !== null && `Line ${line}`, key]) || "The whole file"}
            </Button>
          ))}
        </div>
      </div>
    </Sheet>
  );
}

/** The server's last word on the text, asked for whenever typing pauses. */
function useReview(source: string) {
  const { ask } = useSession();
  const [last, setLast] = useState<{ of?: string; result?: Review; problem?: string }>({});
  useEffect(() => {
    let wanted = true;
    const check = () =>
      review(ask, new Blob([source])).then(
        (result) => wanted && setLast({ of: source, result }),
        (error) => wanted && setLast({ of: source, problem: error.message }),
      );
    const timer = setTimeout(check, last.of === undefined ? 0 : CHECK_AFTER_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [source]);
  return { ...last, current: last.of === source };
}
