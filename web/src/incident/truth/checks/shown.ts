// All that the checks read of a board, or of the Python record.
import type { Board } from "../../board";
import { locationOf } from "../../mayday/location";
import { sought } from "../../mayday/view";
import { workingTeams } from "../../rescue/view";
import { seatNumber } from "../../tags/identity";

export interface ShownPerson {
  id: string;
  inside: boolean;
  missing: boolean;
  inDoubt: boolean;
  /** Missing as a seat, whose name is a guess. */
  guessed: boolean;
}

export interface ShownVictim {
  /** Undefined while unidentified. */
  person: string | undefined;
  /** The seat that they are shown as, while the name in it is a guess. */
  seat: string | undefined;
  additional: boolean;
  /** What the RIT is given. */
  place: string | undefined;
}

export interface Shown {
  closed: boolean;
  people: ShownPerson[];
  /** The open Maydays, each with its victims who are not out. */
  maydays: { calls: readonly string[]; sought: ShownVictim[]; victims: number }[];
  /** In an evacuation: those whom it waits for, and any rescuers whom command has told to stay. */
  awaited: string[] | undefined;
}

export interface Failure {
  check: string;
  words: string;
}

export function seatIn(namings: readonly { data: object }[]): string | undefined {
  const named = namings.flatMap(({ data }) => ("person" in data ? String(data.person) : []));
  return named.find((id) => seatNumber(id) !== undefined);
}

export function shownOn(board: Board): Shown {
  const { evacuation, openMaydays } = board;
  const staying =
    evacuation?.rit === "stays" ? openMaydays.flatMap(workingTeams).flatMap((team) => team.people) : [];
  return {
    closed: board.closed_ms !== undefined,
    people: board.people.map(({ id, inside, missing, doubt, guessed }) => ({
      id,
      guessed,
      inside: !!inside,
      missing,
      inDoubt: !!doubt,
    })),
    maydays: openMaydays.map((mayday) => ({
      calls: mayday.calls,
      victims: mayday.victims.length,
      sought: sought(mayday).map((victim) => ({
        person: victim.person?.id,
        seat: victim.guessed ? seatIn(victim.namings) : undefined,
        additional: victim.additional,
        place: locationOf(mayday, victim)?.text,
      })),
    })),
    awaited: evacuation && [...evacuation.toLeave.map(({ id }) => id), ...staying],
  };
}
