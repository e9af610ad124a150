import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { groupBy, unique } from "../../incident/collections";
import { shortNames } from "../../incident/tags/names";
import { searchKey } from "../../incident/words";
import { department, type Person, tagOf } from "../../station/department";
import { Button } from "../../ui/Button";
import { Section } from "../../ui/Sheet";

/** About what a tablet shows without scrolling. */
const ONE_SCREEN = 25;
/** As many letters as fit in one row on a phone. */
const STOPS = 5;

export function isLong(people: readonly Person[]): boolean {
  return people.length > ONE_SCREEN;
}

/** Each person's name as on a tag, and what tells them from another of the same whole name. */
export function useRosterNames(roster: readonly Person[]) {
  return useMemo(() => {
    const short = shortNames(roster.map(tagOf));
    const alike = groupBy(roster, ({ id }) => short.get(id) ?? "");
    const unitOf = ({ unit }: Person) => department.value?.units.find(({ id }) => id === unit)?.name;
    return new Map(
      roster.map((person) => {
        const isShared = (alike.get(short.get(person.id) ?? "")?.length ?? 0) > 1;
        return [
          person.id,
          { short: short.get(person.id), apart: isShared && (person.badge || unitOf(person)) },
        ];
      }),
    );
  }, [roster]);
}

interface Props {
  people: readonly Person[];
  button: (person: Person) => VNode;
}

/** Everyone, by last name, so that each is one tap. In a long roster the letters only save scrolling. */
export function RosterGrid({ people, button }: Props) {
  const element = useRef<HTMLDivElement>(null);
  const sorted = people
    .map((person) => ({ person, key: searchKey(person.last_name) }))
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
  if (sorted.length === 0) return null;
  const letters = sorted.map(({ key }) => [...key][0]?.toUpperCase() ?? "?");
  const stops = unique(
    Array.from({ length: STOPS }, (_, at) => letters[Math.floor((at * letters.length) / STOPS)] ?? ""),
  );
  const goTo = (letter: string) => element.current?.children[letters.indexOf(letter)]?.scrollIntoView();
  return (
    <Section title="Roster" layout="roster">
      {isLong(people) && (
        <div class="row letters">
          {stops.map((letter) => (
            <Button key={letter} onClick={() => goTo(letter)}>
              {letter}…
            </Button>
          ))}
        </div>
      )}
      <div class="grid people" ref={element}>
        {sorted.map(({ person }) => button(person))}
      </div>
    </Section>
  );
}
