/** Victims with no name yet: whose crew they leave short, and how they count beside those short in a PAR. */
import type { Board } from "../board";
import { groupBy } from "../collections";
import type { Person, Tags } from "../tags/view";
import { type Mayday, unidentified, type Victim } from "./view";

export interface Unnamed {
  mayday: Mayday;
  victim: Victim;
  /** The crew that is one short for them, if the call came from one or gave a unit. */
  crew: string | undefined;
}

export function viewUnnamed(tags: Tags, openMaydays: readonly Mayday[]): Unnamed[] {
  return openMaydays.flatMap((mayday) => {
    const crew = tags.person(mayday.suspects[0] ?? "")?.crew ?? mayday.origin?.crew;
    return unidentified(mayday).map((victim) => ({ mayday, victim, crew }));
  });
}

/** The unnamed may be the very people whom a PAR has found short or of whom another call tells, or may be others. */
export function countMissing(
  people: readonly Person[],
  unnamed: number,
  twice: number,
): { fewest: number; most: number } {
  const named = people.filter((person) => person.missing).length;
  const short = people.filter(isShort).length;
  return { fewest: named + Math.max(0, unnamed - short - twice), most: named + unnamed };
}

/** "3", or "2 to 4". */
export function missingFigure({ counts: { missing }, fewestMissing }: Board): string {
  return fewestMissing < missing ? `${fewestMissing} to ${missing}` : String(missing);
}

export function missingText(board: Board): string {
  return `${missingFigure(board)} missing`;
}

/** Whom an evacuation waits for: those on the board, and any unnamed victim who is not among them. */
export function stillToComeOut({ evacuation, unnamed }: Board): number {
  const toLeave = evacuation?.toLeave ?? [];
  const byCrew = [...groupBy(unnamed, ({ crew }) => crew ?? "")];
  const couldBe = (crew: string) =>
    toLeave.filter((person) => !person.victim && (!crew || person.crew === crew)).length;
  return byCrew.reduce(
    (sum, [crew, victims]) => sum + Math.max(0, victims.length - couldBe(crew)),
    toLeave.length,
  );
}

/** How many a crew is short by, beyond those of its people who are reported short by name. */
export function unnamedIn(board: Pick<Board, "unnamed" | "crew">, crew: string): number {
  const calls = board.unnamed.filter((each) => each.crew === crew).length;
  return calls && Math.max(0, calls - (board.crew(crew)?.people.filter(isShort).length ?? 0));
}

function isShort({ missing, victim }: Person): boolean {
  return missing && !victim;
}
