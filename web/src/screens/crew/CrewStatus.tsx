import { useSession } from "../../app/context";
import { isDueForRehab } from "../../incident/air/rehab";
import type { Board } from "../../incident/board";
import { comingOut } from "../../incident/evacuation/actions";
import { exit } from "../../incident/tags/actions";
import { type Crew, callNames } from "../../incident/tags/view";
import { joined, midSentence } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { openSheet, replaceSheet } from "../../ui/sheets";
import { useTapGuard } from "../../ui/tapGuard";
import { UrgentButton } from "../alerts/UrgentButton";
import { Elapsed } from "../frame/Clock";
import { AirSheet } from "../tags/AirSheet";
import { AirBar, NameTags } from "../tags/CrewCard";
import { CrewSheet } from "../tags/CrewSheet";
import { GoingInSheet } from "../tags/Orders";

interface Props {
  board: Board;
  crew: Crew;
}

/** A crew's own task, place and time inside. It is one target, which opens the crew. */
export function CrewStatus({ board, crew, compact }: Props & { compact?: boolean }) {
  const { entry, assignment, area, place } = crew;
  const unsure = !entry && crew.inDoubt.length > 0;
  const where = entry ? "Inside" : unsure ? "May be inside" : "Outside";
  const idle = area === "rehab" ? "In rehab" : "No assignment yet";
  return (
    <button
      type="button"
      class="card crew detailed crew-status"
      onClick={() => openSheet(<CrewSheet crew={crew.id} />)}
    >
      <span class="spread">
        <span>
          <span class={unsure ? "label warn" : "label"}>{joined([where, crew.split && "split crew"])} </span>
          <strong class="large">{assignment ?? idle} </strong>
          <span>
            {joined([place, entry?.side && `in by ${midSentence(entry.side)}`]) ||
              "Tap to set task and place"}{" "}
          </span>
        </span>
        {entry && (
          <b class="huge">
            <Elapsed since_ms={entry.time_ms} />{" "}
          </b>
        )}
      </span>
      {isDueForRehab(board, crew) && (
        <strong>
          <Mark kind="warn">Due for rehab: second cylinder used </Mark>
        </strong>
      )}
      {!compact && <NameTags people={crew.people} split={crew.split} />}
      <AirBar air={board.guideline.air} crew={crew} />
    </button>
  );
}

export function CrewActions({ board, crew }: Props) {
  const { record } = useSession();
  const leaving = comingOut(board, crew);
  const missing = crew.people.filter((person) => person.missing);
  const inside = leaving.length > 0;
  const pickPeople = () => replaceSheet(<CrewSheet crew={crew.id} />);
  return (
    <>
      <div class={`in-or-out ${useTapGuard(String(inside))}`}>
        {inside ? (
          <Button
            tone={board.evacuation && "act"}
            hint={missing.length > 0 && `not ${callNames(board, missing)}`}
            onClick={() => record(exit(leaving))}
          >
            We’re out
          </Button>
        ) : (
          <Button onClick={() => openSheet(<GoingInSheet crew={crew.id} onSome={pickPeople} />)}>
            Going in
          </Button>
        )}
      </div>
      <Button onClick={() => openSheet(<AirSheet crew={crew.id} />)}>Air</Button>
      <UrgentButton board={board} />
    </>
  );
}
