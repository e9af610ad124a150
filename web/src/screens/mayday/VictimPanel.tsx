import type { Board } from "../../incident/board";
import type { Missing } from "../../incident/mayday/everyoneMissing";
import { callerOf } from "../../incident/mayday/report";
import { likelyCallers } from "../../incident/mayday/suspects";
import type { Mayday } from "../../incident/mayday/view";
import { callNames } from "../../incident/tags/view";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { openSheet } from "../../ui/sheets";
import { MissingList, useMissingSlots } from "../missing/MissingList";
import { type AboutVictim, Report, STATUS } from "../missing/Report";
import { useOpenedVictim } from "./openedVictim";
import { ReportSheet } from "./ReportSheet";
import { VictimCardSheet } from "./VictimCardSheet";
import { WhoSheet } from "./WhoSheet";

const MOST_SUSPECTS = 12;
/** More rows than this push the report out of sight, so a tap opens it on a sheet. */
const MOST_ABOVE_A_REPORT = 4;

interface Props {
  board: Board;
  /** The one whose report is shown first. */
  mayday: Mayday;
  /** Told when a tap opens the report of a victim, who may be in another Mayday. */
  onMayday?: (mayday: Mayday) => void;
}

/** Everyone missing, each with their own Located and Out, and under them the report of one. */
export function VictimPanel({ board, mayday, onMayday }: Props) {
  const slots = useMissingSlots(board);
  const { opened, open } = useOpenedVictim(slots, mayday);
  function show(missing: Missing) {
    open(missing);
    const { call } = missing;
    if (!call) return;
    onMayday?.(call.mayday);
    if (slots.length > MOST_ABOVE_A_REPORT)
      openSheet(<VictimCardSheet mayday={call.mayday.id} victim={call.victim.id} Card={VictimReport} />);
  }
  return (
    <section class="stack victim-panel" aria-label="In trouble">
      <MissingList board={board} slots={slots} opened={opened.victim.id} onOpen={show} />
      <VictimReport board={board} {...opened} />
    </section>
  );
}

export function VictimReport({ board, mayday, victim }: AboutVictim) {
  const caller = callerOf(mayday);
  const suspects = victim.person ? [] : likelyCallers(board, mayday);
  const more = suspects.length - MOST_SUSPECTS;
  const unknown = mayday.victims.some(({ person }) => !person);
  const isSought = mayday.open && victim.status !== "out";
  // A Mayday that was canceled leaves its victim as they were last reported.
  const status = (mayday.open || victim.status === "out") && STATUS[victim.status];
  return (
    <div class={isSought ? "card grave stack" : "card stack"}>
      <h2 class={isSought ? "label bad" : "label"}>
        {joined([victim.name, status, caller && `called by ${caller}`])}
      </h2>
      {suspects.length > 0 && (
        <p class="small">
          <Mark kind="unknown">Could be: </Mark>
          {callNames(board, suspects.slice(0, MOST_SUSPECTS))}
          {more > 0 && ` and ${more} more`}
        </p>
      )}
      <Report board={board} mayday={mayday} victim={victim} />
      <div class="row">
        <Button onClick={() => openSheet(<ReportSheet mayday={mayday.id} />)}>Edit report</Button>
        <Button
          tone={unknown && mayday.open ? "act" : undefined}
          onClick={() => openSheet(<WhoSheet mayday={mayday.id} additional={!unknown} />)}
        >
          {unknown ? "Who is it?" : "Add person"}
        </Button>
      </div>
    </div>
  );
}
