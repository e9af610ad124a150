import { Delete } from "lucide-preact";
import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import { access, isGuest } from "../../device/access";
import type { Board } from "../../incident/board";
import { unique } from "../../incident/collections";
import { type Arrival, arrivalId } from "../../incident/tags/actions";
import { typedNames, typedTag } from "../../incident/tags/names";
import { count } from "../../incident/words";
import { department } from "../../station/department";
import { namesakesOf, proposed } from "../../station/namesakes";
import { keptNeighbors, neighborsSeen } from "../../station/neighbors";
import { newId } from "../../sync/ids";
import { Button } from "../../ui/Button";
import { Choices } from "../../ui/Choices";
import { Field } from "../../ui/Field";
import { Section } from "../../ui/Sheet";
import { HEAD_COUNTS } from "./RosterPicker";

/** For a town whose name nobody has time to type. */
const ANY_TOWN = "Mutual aid";

/** The department that a unit is taken to be from. Empty for the one that runs the incident, so never for a guest. */
export function usualTown(): string {
  return access.value?.home_department || (isGuest.value ? ANY_TOWN : "");
}

/** Two towns may each send an Engine 3. The last of these has no unit of this name on the board. */
export function spareTowns(board: Board, name: string): string[] {
  const spares = [ANY_TOWN];
  while (board.crew(arrivalId(board, { name, department: spares.at(-1) })))
    spares.push(`${ANY_TOWN} ${spares.length + 1}`);
  return spares;
}

export interface Typed {
  name: string;
  department: string;
  names: string;
  /** Set while the unit is being tapped in: "Engine", and then its number. */
  kind?: string;
}

interface Props {
  board: Board;
  typed: Typed;
  /** The unit that `typed` means. */
  arrival: Arrival;
  onTyped: (typed: Typed) => void;
  onCheckIn: (arrival: Arrival) => void;
  /** Opens the roster for it. */
  onPick: (arrival: Arrival) => void;
}

/** A unit that is on no list: tapped in, or typed. */
export function OtherUnit({ board, typed, arrival, onTyped, onCheckIn, onPick }: Props) {
  const type = (key: keyof Typed) => (value: string) => onTyped({ ...typed, [key]: value });
  /** For a typed name, the id of whom the user has said it is. Null: someone else. */
  const [answers, setAnswers] = useState<ReadonlyMap<string, string | null>>(new Map());
  const crew = arrivalId(board, arrival);
  const roster = arrival.department ? [] : (department.value?.people ?? []);
  const names = typedNames(typed.names);
  const offers = names.map((name) => namesakesOf(name, board, roster, crew));
  const riders = proposed(offers).map((proposal, at) => {
    const [name = "", namesakes = []] = [names[at], offers[at]];
    const key = `${at} ${name}`;
    const known = answers.has(key) ? namesakes.find(({ tag }) => tag.id === answers.get(key))?.tag : proposal;
    return { key, name, namesakes, known };
  });
  const checkIn = (head_count: number) =>
    onCheckIn({
      ...arrival,
      head_count,
      people: riders.map(({ name, known }) => known ?? typedTag(newId(), name)),
    });

  return (
    <div class="stack">
      <div class="row">
        <Field label="Unit" placeholder="Engine 69" value={typed.name} onInput={type("name")} />
        <Field
          label={isGuest.value ? "Department" : "Department, if not ours"}
          value={typed.department}
          onInput={type("department")}
        />
      </div>
      {typed.kind ? (
        <>
          <Keypad name={typed.name} onName={type("name")} />
          <Towns board={board} arrival={arrival} onTown={type("department")} />
        </>
      ) : (
        <Field
          label="Names, officer first, with commas between"
          value={typed.names}
          onInput={type("names")}
        />
      )}
      {riders
        .filter(({ namesakes }) => namesakes.length > 0)
        .map(({ key, name, namesakes, known }) => (
          <Section key={key} title={`Who is “${name}”?`} layout="grid wide">
            {namesakes.map(({ tag, known: how }) => (
              <Button
                key={tag.id}
                chosen={tag.id === known?.id}
                hint={how}
                onClick={() => setAnswers(new Map(answers).set(key, tag.id))}
              >
                {tag.name}
              </Button>
            ))}
            <Button chosen={!known} onClick={() => setAnswers(new Map(answers).set(key, null))}>
              Someone else
            </Button>
          </Section>
        ))}
      {names.length > 0 && (
        <Button tone="main" onClick={() => checkIn(names.length)}>
          Check in {count(names.length, "person", "people")}
        </Button>
      )}
      <Choices
        title="Or check in by head count"
        options={HEAD_COUNTS.filter((heads) => heads > names.length).map(String)}
        onChoose={(option) => checkIn(Number(option))}
      />
      {roster.length > 0 && names.length === 0 && typed.name.trim() && (
        <Button onClick={() => onPick(arrival)}>Pick from our roster</Button>
      )}
    </div>
  );
}

function Keypad({ name, onName }: { name: string; onName: (name: string) => void }) {
  return (
    // The 1s of "Engine 11" are no double tap.
    <div data-always>
      <Section title="Its number" layout="grid keypad">
        {[..."1234567890-"].map((key) => (
          <Button key={key} onClick={() => onName(name + key)}>
            {key}
          </Button>
        ))}
        <Button label="Delete a digit" onClick={() => onName(name.replace(/[\d-]$/, ""))}>
          <Delete aria-hidden />
        </Button>
      </Section>
    </div>
  );
}

function Towns({
  board,
  arrival,
  onTown,
}: {
  board: Board;
  arrival: Arrival;
  onTown: (town: string) => void;
}) {
  const { boards } = useSession();
  const [seen] = useState(() =>
    neighborsSeen(boards.value, keptNeighbors.value).map((each) => each.department),
  );
  const spares = spareTowns(board, arrival.name);
  // A visitor would read "Ours" as their own, and their Engine 2 would be taken for the host's.
  const host = (isGuest.value && access.value?.department.name) || "Ours";
  const towns = isGuest.value
    ? [usualTown(), ...seen, ...spares, host]
    : [host, ANY_TOWN, ...seen, ...spares];
  return (
    <Choices
      title="From"
      options={unique(towns)}
      chosen={[arrival.department ?? host]}
      onChoose={(town) => onTown(town === host ? "" : town)}
    />
  );
}
