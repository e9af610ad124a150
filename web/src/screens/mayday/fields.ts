import { gaugeSteps, pressureText, readAir } from "../../incident/air/estimate";
import type { Board } from "../../incident/board";
import type { Draft } from "../../incident/events";
import { nameVictim, report, reportPlace, toggle, unnameVictim } from "../../incident/mayday/actions";
import { fieldsInForce, type ReportFact } from "../../incident/mayday/report";
import { type Mayday, reported } from "../../incident/mayday/view";
import type { Person } from "../../incident/tags/view";

/** One field of the report, as choices. */
export interface Field {
  title: string;
  /** What its choices are, for a screen too short to show the title. */
  plural?: string;
  options: string[];
  chosen: string[];
  /** What a tap on an option records. */
  choose(option: string): Draft[];
}

function field(mayday: Mayday, key: string, title: string, options: string[], several = false): Field {
  const chosen = reported(mayday, key);
  const only = (option: string) => report(mayday, key, chosen.join() === option ? [] : [option]);
  return {
    title,
    options,
    chosen,
    choose: (option) => (several ? toggle(mayday, key, option) : only(option)),
  };
}

export function placeFields(board: Board, mayday: Mayday): [place: Field, side: Field, room: Field] {
  const { places, sides, rooms } = board.guideline.lists;
  return [
    { ...field(mayday, "place", "Where", places), choose: (place) => reportPlace(mayday, place) },
    field(mayday, "side", "Side", sides),
    field(mayday, "room", "Room", rooms),
  ];
}

export function factField(board: Board, mayday: Mayday, fact: ReportFact): Field | undefined {
  const { lists } = board.guideline;
  switch (fact) {
    case "problem":
      return { ...field(mayday, fact, "What is wrong", lists.problems, true), plural: "problems" };
    case "needs":
      return { ...field(mayday, fact, "Needs", lists.needs, true), plural: "needs" };
    case "count":
      return field(mayday, fact, "How many", ["1", "2", "3", "4", "5", "6"]);
    case "assignment":
      return field(mayday, fact, "Assignment", lists.assignments);
    case "unit":
      return field(
        mayday,
        fact,
        "Unit",
        board.crews.map(({ name }) => name),
      );
    case "air":
      return airField(board, mayday);
    default:
      return undefined;
  }
}

/** With one named victim, the figure is also that person's reading, and runs down from now. */
function airField(board: Board, mayday: Mayday): Field {
  const { air } = board.guideline;
  const pressures = gaugeSteps(air.cylinders[0]?.full ?? 0, air).reverse();
  const options = pressures.map((pressure) => pressureText(pressure, air));
  const people = mayday.victims.flatMap(({ person, additional }) => (additional ? [] : [person]));
  function choose(option: string) {
    const pressure = pressures[options.indexOf(option)];
    const reading =
      pressure !== undefined && people.length === 1 && people[0] ? readAir([people[0]], pressure, air) : [];
    return [...report(mayday, "air", [option]), ...reading];
  }
  return { title: "Air left", options, chosen: reported(mayday, "air"), choose };
}

/** The fields to be tapped that the guideline asks for now, in its order. The problem is always one. */
export function askedFields(board: Board, mayday: Mayday): Field[] {
  const asked = fieldsInForce(board, mayday);
  const tapped: ReportFact[] = ["needs", "air", "count"];
  const facts = new Set<ReportFact>([
    "problem",
    ...asked.flatMap(({ shows }) => shows.filter((f) => tapped.includes(f))),
  ]);
  return [
    ...[...facts].flatMap((fact) => factField(board, mayday, fact) ?? []),
    ...ownFields(board, mayday, asked),
  ];
}

export function ownFields(
  board: Board,
  mayday: Mayday,
  among = [...board.guideline.report, ...board.guideline.follow_up],
): Field[] {
  const own = new Map(
    among.filter(({ shows }) => shows.length === 0).map((each) => [each.label, each.choices]),
  );
  return [...own].map(([label, choices]) => field(mayday, label, label, choices));
}

export function channelField(board: Board, mayday: Mayday, channels: string[]): Field {
  const { channel = [], alternate_channel = [] } = board.details;
  return field(mayday, "channel", "Heard on", [...new Set([channel, alternate_channel, channels].flat())]);
}

export function callerField(board: Board, mayday: Mayday): Field {
  const crews = mayday.victims.flatMap(({ person }) => board.crew(person?.crew) ?? []);
  const names = [
    ...crews.flatMap(({ people }) => people.map(({ name }) => name)),
    ...board.crews.map(({ name }) => name),
  ];
  return field(mayday, "caller", "Called by", names);
}

export function namedIds(mayday: Mayday): string[] {
  return mayday.victims.flatMap(({ person }) => person?.id ?? []);
}

/** A tap names someone, and a second tap takes the name back. A name that was only guessed is confirmed. */
export function toggleVictim(board: Board, mayday: Mayday, person: Person): Draft[] {
  return mayday.victims.some(({ id, guessed }) => id === person.id && !guessed)
    ? unnameVictim(board, mayday, person.id)
    : nameVictim(mayday, person.id);
}
