import { useSession } from "../../app/context";
import { deploy } from "../../incident/rescue/actions";
import { nearestCrews, readyRits, rescueOf } from "../../incident/rescue/view";
import { assign } from "../../incident/tags/actions";
import type { Crew } from "../../incident/tags/view";
import { Button } from "../../ui/Button";
import { Section, Sheet } from "../../ui/Sheet";
import { closeSheet, openSheet } from "../../ui/sheets";
import { withBoard, withMayday } from "../frame/withBoard";
import { CheckInSheet } from "../tags/CheckInSheet";
import { CrewButtons } from "../tags/Pickers";

/** Any crew can make the rescue. One sent from outside goes as the rapid intervention team. */
export const RescuersSheet = withMayday(({ board, mayday }) => {
  const { record } = useSession();
  const { team } = board.guideline;
  const ready = readyRits(board);
  const near = nearestCrews(board, mayday);
  const able = board.crews.filter(
    (crew) => !rescueOf(board, crew.id) && crew.people.some((person) => !person.missing),
  );
  const rest = able.filter((crew) => !ready.includes(crew) && !near.includes(crew));
  const groups: [string, Crew[]][] = [
    [`${team} ready`, ready],
    ["Nearest, inside", near],
    ["Outside", rest.filter((crew) => !crew.entry)],
    ["Others inside", rest.filter((crew) => crew.entry)],
  ];
  const send = (crew: Crew) => {
    record(deploy(board, mayday, crew, !crew.entry));
    closeSheet();
  };
  return (
    <Sheet title="Send to the rescue" subtitle="A crew that is outside is marked inside.">
      {groups.map(
        ([title, crews]) =>
          crews.length > 0 && (
            <Section key={title} title={title}>
              <CrewButtons crews={crews} onCrew={send} />
            </Section>
          ),
      )}
      <Button onClick={() => openSheet(<CheckInSheet onCrew={() => undefined} />)}>
        Check in another crew
      </Button>
    </Sheet>
  );
});

export const RitSheet = withBoard(({ board }) => {
  const { record } = useSession();
  const { team } = board.guideline;
  const free = board.crews.filter((crew) => !crew.entry && !crew.rit);
  const standBy = (crew: Crew) => {
    record(assign(crew, { assignment: team, rit: true }));
    closeSheet();
  };
  return (
    <Sheet title={`Assign as ${team}`} subtitle="It takes at least two people to be ready.">
      <CrewButtons crews={free} onCrew={standBy} />
      {free.length === 0 && <p class="muted">No other crew is outside.</p>}
      <Button onClick={() => openSheet(<CheckInSheet onCrew={() => undefined} />)}>
        Check in another crew
      </Button>
    </Sheet>
  );
});
