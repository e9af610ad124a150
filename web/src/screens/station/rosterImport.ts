import { signal } from "@preact/signals";
import type { Session } from "../../app/session";
import type { Schemas } from "../../incident/events";
import { refreshDepartment } from "../../station/department";

export type Preview = Schemas["ImportPreview"];
export type Holds = Schemas["ImportedColumn"]["holds"];

/** Corrections to how the file is read. */
export interface Choices {
  sheet?: string;
  code_page?: string;
  header_row?: number;
  columns?: Holds[];
  new_rows?: number[];
}

export interface RosterImport {
  file: Blob;
  choices: Choices;
  stage: "reading" | "read" | "saving" | "saved";
  /** While a correction is being read, still the one before it. */
  preview?: Preview;
  problem?: string;
}

/** Outside the sheet, so that an alarm that closes it costs no corrections. */
export const rosterImport = signal<RosterImport | undefined>(undefined);

export function read(session: Session, file: Blob): Promise<void> {
  return send(session, { file, choices: {}, stage: "reading" });
}

export function correct(session: Session, current: RosterImport, choices: Choices): Promise<void> {
  return send(session, {
    ...current,
    choices: { ...current.choices, ...choices },
    stage: "reading",
    problem: undefined,
  });
}

export function save(session: Session, current: RosterImport): Promise<void> {
  return send(session, { ...current, stage: "saving", problem: undefined });
}

async function send({ ask, replica }: Session, sent: RosterImport): Promise<void> {
  rosterImport.value = sent;
  const saving = sent.stage === "saving";
  const query = new URLSearchParams(
    Object.entries(sent.choices).flatMap(([key, value]) =>
      [value ?? []].flat().map((each) => [key, String(each)]),
    ),
  );
  let outcome: Partial<RosterImport>;
  try {
    const preview = await ask<Preview>("POST", `/roster${saving ? "" : "/preview"}?${query}`, sent.file);
    if (saving) await refreshDepartment(replica);
    outcome = { preview, stage: saving ? "saved" : "read" };
  } catch (error) {
    // A preview of other choices than the present ones must not stay on show to be imported.
    outcome = {
      stage: "read",
      problem: (error as Error).message,
      preview: saving ? sent.preview : undefined,
    };
  }
  if (rosterImport.value === sent) rosterImport.value = { ...sent, ...outcome };
}
