import { useSession } from "../../app/context";
import { basisText, estimateAir, timeLeftText } from "../../incident/air/estimate";
import type { Board } from "../../incident/board";
import type { Draft } from "../../incident/events";
import { answerPar } from "../../incident/par/actions";
import { doubtText } from "../../incident/prompts/whereabouts";
import { progressEverywhere } from "../../incident/rescue/actions";
import { enter, exit, match, nameTag, regroup, release, ridingFor } from "../../incident/tags/actions";
import type { Tag } from "../../incident/tags/identity";
import { callName, isAtRisk, type Person } from "../../incident/tags/view";
import { duration, joined, nameKey } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { Section, Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { useTapGuard } from "../../ui/tapGuard";
import { withBoard } from "../frame/withBoard";
import { Timeline } from "../timeline/later";
import { UndoButton } from "../timeline/UndoButton";
import { When } from "../timeline/When";
import { AddPersonSheet } from "./AddPersonSheet";
import { AirSheet } from "./AirSheet";
import { PickCrewSheet, PickPersonSheet } from "./Pickers";
import { WhoIsItButton } from "./SeatsSheet";

function status(person: Person, now_ms: number): string {
  const inside = person.inside && `inside ${duration(now_ms - person.inside.time_ms)}`;
  return joined([
    person.missing && "MISSING",
    person.guessed && "name is a guess",
    person.doubt && !person.missing ? "may be inside" : inside || (!person.missing && "outside"),
    inside && person.place,
  ]);
}

/** Seeing a victim outside is news for the Mayday too, unless it only guesses that they are the one. */
function bringOut(board: Board, person: Person): Draft[] {
  const victim = board.openMaydays.flatMap(({ victims }) => victims).find(({ id }) => id === person.id);
  return victim && person.victim && !victim.guessed
    ? progressEverywhere(board, victim, "out")
    : exit([person]);
}

export function PersonRow({ board, person }: { board: Board; person: Person }) {
  const { now, record } = useSession();
  const atRisk = isAtRisk(person);
  const side = board.crew(person.crew)?.entry?.side;
  const namesake = namesakeOf(board, person);
  return (
    <div class={`person-row ${useTapGuard(atRisk ? "in" : "out")}`}>
      <Button
        tone={person.missing ? "danger" : undefined}
        hint={joined([status(person, now()), namesake && "on the board twice?"])}
        onClick={() => openSheet(<PersonSheet person={person.id} />)}
      >
        {person.name}
      </Button>
      <Button
        label={`${atRisk ? "Out" : "In"}: ${person.name}`}
        onClick={() => record(atRisk ? bringOut(board, person) : enter([person], side))}
      >
        {atRisk ? "Out" : "In"}
      </Button>
    </div>
  );
}

/** Only ever a suggestion: two firefighters can share a whole name. */
function namesakeOf(board: Board, person: Person): Person | undefined {
  const same = (other: Person) => other.id !== person.id && nameKey(other.name) === nameKey(person.name);
  return person.nameless ? undefined : board.people.find(same);
}

const PersonSheet = withBoard<{ person: string }>(({ board, person: id }) => {
  const { now, record } = useSession();
  const person = board.person(id);
  if (!person) return <Sheet title="Taken back">This person is no longer on the board.</Sheet>;
  const { air } = board.guideline;
  const estimate = estimateAir(person, air, now());
  const namesake = namesakeOf(board, person);
  const crew = board.crew(person.crew);

  const name = (tag: Tag, rostered: boolean) => record(nameTag(person, tag, rostered));
  const pickStandIn = (
    <AddPersonSheet
      title={`Who is riding for ${person.tag}?`}
      onTag={(tag) => record(ridingFor(person, tag))}
    />
  );
  const pickTwin = (
    <PickPersonSheet
      title="Same person as"
      except={[person.id]}
      onPerson={(twin) => record(match(person.id, twin.id))}
    />
  );
  const pickCrew = (
    <PickCrewSheet
      title={`Move ${callName(board, person)} to`}
      except={person.crew}
      onCrew={(crew) => record(regroup([person], crew.id))}
    />
  );

  return (
    <Sheet
      title={person.name}
      subtitle={joined([crew?.name, status(person, now())])}
      footer={
        <>
          <When />
          <UndoButton />
        </>
      }
    >
      {person.doubt && !person.missing && (
        <>
          <Mark kind="warn">{doubtText(person.doubt)}</Mark>
          <div class="row">
            <Button onClick={() => record(enter([person], crew?.entry?.side))}>Is inside</Button>
            <Button onClick={() => record(exit([person]))}>Is outside</Button>
          </div>
        </>
      )}
      {estimate && (
        <p>
          Air: {timeLeftText(estimate)}, low in {duration(estimate.to_low_ms)}{" "}
          <span class="muted">({basisText(estimate, air, now())})</span>
        </p>
      )}
      {person.guessed && <WhoIsItButton board={board} person={person} />}
      {crew && person.missing && !person.victim && !person.guessed && (
        <Button
          tone="main"
          hint="Seen, by name"
          onClick={() => record(answerPar(board, { crew, people: [person] }, [person]))}
        >
          Accounted for
        </Button>
      )}
      {namesake && (
        <Button tone="act" onClick={() => record(match(person.id, namesake.id))}>
          Same person as {namesake.name} of {board.crew(namesake.crew)?.name}
        </Button>
      )}
      <div class="grid wide">
        <Button onClick={() => openSheet(<AddPersonSheet title="Who is this?" onTag={name} />)}>
          {person.nameless ? "Name this seat" : "Correct the name"}
        </Button>
        {!person.nameless && (
          <Button hint="someone came instead" onClick={() => openSheet(pickStandIn)}>
            Riding for…
          </Button>
        )}
        <Button onClick={() => openSheet(pickCrew)}>Move to a crew</Button>
        <Button onClick={() => openSheet(<AirSheet crew={person.crew} person={person.id} />)}>Air</Button>
        <Button onClick={() => openSheet(pickTwin)}>Same person as…</Button>
        <Button onClick={() => record(release([person]))}>Release</Button>
      </div>
      <Section title="Trail">
        <Timeline board={board} facts={person.trail} label="Trail" editable />
      </Section>
    </Sheet>
  );
});
