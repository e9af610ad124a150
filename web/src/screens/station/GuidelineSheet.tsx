import { ask, saveFile } from "../../app/server";
import type { Schemas } from "../../incident/events";
import { Button } from "../../ui/Button";
import { Problem, useAction, useReply } from "../../ui/requests";
import { Section, Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { FileButton, withDepartment } from "./forms";
import { draft, GuidelineEditor, review } from "./GuidelineEditor";
import { change } from "./saving";

const askSources = () => ask<Schemas["GuidelineSources"]>("GET", "/guideline");

export const GuidelineSheet = withDepartment(({ department: { guideline } }) => {
  const request = useAction();
  const { reply: sources, setReply, waiting } = useReply(askSources);

  const ourOwn = sources?.builtin.every(({ source }) => source !== sources.source);
  function edit(source: string) {
    draft.value = source;
    openSheet(<GuidelineEditor />);
  }
  function choose(source: string) {
    // One stray tap must not overwrite a department's own work.
    if (ourOwn) edit(source);
    else
      void request.run(() =>
        change("PUT", "/guideline", new Blob([source]))
          .then(askSources)
          .then(setReply),
      );
  }
  async function upload(file: File) {
    const { source, mistakes } = await review(file);
    if (!source) throw new Error(mistakes[0]?.message);
    edit(source);
  }

  return (
    <Sheet title="Guideline" subtitle="A change applies from the next incident">
      <Section title="In use">
        <div class="card" role="status">
          <p class="strong">{guideline.title}</p>
          <p class="small muted">{guideline.about}</p>
        </div>
      </Section>
      <Problem text={request.problem} />
      {!sources && waiting}
      {sources && (
        <>
          <div class="grid wide">
            <Button onClick={() => edit(sources.source)}>Edit</Button>
            <FileButton onFile={(file) => request.run(() => upload(file))}>Upload a file</FileButton>
            <Button onClick={() => saveFile(new Blob([sources.source]), `${guideline.name}.toml`)}>
              Download
            </Button>
            {draft.value !== null && draft.value !== sources.source && (
              <Button hint="Not in use yet" onClick={() => openSheet(<GuidelineEditor />)}>
                Back to your draft
              </Button>
            )}
          </div>
          <Section title="Built in">
            {sources.builtin.map(({ name, title, source }) => (
              <Button key={name} chosen={source === sources.source} onClick={() => choose(source)}>
                {title}
              </Button>
            ))}
          </Section>
        </>
      )}
    </Sheet>
  );
});
