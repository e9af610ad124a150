import { useSession } from "../../app/context";
import { alertTitle } from "../../incident/alerts/view";
import type { Board } from "../../incident/board";
import { close } from "../../incident/lifecycle/actions";
import { whyNotClose } from "../../incident/lifecycle/view";
import { headline } from "../../incident/mayday/report";
import { callNames, mayBeInside } from "../../incident/tags/view";
import { HoldButton } from "../../ui/HoldButton";
import { Mark } from "../../ui/Mark";
import { Section } from "../../ui/Sheet";
import { closeAllSheets } from "../../ui/sheets";

/** For the Command view only. It warns of all that is open, and blocks nothing. */
export function CloseIncident({ board }: { board: Board }) {
  const { record } = useSession();
  const open = stillOpen(board);
  return (
    <Section title="When the incident is over">
      {open.length > 0 && (
        <ul class="card act" aria-label="Still open">
          {open.map((line) => (
            <li key={line}>
              <Mark kind="warn">{line}</Mark>
            </li>
          ))}
        </ul>
      )}
      <HoldButton
        hint={whyNotClose(board)}
        onHold={() => {
          record(close(board));
          closeAllSheets();
        }}
      >
        Close incident
      </HoldButton>
    </Section>
  );
}

function stillOpen(board: Board): string[] {
  const unsafe = mayBeInside(board);
  const people = {
    Missing: unsafe.filter((person) => person.missing),
    Inside: unsafe.filter((person) => !person.missing && person.inside),
    "May be inside": unsafe.filter((person) => !person.missing && !person.inside),
  };
  return [
    ...board.openMaydays.map((mayday) => `Mayday: ${headline(board, mayday)}`),
    ...Object.entries(people).flatMap(([state, each]) =>
      each.length > 0 ? `${state}: ${callNames(board, each)}` : [],
    ),
    ...(board.evacuation ? ["The order to evacuate stands"] : []),
    ...(board.par ? [`The PAR is unfinished: ${board.par.accounted} of ${board.par.total}`] : []),
    ...board.alerts.filter((alert) => alert.open).map((alert) => alertTitle(board, alert)),
  ];
}
