import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { ids } from "../../incident/collections";
import type { Draft } from "../../incident/events";
import { seatText } from "../../incident/radios/seats";
import { checkInCrew, type Target, targetOf } from "../../incident/tags/actions";
import type { Tag } from "../../incident/tags/identity";
import {
  countHeads,
  freeCrewName,
  isAlone,
  nameCrew,
  onScene,
  pick,
  tagOnBoard,
  unpick,
} from "../../incident/tags/picking";
import { unitKey } from "../../incident/tags/units";
import { type Crew, isAtRisk, type Person } from "../../incident/tags/view";
import { joined } from "../../incident/words";
import { department, ridersOf, tagOf } from "../../station/department";
import { doubtAboutList } from "../../station/ridingLists";
import { newId } from "../../sync/ids";
import { Button } from "../../ui/Button";
import { Choices } from "../../ui/Choices";
import { TypedEntry } from "../../ui/Field";
import { Section } from "../../ui/Sheet";
import { NameEntry } from "./NameEntry";
import { isLong, RosterGrid, useRosterNames } from "./RosterGrid";
import "./checkIn.css";

export const HEAD_COUNTS = [1, 2, 3, 4, 5, 6];
const CREW_WORDS = ["Crew", "Attack", "Search", "Vent", "Backup"];
/** A unit with more members than this is a whole company, and they are no quicker to find apart. */
const MOST_USUAL = 20;

interface Props {
  board: Board;
  target: Target;
  onPicked?: (crew: string) => void;
}

/** Who is on one crew, for this call only. Each tap is saved, and nobody's button moves while it is open. */
export function RosterPicker({ board, target: opened, onPicked }: Props) {
  const { record, boards, replica } = useSession();
  const crew = board.crews.find(({ id }) => id === opened.id);
  const [newName, setNewName] = useState(opened.name);
  const target = crew ? targetOf(crew) : { ...opened, name: newName };
  const station = opened.department ? undefined : department.value;
  const roster = station?.people ?? [];
  const unit = station?.units.find(
    ({ id, name }) => id === opened.id || unitKey(name) === unitKey(opened.name),
  );
  const names = useRosterNames(roster);
  const [{ here, listed, usual, doubt }] = useState(() => {
    const here = station ? board.people.filter((person) => isAlone(board, person)).map(tagOnBoard) : [];
    const listed = station && unit ? ridersOf(station, unit).map(tagOf) : [];
    const members = roster.filter((person) => unit && person.unit === unit.id).map(tagOf);
    const calls = { board, boards: boards.value, now_ms: replica.now() };
    const usual = members.length > MOST_USUAL ? [] : without(members, [...here, ...listed]);
    return { here: without(here, listed), listed, usual, doubt: unit && doubtAboutList(unit, calls) };
  });
  const others = without(crew?.people ?? [], [...here, ...roster]);

  function add(drafts: Draft[]) {
    record(drafts);
    onPicked?.(target.id);
  }

  function tagButton(tag: Tag) {
    const person = onScene(board, tag.id);
    const isAboard = !!crew && person?.crew === crew.id;
    const name = names.get(tag.id);
    return (
      <Button
        key={tag.id}
        class={person && !isAboard && !isAlone(board, person) ? "on-another-crew" : undefined}
        chosen={isAboard}
        hint={joined([
          name?.apart,
          person && (isAboard ? seatHint(board, crew, person) : whereHint(board, person)),
        ])}
        onClick={() =>
          isAboard ? record(unpick(board, crew, person)) : add(pick(board, target, tag, newId()))
        }
      >
        {name?.short ?? person?.tag ?? tag.name}
      </Button>
    );
  }
  const group = (title: string, tags: readonly Tag[]) =>
    tags.length > 0 && (
      <Section title={title} layout="grid people">
        {tags.map(tagButton)}
      </Section>
    );
  const name = (name: string) => (crew ? record(nameCrew(crew, name)) : setNewName(name));
  const headCount = (
    <Section title={roster.length > 0 ? "Or only a head count" : "Head count"} layout="grid keypad">
      {HEAD_COUNTS.map((heads) => (
        <Button
          key={heads}
          disabled={heads <= (crew?.people.length ?? 0)}
          onClick={() => add(countHeads(board, target, heads))}
        >
          {heads}
        </Button>
      ))}
    </Section>
  );
  const rest = without(roster, [...here, ...listed, ...usual]);
  const isMadeUp = !unit && !opened.id.startsWith("unit:");

  return (
    <div class="stack picker">
      <div>
        <h3 class="large">Who is on {joined([target.department, target.name], " ")}?</h3>
        <p role="status" class="small muted aboard">
          {crew
            ? `${crew.people.length} aboard: ${crew.people.map(({ tag }) => tag).join(", ")}`
            : "Officer first. Each tap is saved, for this call only."}
        </p>
      </div>
      {isMadeUp && (
        <Choices
          title="Call it"
          options={CREW_WORDS.map((word) =>
            target.name.startsWith(`${word} `) ? target.name : freeCrewName(board, word, target.id),
          )}
          chosen={[target.name]}
          onChoose={name}
        />
      )}
      {listed.length > 0 && (
        <Section title={joined(["Riding list", doubt])} layout="grid people">
          {listed.map(tagButton)}
          <Button
            disabled={listed.every(({ id }) => onScene(board, id)?.crew === target.id)}
            onClick={() => add(checkInCrew(board, { ...target, people: listed }))}
          >
            All of these
          </Button>
        </Section>
      )}
      {group("Here, with no crew", here)}
      {group("Its members", usual)}
      {isLong(rest) && headCount}
      <RosterGrid people={rest} button={(person) => tagButton(tagOf(person))} />
      {!isLong(rest) && headCount}
      <NameEntry
        board={board}
        roster={roster}
        label="Someone else’s name"
        onTag={(tag) => add(pick(board, target, tag, newId()))}
      />
      {isMadeUp && <TypedEntry label="Another name for the crew" action="Rename" onEnter={name} />}
      {group("Also aboard", others.filter(({ nameless }) => !nameless).map(tagOnBoard))}
    </div>
  );
}

function without<Item extends { id: string }>(
  items: readonly Item[],
  others: readonly { id: string }[],
): Item[] {
  const taken = new Set(ids(others));
  return items.filter(({ id }) => !taken.has(id));
}

function seatHint(board: Board, crew: Crew, person: Person): string {
  const seat = seatText(board, person, department.value);
  const isOfficer = crew.people[0] === person && !/officer/i.test(seat ?? "");
  return joined([isOfficer && "officer", seat, riskHint(person)]);
}

function whereHint(board: Board, person: Person): string {
  return joined([isAlone(board, person) ? "here" : `on ${board.crew(person.crew)?.name}`, riskHint(person)]);
}

function riskHint(person: Person): string | undefined {
  if (person.missing) return "missing";
  if (person.inside) return "inside";
  return isAtRisk(person) ? "may be inside" : undefined;
}
