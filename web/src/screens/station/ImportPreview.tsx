import { useSession } from "../../app/context";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { Section } from "../../ui/Sheet";
import { Select } from "./forms";
import { correct, type Holds, type Preview, type RosterImport } from "./rosterImport";

const HOLDS: Record<Holds, string> = {
  "": "Left out",
  name: "Whole name",
  first_name: "First name",
  last_name: "Last name",
  suffix: "Jr., Sr., III",
  rank: "Rank",
  unit: "Unit",
  badge: "Badge",
  status: "Active or not",
  middle_name: "Middle name",
  radio: "Radio ID",
  seat: "Seat",
  interior: "Cleared for interior work",
  exterior_only: "Not cleared for interior work",
};
const CODE_PAGES: Record<NonNullable<Preview["code_page"]>, string> = {
  cp1252: "Windows (cp1252)",
  "mac-roman": "Mac (mac-roman)",
  cp850: "MS-DOS (cp850)",
  cp1250: "Central European (cp1250)",
  cp1251: "Cyrillic (cp1251)",
};
const CHANGES = { added: "New", updated: "Updated", unchanged: "Unchanged" };
const HEADER_ROWS = Array.from(
  { length: 31 },
  (_, row) => [String(row), row ? `In row ${row}` : "None"] as const,
);

interface Props {
  current: RosterImport;
  preview: Preview;
}

export function ImportPreview(props: Props) {
  return (
    <div class="import-preview">
      <div class="stack">
        <Columns {...props} />
        <Layout {...props} />
      </div>
      <div class="stack">
        <People {...props} />
      </div>
    </div>
  );
}

function People({ current, preview }: Props) {
  const session = useSession();
  const { new_rows = [] } = current.choices;
  const toggle = (row: number) =>
    new_rows.includes(row) ? new_rows.filter((each) => each !== row) : [...new_rows, row];
  const unseen = preview.added + preview.updated + preview.unchanged - preview.people.length;
  return (
    <>
      {preview.warnings.length > 0 && (
        <ul class="card act lines" aria-label="Warnings">
          {preview.warnings.map((warning) => (
            <li key={warning}>
              <Mark kind="warn" /> {warning}
            </li>
          ))}
        </ul>
      )}
      {!!preview.units?.length && <Section title="Units">{preview.units.join(", ")}</Section>}
      <Section title="People">
        <ul class="lines">
          {preview.people.map(({ row, name, rank, unit, badge, radio, exterior_only, change, doubtful }) => (
            <li key={row} class="spread">
              <div>
                <p class="strong">{name}</p>
                <p class="small muted">
                  {joined([
                    rank,
                    unit,
                    badge && `Badge ${badge}`,
                    radio && `Radio ${radio}`,
                    !!exterior_only && "Not cleared for interior work",
                  ])}
                </p>
              </div>
              {doubtful ? (
                <Button
                  chosen={new_rows.includes(row)}
                  hint={`row ${row}`}
                  onClick={() => correct(session, current, { new_rows: toggle(row) })}
                >
                  Someone new
                </Button>
              ) : (
                <span class="muted">{CHANGES[change]}</span>
              )}
            </li>
          ))}
        </ul>
        {unseen > 0 && <p class="muted">And {unseen} more.</p>}
      </Section>
    </>
  );
}

function Columns({ current, preview }: Props) {
  const session = useSession();
  const columns = current.choices.columns ?? preview.columns.map(({ holds }) => holds);
  function assign(index: number, holds: Holds) {
    const freed = columns.map((each) => (each === holds ? "" : each));
    void correct(session, current, { columns: freed.with(index, holds) });
  }
  return (
    <Section title="What each column holds">
      <div class="grid import-columns">
        {preview.columns.map(({ heading, example }, index) => (
          <Select
            key={index}
            label={joined([heading || `Column ${index + 1}`, example], ": ")}
            value={columns[index] ?? ""}
            options={Object.entries(HOLDS)}
            onInput={(holds) => assign(index, holds as Holds)}
          />
        ))}
      </div>
    </Section>
  );
}

function Layout({ current, preview }: Props) {
  const session = useSession();
  const {
    sheet = preview.sheet,
    header_row = preview.header_row,
    code_page = preview.code_page,
  } = current.choices;
  const afresh = { columns: undefined, new_rows: undefined };
  return (
    <Section title="The file">
      <div class="grid import-layout">
        {preview.sheets.length > 1 && (
          <Select
            label="Sheet"
            value={sheet}
            options={preview.sheets.map((name) => [name, name])}
            onInput={(sheet) => correct(session, current, { ...afresh, header_row: undefined, sheet })}
          />
        )}
        <Select
          label="Headings"
          value={String(header_row)}
          options={HEADER_ROWS}
          onInput={(row) => correct(session, current, { ...afresh, header_row: Number(row) })}
        />
        {code_page && (
          <Select
            label="Encoding"
            value={code_page}
            options={Object.entries(CODE_PAGES)}
            onInput={(code_page) => correct(session, current, { code_page })}
          />
        )}
      </div>
    </Section>
  );
}
