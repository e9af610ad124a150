import type { ComponentChildren } from "preact";
import type { Board } from "../../incident/board";
import type { Crew, Person } from "../../incident/tags/view";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Section, Sheet } from "../../ui/Sheet";
import { closeSheet } from "../../ui/sheets";
import { withBoard } from "../frame/withBoard";

export function CrewButtons(props: {
  crews: readonly Crew[];
  chosen?: string;
  onCrew: (crew: Crew) => void;
}) {
  return (
    <div class="grid wide">
      {props.crews.map((crew) => (
        <Button
          key={crew.id}
          chosen={props.chosen === undefined ? undefined : crew.id === props.chosen}
          hint={joined([
            crew.assignment ?? (!crew.entry && crew.area),
            `${crew.people.length} ${crew.entry ? "inside" : crew.inDoubt.length > 0 ? "may be inside" : "outside"}`,
            crew.entry && crew.place,
          ])}
          onClick={() => props.onCrew(crew)}
        >
          {crew.name}
        </Button>
      ))}
    </div>
  );
}

interface CrewProps {
  title: string;
  subtitle?: string;
  except?: string;
  onCrew: (crew: Crew, board: Board) => void;
  children?: ComponentChildren;
}

/** Crews outside come first: they are the ones who are free. */
export const PickCrewSheet = withBoard<CrewProps>(({ board, title, subtitle, except, onCrew, children }) => {
  const crews = board.crews
    .filter(({ id }) => id !== except)
    .sort((a, b) => Number(!!a.entry) - Number(!!b.entry));
  return (
    <Sheet title={title} subtitle={subtitle}>
      <CrewButtons
        crews={crews}
        onCrew={(crew) => {
          closeSheet();
          onCrew(crew, board);
        }}
      />
      {crews.length === 0 && <p class="muted">No crew to choose. Check one in first.</p>}
      {children}
    </Sheet>
  );
});

interface PeopleProps {
  board: Board;
  except?: readonly string[];
  chosen?: readonly string[];
  onPerson: (person: Person) => void;
}

/** Everyone by crew, those inside first. */
export function PeopleButtons({ board, except = [], chosen, onPerson }: PeopleProps) {
  const crews = board.crews.toSorted((a, b) => Number(!a.entry) - Number(!b.entry));
  return crews.map((crew) => (
    <Section key={crew.id} title={joined([crew.name, crew.entry && "inside", crew.entry && crew.place])}>
      <div class="grid">
        {crew.people
          .filter(({ id }) => !except.includes(id))
          .map((person) => (
            <Button key={person.id} chosen={chosen?.includes(person.id)} onClick={() => onPerson(person)}>
              {person.tag}
            </Button>
          ))}
      </div>
    </Section>
  ));
}

export const PickPersonSheet = withBoard<Omit<PeopleProps, "board"> & { title: string }>(
  ({ title, onPerson, ...rest }) => (
    <Sheet title={title}>
      <PeopleButtons
        {...rest}
        onPerson={(person) => {
          closeSheet();
          onPerson(person);
        }}
      />
    </Sheet>
  ),
);
