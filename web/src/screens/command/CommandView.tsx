import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { NO_PLACE, OUTSIDE, type Row } from "../../incident/building/rows";
import { report } from "../../incident/mayday/actions";
import type { DispatchedUnit } from "../../incident/pages/view";
import type { Crew } from "../../incident/tags/view";
import { Button } from "../../ui/Button";
import { useIsTablet } from "../../ui/measure";
import { closeAllSheets, openSheet } from "../../ui/sheets";
import { UrgentButton } from "../alerts/UrgentButton";
import { Building } from "../building/Building";
import { EvacuateButton } from "../evacuation/EvacuationSheet";
import { Frame } from "../frame/Frame";
import { useMissingSlots } from "../missing/MissingList";
import { ParButton, ParStatus } from "../par/ParStatus";
import { CheckInSheet } from "../tags/CheckInSheet";
import { ClockNotice } from "../tags/ClockNotice";
import { UndoButton } from "../timeline/UndoButton";
import { CommandHeader } from "./CommandHeader";
import { CrewPanel, likelyPurpose } from "./CrewPanel";
import { moveCrew } from "./crewMoves";
import { placeDrafts } from "./LineEditor";
import { CallsButton, MissingSide, ROWS_ABOVE_BUTTONS } from "./MissingSide";
import { Lists, NextBar, usePrompts } from "./NextBar";
import { CommandElsewhere, QuietSide } from "./QuietSide";
import { useSelection } from "./selection";
import "./command.css";

/** Command's one screen: Next, the building, and beside it everyone who is missing or whatever is selected. */
export function CommandView({ board }: { board: Board }) {
  const { record } = useSession();
  const isTablet = useIsTablet();
  // A new call must not find the list of the missing covered.
  const [selection, select] = useSelection(
    `${board.id} ${board.maydays.flatMap(({ calls }) => calls).length}`,
  );
  const slots = useMissingSlots(board);
  const prompts = usePrompts(board);
  const crew = selection?.kind === "crew" ? board.crews.find(({ id }) => id === selection.id) : undefined;
  const victim =
    selection?.kind === "victim" ? slots.find((each) => each?.id === selection.id)?.call : undefined;
  const aboutVictim = selection?.kind === "victim" && victim ? selection : undefined;
  const isEditing = (fact: string) => aboutVictim?.field?.shows.some((each) => each === fact);
  const backToReport = () =>
    select(aboutVictim && slots.length > 2 ? { kind: "victim", id: aboutVictim.id } : undefined);

  function tapCrew(tapped: Crew) {
    const mayday = victim?.mayday;
    if (mayday && isEditing("name"))
      return select({ kind: "crew", id: tapped.id, purpose: "naming", mayday: mayday.id });
    if (!mayday || !isEditing("unit"))
      return select({ kind: "crew", id: tapped.id, purpose: likelyPurpose({ board, crew: tapped }) });
    record(report(mayday, "unit", [tapped.name]));
    backToReport();
  }

  function checkIn(unit?: DispatchedUnit) {
    closeAllSheets();
    openSheet(<CheckInSheet unit={unit} onCheckedIn={(id) => select({ kind: "crew", id })} />);
  }

  function placeTap({ name, zone }: Row) {
    if (name === NO_PLACE) return undefined;
    // Outside, staging and rehab may share one row.
    const place =
      zone === "outside" && !Object.values<string>(OUTSIDE).includes(name) ? OUTSIDE.outside : name;
    if (crew && selection?.kind === "crew") {
      return () => {
        const [drafts, next] = moveCrew(board, crew, selection, place);
        record(drafts);
        select(next);
      };
    }
    // Only Out brings a victim outside.
    const isMovable = victim && victim.victim.status !== "out" && zone !== "outside";
    if (!aboutVictim || !isMovable || (aboutVictim.field && !isEditing("location"))) return undefined;
    return () => {
      record(placeDrafts({ ...victim, selection: aboutVictim }, name));
      select(undefined);
    };
  }

  const crewPanel = crew && selection?.kind === "crew" && (
    <CrewPanel
      key={crew.id}
      board={board}
      crew={crew}
      selection={selection}
      select={select}
      besideBuilding={isTablet}
    />
  );
  const isFocused = !isTablet && !!(crewPanel || aboutVictim);
  const missing = slots.length > 0 && (
    <MissingSide
      board={board}
      slots={slots}
      besideBuilding={isTablet}
      selection={aboutVictim}
      select={select}
    >
      {crewPanel}
    </MissingSide>
  );
  const quiet = !missing && !crewPanel && <QuietSide board={board} withLog={isTablet} />;
  // Once everyone is out, the PAR decides whether the Mayday ends. Until then its button has the count.
  const parStatus = missing && !crewPanel && board.counts.missing === 0 && <ParStatus board={board} />;
  const actions = (
    <>
      <UndoButton />
      <Button onClick={() => checkIn()}>Check in</Button>
      <ParButton board={board} />
      <UrgentButton board={board} />
      <EvacuateButton board={board} />
    </>
  );
  return (
    <Frame
      name="command"
      header={<CommandHeader board={board} />}
      shows={({ board: { id }, kind }) => id === board.id && (kind === "mayday" || kind === "evacuation")}
      actions={actions}
      class={isTablet ? "command" : "command on-phone"}
    >
      {!isFocused && (
        <NextBar prompts={prompts}>
          {isTablet && (
            <Lists board={board} prompts={prompts}>
              {slots.length > ROWS_ABOVE_BUTTONS && <CallsButton board={board} />}
            </Lists>
          )}
        </NextBar>
      )}
      <div class="command-body">
        <div class="stack command-side">
          {missing || crewPanel}
          {missing && !crewPanel && isTablet && <CommandElsewhere board={board} />}
          {isTablet && parStatus}
          {isTablet && quiet}
          {!isFocused && <ClockNotice />}
        </div>
        <div class="command-building" hidden={isFocused}>
          <Building
            board={board}
            fills={isTablet}
            selected={crew?.id}
            onCrew={tapCrew}
            onDispatched={checkIn}
            onPlace={placeTap}
          />
        </div>
        {!isTablet && !isFocused && (
          <div class="stack">
            <Lists board={board} prompts={prompts} />
            {parStatus}
            {quiet}
          </div>
        )}
      </div>
    </Frame>
  );
}
