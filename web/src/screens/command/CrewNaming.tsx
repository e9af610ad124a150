import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { reportLost } from "../../incident/building/actions";
import { nameVictim, tapName } from "../../incident/mayday/actions";
import { type Mayday, unidentified } from "../../incident/mayday/view";
import { whoIsIn } from "../../incident/mayday/who";
import type { Crew, Person } from "../../incident/tags/view";
import { Button } from "../../ui/Button";
import { Section } from "../../ui/Sheet";
import { timeOfDay } from "../frame/Clock";
import type { CrewProps } from "./CrewOrders";
import { NameButton } from "./NameButton";

/** The call that lacks a name, and may be about this crew. */
export function callToName({ unnamed }: Board, crew: Crew): Mayday | undefined {
  return (
    unnamed.findLast((each) => each.crew === undefined) ?? unnamed.findLast((each) => each.crew === crew.id)
  )?.mayday;
}

/** Who of a crew is in trouble: by name, or only how many. */
export function CrewNaming({ board, crew, selection, select }: CrewProps) {
  const { record } = useSession();
  const { openMaydays } = board;
  const mayday =
    openMaydays.find(({ id }) => id === selection.mayday) ?? callToName(board, crew) ?? openMaydays.at(-1);
  if (!mayday) return null;
  const unnamed = unidentified(mayday).length;
  const name = (person: Person) => {
    record(unnamed > 0 ? tapName(mayday, person.id) : nameVictim(mayday, person.id, true));
    // Once the call has all its names, its report matters more than this crew.
    select(unnamed === 1 ? undefined : { ...selection, purpose: "naming", mayday: mayday.id });
  };
  const say = (count: number) => {
    record(reportLost(mayday, crew, count));
    select(undefined);
  };
  return (
    <>
      <Section title={unnamed > 0 ? "Who is in trouble?" : "Who else is in trouble?"} layout="names">
        {crew.people.map((person) => {
          const isNamed =
            mayday.victims.some(({ id, guessed }) => id === person.id && !guessed) && person.victim;
          return (
            <NameButton
              key={person.id}
              board={board}
              person={person}
              tone={person.missing ? "danger" : undefined}
              note={person.missing ? "missing" : undefined}
              onClick={() => (isNamed && unnamed === 0 ? undefined : name(person))}
            />
          );
        })}
      </Section>
      {unnamed > 0 && mayday.victims.every(({ person }) => !person) && (
        <Section title="Or how many, with no names" layout="grid narrow-columns">
          {crew.people.map((_, at) => (
            <Button key={at} onClick={() => say(at + 1)}>
              {at + 1}
            </Button>
          ))}
        </Section>
      )}
      {openMaydays.length > 1 && (
        <Section title="For the call of" layout="grid">
          {openMaydays.map((each) => (
            <Button
              key={each.id}
              chosen={each === mayday}
              hint={whoIsIn([each])}
              onClick={() => select({ ...selection, purpose: "naming", mayday: each.id })}
            >
              {timeOfDay(each.time_ms)}
            </Button>
          ))}
        </Section>
      )}
    </>
  );
}
