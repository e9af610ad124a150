import { useRef, useState } from "preact/hooks";
import type { Board } from "../../incident/board";
import { callerOf } from "../../incident/mayday/report";
import { likelyCallers } from "../../incident/mayday/suspects";
import { type Mayday, sought, type Victim } from "../../incident/mayday/view";
import { callNames } from "../../incident/tags/view";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { useSettling } from "../../ui/settle";
import { openSheet } from "../../ui/sheets";
import { Report, STATUS } from "../missing/Report";
import { ProgressButtons } from "../missing/VictimProgress";
import { ReportSheet } from "./ReportSheet";
import { WhoSheet } from "./WhoSheet";

const MOST_SUSPECTS = 12;

/**
 * The victim on show, and buttons to choose among several. It starts on one who is not out, and never
 * moves on by itself: a second tap on "Out" must not bring out a second person.
 */
export function useVictim(mayday: Mayday) {
  const [picked, pick] = useState<string>();
  const { victims } = mayday;
  const shown = useRef<string>(undefined);
  const victim = (victims.find(({ id }) => id === picked) ??
    victims.find(({ id }) => id === shown.current) ??
    victims.find(({ status }) => status !== "out") ??
    victims[0]) as Victim;
  shown.current = victim.id;
  const tabs = victims.length > 1 && (
    <div class="choices victims">
      {victims.map((each) => (
        <Button
          key={each.id}
          chosen={each === victim}
          tone={each.status === "out" ? undefined : "danger"}
          hint={STATUS[each.status]}
          onClick={() => pick(each.id)}
        >
          {each.name}
        </Button>
      ))}
    </div>
  );
  return { victim, tabs };
}

export function VictimPanel({ board, mayday }: { board: Board; mayday: Mayday }) {
  const { victim, tabs } = useVictim(mayday);
  const caller = callerOf(mayday);
  const suspects = likelyCallers(board, mayday);
  const more = suspects.length - MOST_SUSPECTS;
  const left = sought(mayday).length;
  const unknown = mayday.victims.some(({ person }) => !person);
  return (
    <section
      class={`card grave stack victim-panel ${useSettling(`${victim.id} ${victim.status}`)}`}
      aria-label="In trouble"
    >
      <h2 class={left === 0 ? "label good" : "label bad"}>
        {joined([
          victim.status === "out" && left > 0 ? `${left} still not out` : STATUS[victim.status],
          caller && `called by ${caller}`,
        ])}
      </h2>
      {tabs}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll a long report */}
      <div class="fill" tabIndex={0}>
        {suspects.length > 0 && (
          <p class="small suspects">
            <Mark kind="unknown">Could be: </Mark>
            {callNames(board, suspects.slice(0, MOST_SUSPECTS))}
            {more > 0 && ` and ${more} more`}
          </p>
        )}
        <Report board={board} mayday={mayday} victim={victim} />
      </div>
      <div class="row">
        <Button onClick={() => openSheet(<ReportSheet mayday={mayday.id} />)}>Edit report</Button>
        <Button
          tone={unknown ? "act" : undefined}
          onClick={() => openSheet(<WhoSheet mayday={mayday.id} additional={!unknown} />)}
        >
          {unknown ? "Who is it?" : "Add person"}
        </Button>
      </div>
      <ProgressButtons board={board} mayday={mayday} victim={victim} />
    </section>
  );
}
