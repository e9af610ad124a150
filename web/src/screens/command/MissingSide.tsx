import type { ComponentChildren } from "preact";
import type { Board } from "../../incident/board";
import type { Missing } from "../../incident/mayday/everyoneMissing";
import type { Mayday } from "../../incident/mayday/view";
import { count } from "../../incident/words";
import { Button } from "../../ui/Button";
import { openSheet } from "../../ui/sheets";
import { useTapGuard } from "../../ui/tapGuard";
import { CallsSheet } from "../mayday/CallsSheet";
import { EndMayday } from "../mayday/EndMayday";
import { LinkButtons } from "../mayday/MaydaySheet";
import { ReportSheet } from "../mayday/ReportSheet";
import { Lunar } from "../missing/Lunar";
import { MissingList, type MissingSlots } from "../missing/MissingList";
import { FindButton } from "../radios/FindSheet";
import { RescueLine } from "../rescue/RescuePanel";
import { CallNotices } from "./CallNotices";
import { LineEditor } from "./LineEditor";
import { Panel } from "./Panel";
import type { Select, VictimSelection } from "./selection";

/** So many rows leave room beneath them for a report. With more, a report takes the list's place while it is open. */
const ROWS_ABOVE_A_REPORT = 2;
/** With more, the list has the whole side to itself, and Calls moves up beside Next. */
export const ROWS_ABOVE_BUTTONS = 6;

interface Props {
  board: Board;
  slots: MissingSlots;
  besideBuilding: boolean;
  selection: VictimSelection | undefined;
  select: Select;
  /** The selected crew's panel, if there is one. */
  children?: ComponentChildren;
}

/** Everyone who is missing, and the report or crew that command is working on. */
export function MissingSide({ board, slots, besideBuilding, selection, select, children }: Props) {
  const isShort = slots.length <= ROWS_ABOVE_A_REPORT && besideBuilding;
  const picked = slots.find((each) => each?.id === selection?.id);
  const calls = slots.flatMap((each) => (each?.call ? each : []));
  const ofNewestCall = calls.filter(({ call }) => call?.mayday === board.openMaydays.at(-1));
  const likeliest = [...ofNewestCall, ...calls].find(({ status }) => status !== "out") ?? calls[0];
  const subject = picked?.call ? picked : isShort ? likeliest : undefined;
  const showsList = isShort || !(picked?.call || children);
  const guard = useTapGuard(
    [showsList, slots.length, children ? "crew" : subject?.id, selection?.field?.label].join(),
  );

  function open({ id, call, crew }: Missing) {
    if (call) select({ kind: "victim", id });
    else if (crew) select({ kind: "crew", id: crew.id, purpose: "naming" });
  }
  return (
    <section class="stack missing-side" aria-label="In trouble">
      {showsList && (
        <MissingList
          board={board}
          slots={slots}
          opened={slots.length > 1 || picked ? subject?.id : undefined}
          onOpen={open}
        />
      )}
      <div class={`stack ${guard}`}>
        {children || (
          <>
            {!besideBuilding && showsList && <CallNotices board={board} />}
            {subject && (
              <Report
                {...{ board, selection, select, besideBuilding }}
                missing={subject}
                isTitled={!isShort}
              />
            )}
            {!selection?.field && (subject || !besideBuilding || slots.length <= ROWS_ABOVE_BUTTONS) && (
              <Footer board={board} mayday={subject?.call?.mayday} withNotices={besideBuilding} />
            )}
          </>
        )}
      </div>
    </section>
  );
}

function Report(props: Omit<Props, "slots"> & { missing: Missing; isTitled: boolean }) {
  const { board, missing, selection, select, isTitled, besideBuilding } = props;
  if (!missing.call) return null;
  const { id, name } = missing;
  const about = { board, ...missing.call };
  const back = () => select(isTitled ? { kind: "victim", id } : undefined);
  const hints = { location: "← Tap the floor", unit: "← Tap the crew", name: "← Tap their crew" };
  if (selection?.field) {
    const { field } = selection;
    const hint = Object.entries(hints).find(
      ([fact]) => besideBuilding && field.shows.some((each) => each === fact),
    )?.[1];
    return (
      <Panel title={`${field.label}: ${name}`} hint={hint} onDone={back}>
        <LineEditor {...about} field={field} selection={selection} select={select} onDone={back} />
      </Panel>
    );
  }
  const lunar = (
    <Lunar {...about} onLine={(field) => select({ kind: "victim", id, field })}>
      <RescueLine board={board} mayday={about.mayday} />
    </Lunar>
  );
  if (!isTitled) return lunar;
  return (
    <Panel
      title={name}
      hint={besideBuilding ? "← Tap a floor to move them" : undefined}
      onDone={() => select(undefined)}
    >
      {lunar}
    </Panel>
  );
}

/** `mayday` is the one whose report is on show. */
function Footer({
  board,
  mayday,
  withNotices,
}: {
  board: Board;
  mayday: Mayday | undefined;
  withNotices: boolean;
}) {
  const { openMaydays } = board;
  const newest = openMaydays.at(-1);
  if (!newest) return null;
  const only = mayday ?? (openMaydays.length === 1 ? newest : undefined);
  return (
    <>
      {!mayday && <RescueLine board={board} mayday={only} />}
      <div class="row mayday-buttons">
        {only && <Button onClick={() => openSheet(<ReportSheet mayday={only.id} />)}>Edit report</Button>}
        <FindButton />
        <CallsButton board={board} />
        {/* With several, this button would pass from one to another. Each has its own under Calls. */}
        {openMaydays.length === 1 && <EndMayday mayday={newest} />}
      </div>
      {openMaydays.length <= 2 && <LinkButtons board={board} mayday={mayday ?? newest} onlyTheLikeliest />}
      {withNotices && <CallNotices board={board} />}
    </>
  );
}

export function CallsButton({ board: { openMaydays } }: { board: Board }) {
  return (
    <Button
      hint={count(openMaydays.flatMap(({ declarations }) => declarations).length, "so far", "so far")}
      onClick={() => openSheet(<CallsSheet />)}
    >
      Calls
    </Button>
  );
}
