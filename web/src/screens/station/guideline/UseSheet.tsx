import { useSession } from "../../../app/context";
import { Button } from "../../../ui/Button";
import { Problem, useAction, useReply } from "../../../ui/requests";
import { Section, Sheet } from "../../../ui/Sheet";
import { change, useCloseLater } from "../saving";
import { trial } from "../trial";
import type { Draft } from "./draft";
import type { Values } from "./edits";
import { Findings, findingsIn } from "./forms/findings";
import { aboutVersion, askLibrary, type Library } from "./library";
import { partsThatDiffer } from "./parts";

/** The last look before a draft goes to the whole department. */
export function UseSheet({ draft }: { draft: Draft }) {
  const { ask } = useSession();
  const { reply: library, setReply, waiting } = useReply(() => askLibrary(ask));
  const { run, busy, problem } = useAction();
  // The editor under this sheet goes too: its draft is no more.
  const close = useCloseLater(2);
  const { id, title, revision, begun_under, values } = draft.saved.value;

  async function use({ versions: [inUse] }: Library) {
    try {
      await change(ask, "POST", `/guideline/drafts/${id}/adoption`, { revision, replaces: inUse.number });
    } catch (error) {
      // If another was put to use meanwhile, that is now the one to compare with.
      setReply(await askLibrary(ask));
      throw error;
    }
    if (trial.value?.draft === id) trial.value = null;
    close();
  }

  const footer = library && (
    <Button tone="main" disabled={busy} onClick={() => run(() => use(library))}>
      Use this guideline
    </Button>
  );
  const inUse = library?.versions[0];
  const changed = library ? partsThatDiffer(library.values, values as Values) : [];
  const warnings = findingsIn(draft);
  return (
    <Sheet title="Put it to use?" subtitle={title} footer={footer}>
      <Problem text={problem} />
      <p>
        Each device follows it from its next incident, once it has reached the server. An incident that is
        under way keeps the guideline that it began with.
      </p>
      {warnings.length > 0 && (
        <Section title="Worth a look first">
          <Findings findings={warnings} />
        </Section>
      )}
      {!inUse && waiting}
      {inUse && (
        <>
          <Section title="It takes the place of" layout="card">
            <p class="strong">{inUse.title}</p>
            <p class="small muted">{aboutVersion(inUse)}. It is kept, and can be brought back.</p>
          </Section>
          <Problem
            text={
              inUse.number !== begun_under &&
              "That one was put to use after this draft was begun. What it changed is not in your draft."
            }
          />
          <Section title="What differs from it" layout="card lines">
            {changed.map(({ label }) => (
              <p key={label}>{label}</p>
            ))}
            {changed.length === 0 && <p>Nothing that crews would see.</p>}
          </Section>
        </>
      )}
    </Sheet>
  );
}
