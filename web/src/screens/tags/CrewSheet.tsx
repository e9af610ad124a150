import { useSession } from "../../app/context";
import { isDueForRehab } from "../../incident/air/rehab";
import type { Board } from "../../incident/board";
import { exit, leavers, release, stage, targetOf } from "../../incident/tags/actions";
import { pick } from "../../incident/tags/picking";
import { seatsToName } from "../../incident/tags/seats";
import { type Crew, callNames, isAtRisk } from "../../incident/tags/view";
import { count, joined, midSentence } from "../../incident/words";
import { newId } from "../../sync/ids";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { Section, Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { withCrew } from "../frame/withBoard";
import { UndoButton } from "../timeline/UndoButton";
import { When } from "../timeline/When";
import { AddPersonSheet } from "./AddPersonSheet";
import { AirSheet } from "./AirSheet";
import { AssignmentSheet, GoingInSheet, PlaceSheet } from "./Orders";
import { PersonRow } from "./PersonSheet";
import { MergeSheet, SplitSheet } from "./RegroupSheets";
import { RosterPicker } from "./RosterPicker";
import { SeatsSheet } from "./SeatsSheet";

export function crewStatus(crew: Crew): string {
  const missing = crew.people.filter((person) => person.missing).length;
  const unsure = crew.inDoubt.length;
  const outside = crew.people.length - missing - unsure;
  return joined([
    crew.entry
      ? `${crew.inside.length} of ${crew.people.length} inside`
      : outside > 0 && `${outside} outside`,
    unsure > 0 && `${unsure} may be inside`,
    missing > 0 && `${missing} missing`,
    crew.assignment ?? crew.area,
    crew.place,
    crew.entry?.side && `in by ${midSentence(crew.entry.side)}`,
  ]);
}

export const CrewSheet = withCrew(({ board, crew }) => {
  const { record } = useSession();
  const staying = crew.people.filter(isAtRisk);
  const footer = (
    <>
      <When />
      <UndoButton />
    </>
  );
  return (
    <Sheet title={crew.name} subtitle={crewStatus(crew)} footer={footer}>
      <OrdersInAndOut board={board} crew={crew} />
      <Section title={count(crew.people.length, "person", "people")}>
        {crew.people.map((person) => (
          <PersonRow key={person.id} board={board} person={person} />
        ))}
      </Section>
      {seatsToName(board, crew.id).length > 0 && (
        <Button tone="act" onClick={() => openSheet(<SeatsSheet crew={crew.id} />)}>
          Say who is who
        </Button>
      )}
      <Section title="Air and rest" layout="grid">
        <Button onClick={() => openSheet(<AirSheet crew={crew.id} />)}>Air</Button>
        <Button chosen={crew.area === "staging"} onClick={() => record(stage(crew, "staging"))}>
          Staging
        </Button>
        <Button
          chosen={crew.area === "rehab"}
          hint={isDueForRehab(board, crew) && "due now"}
          onClick={() => record(stage(crew, "rehab"))}
        >
          Rehab
        </Button>
      </Section>
      <Section title="Change the crew" layout="grid">
        <Button onClick={() => openSheet(<AddToCrewSheet crew={crew.id} />)}>Add person</Button>
        <Button onClick={() => openSheet(<RidersSheet crew={crew.id} />)}>Who is on it</Button>
        <Button onClick={() => openSheet(<SplitSheet crew={crew.id} />)}>Split</Button>
        <Button onClick={() => openSheet(<MergeSheet crew={crew.id} />)}>Merge</Button>
        <Button onClick={() => record(release(crew.people))}>Release</Button>
      </Section>
      {staying.length > 0 && (crew.area || staying.some((person) => person.checkIns.length === 0)) && (
        <Mark kind="warn">Still not marked out: {callNames(board, staying)}</Mark>
      )}
    </Sheet>
  );
});

const AddToCrewSheet = withCrew(({ board, crew }) => {
  const { record } = useSession();
  return (
    <AddPersonSheet
      title={`Add to ${crew.name}`}
      onTag={(tag) => record(pick(board, targetOf(crew), tag, newId()))}
    />
  );
});

const RidersSheet = withCrew(({ board, crew }) => (
  <Sheet wide title={crew.name} footer={<UndoButton />}>
    <RosterPicker board={board} target={targetOf(crew)} />
  </Sheet>
));

/** Going in and coming out have a button each, so that news from elsewhere never turns one into the other. */
function OrdersInAndOut({ board, crew }: { board: Board; crew: Crew }) {
  const { record } = useSession();
  const found = crew.people.filter((person) => !person.missing);
  const leaving = leavers(crew);
  const missing = crew.people.filter((person) => person.missing);
  const side = crew.entry?.side;
  return (
    <div class="crew-orders">
      <Button
        hint={crew.assignment ?? "none yet"}
        onClick={() => openSheet(<AssignmentSheet crew={crew.id} />)}
      >
        Assignment
      </Button>
      <Button hint={crew.place ?? "none yet"} onClick={() => openSheet(<PlaceSheet crew={crew.id} />)}>
        Place
      </Button>
      <Button
        hint={side && `went in by ${midSentence(side)}`}
        disabled={found.length === 0}
        onClick={() => openSheet(<GoingInSheet crew={crew.id} />)}
      >
        Going in
      </Button>
      <Button
        tone={leaving.length > 0 ? "main" : undefined}
        hint={missing.length > 0 && `without ${callNames(board, missing)}`}
        disabled={found.length === 0}
        // With nobody marked inside this still counts: the entry may be on a phone that has no signal.
        onClick={() => record(exit(leaving.length > 0 ? leaving : found))}
      >
        Crew is out
      </Button>
    </div>
  );
}
