import { useEffect, useState } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Session } from "../../app/session";
import { count, joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { FileButton } from "../../ui/FileButton";
import { Mark } from "../../ui/Mark";
import { Problem } from "../../ui/requests";
import { Sheet } from "../../ui/Sheet";
import { closeSheet } from "../../ui/sheets";
import { PinnedProblem } from "./forms";
import { ImportPreview } from "./ImportPreview";
import { type Preview, read, rosterImport, save } from "./rosterImport";

const TITLE = "Import a roster";

export function ImportSheet() {
  const session = useSession();
  const current = rosterImport.value;
  const preview = current?.preview;
  if (!current || !preview)
    return <ChooseFile reading={current?.stage === "reading"} problem={current?.problem} />;
  if (current.stage === "saved") return <Imported preview={preview} />;

  const people = preview.added + preview.updated + preview.unchanged + (preview.retired?.length ?? 0);
  const units = preview.units?.length ?? 0;
  const what = people === 0 && units > 0 ? count(units, "unit") : count(people, "person", "people");
  const waiting = { reading: "Reading…", saving: "Importing…", read: undefined }[current.stage];
  const footer = (
    <>
      <Button onClick={forget}>Another file</Button>
      <Button tone="main" disabled={!!waiting || people + units === 0} onClick={() => save(session, current)}>
        {waiting ?? `Import ${what}`}
      </Button>
    </>
  );
  return (
    <Sheet wide title={TITLE} subtitle="Check it first. Nothing is saved yet." footer={footer}>
      <PinnedProblem text={current.problem} />
      <p class="strong">
        {people + units > 0 ? outcome(preview) : "No people found. Say which column holds the names."}
      </p>
      {preview.warnings.length > 0 && (
        <p>
          <Mark kind="warn">Read the {count(preview.warnings.length, "warning")} below.</Mark>
        </p>
      )}
      <ImportPreview current={current} preview={preview} />
    </Sheet>
  );
}

function ChooseFile({ reading, problem }: { reading: boolean; problem: string | undefined }) {
  const session = useSession();
  const [pasted, setPasted] = useState("");
  return (
    <Sheet title={TITLE} subtitle="Importing again updates people, and doubles nobody">
      <p>
        Use the Excel or CSV file that you have, with a row for each person. Only name, rank, unit, badge,
        radio ID and whether they are cleared for interior work are kept.
      </p>
      <FileButton onFile={(file) => chooseFile(session, file)}>Choose a file</FileButton>
      <label class="field">
        <span class="small muted">Or paste cells from a spreadsheet</span>
        <textarea rows={6} value={pasted} onInput={(event) => setPasted(event.currentTarget.value)} />
      </label>
      <Button disabled={!pasted.trim()} onClick={() => read(session, new Blob([pasted]))}>
        Read the pasted cells
      </Button>
      {reading && <p role="status">Reading…</p>}
      <Problem text={problem} />
    </Sheet>
  );
}

/** A copy, since a browser refuses to read a file again once it has been saved anew. */
async function chooseFile(session: Session, file: File): Promise<void> {
  await read(
    session,
    await file.arrayBuffer().then(
      (bytes) => new Blob([bytes]),
      () => file,
    ),
  );
}

function Imported({ preview }: { preview: Preview }) {
  useEffect(() => forget, []);
  return (
    <Sheet
      title={TITLE}
      footer={
        <Button tone="main" onClick={closeSheet}>
          Done
        </Button>
      }
    >
      <p class="strong" role="status">
        <Mark kind="good">Imported: {outcome(preview)}</Mark>
      </p>
      <p>Each device gets the roster when it next reaches the server.</p>
    </Sheet>
  );
}

function forget(): void {
  rosterImport.value = undefined;
}

function outcome({ added, updated, unchanged, absent, retired = [], units = [] }: Preview): string {
  const counts = joined(
    [
      added && `${added} new`,
      updated && `${updated} updated`,
      unchanged && `${unchanged} unchanged`,
      retired.length && `${retired.length} retired`,
      units.length && count(units.length, "unit"),
    ],
    ", ",
  );
  return `${counts}.${absent ? ` Kept, though not in the file: ${absent}.` : ""}`;
}
