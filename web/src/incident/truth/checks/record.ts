// The same checks, on the Python reading from which records are made.
import type { LoggedEvent } from "../../events";
import { type Failure, type Shown, seatIn } from "./shown";

/** The logs at one moment, and what the record of them is held to. */
export interface Examination {
  incident: string;
  logs: Record<string, LoggedEvent[]>;
  check(shown: Shown): Failure | undefined;
}

/** What is read of tests/records/state.py's answer. */
interface Reading {
  closed_ms: number | null;
  people: { id: string; inside: object | null; missing: boolean; guessed: boolean; doubt: object | null }[];
  maydays: {
    open: boolean;
    calls: string[];
    victims: {
      person: string | null;
      status: string;
      additional: boolean;
      guessed: boolean;
      namings: string[];
    }[];
    teams: { people: string[]; ended_ms: number | null }[];
  }[];
  sightings: { text: string }[][][];
  evacuation: { to_leave: string[]; rit: string | null } | null;
}

const PARTS: (keyof Reading)[] = ["closed_ms", "people", "maydays", "sightings", "evacuation"];

/** Runs the project's Python with these arguments and this input, and gives its output. */
export type Python = (args: string[], input: string) => string;

export function examine(python: Python, examinations: readonly Examination[]): (Failure | undefined)[] {
  const input = examinations.map(({ incident, logs }) => `${JSON.stringify({ incident, logs })}\n`).join("");
  const lines = python(["-m", "tests.records.state", ...PARTS], input).split("\n");
  return examinations.map(({ check, logs }, at) =>
    check(shownIn(JSON.parse(lines[at] ?? ""), Object.values(logs).flat())),
  );
}

function shownIn(
  { closed_ms, people, maydays, sightings, evacuation }: Reading,
  events: LoggedEvent[],
): Shown {
  const teams = maydays.flatMap(({ open, teams }) => (open && evacuation?.rit === "stays" ? teams : []));
  const staying = teams.flatMap(({ people, ended_ms }) => (ended_ms === null ? people : []));
  return {
    closed: closed_ms !== null,
    people: people.map(({ id, inside, missing, doubt, guessed }) => ({
      id,
      guessed,
      inside: !!inside,
      missing,
      inDoubt: !!doubt,
    })),
    maydays: maydays.flatMap(({ open, calls, victims }, at) => {
      const sought = victims.flatMap(({ person, status, additional, guessed, namings }, each) =>
        status === "out"
          ? []
          : {
              person: person ?? undefined,
              seat: guessed ? seatIn(events.filter(({ id }) => namings.includes(id))) : undefined,
              additional,
              place: sightings[at]?.[each]?.at(-1)?.text,
            },
      );
      return open ? { calls, sought, victims: victims.length } : [];
    }),
    awaited: evacuation ? [...evacuation.to_leave, ...staying] : undefined,
  };
}
