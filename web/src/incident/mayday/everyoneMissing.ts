import type { Board } from "../board";
import { groupBy } from "../collections";
import { type Crew, callName, type Person } from "../tags/view";
import { rank, type VictimStatus } from "./calls";
import { lastKnownOf, locationOf } from "./location";
import type { Mayday, Victim } from "./view";

/** One line of the list of everyone missing. */
export interface Missing {
  /** The person's id, or an unidentified victim's. */
  id: string;
  name: string;
  person: Person | undefined;
  crew: Crew | undefined;
  place: string | undefined;
  since_ms: number;
  status: VictimStatus;
  /** Undefined for someone who is short in a PAR, and in no Mayday. */
  call: { mayday: Mayday; victim: Victim } | undefined;
}

/** Each person once, however many calls name them, in the order in which they were missed. */
export function everyoneMissing(board: Board): Missing[] {
  const calls = board.openMaydays.flatMap((mayday) => mayday.victims.map((victim) => ({ mayday, victim })));
  const victims = [...groupBy(calls, ({ victim }) => victim.id).values()].flatMap((same): Missing[] => {
    // The worst news stands, and of two calls the one with the newer place.
    const placed_ms = ({ mayday, victim }: (typeof same)[number]) => locationOf(mayday, victim)?.time_ms ?? 0;
    const [call] = same.toSorted(
      (a, b) => rank(a.victim.status) - rank(b.victim.status) || placed_ms(b) - placed_ms(a),
    );
    if (!call) return [];
    const { mayday, victim } = call;
    const { id, name, person, status } = victim;
    // Someone who was rescued, and has been missed again in a PAR since, is listed as that.
    if (status === "out" && person?.missing) return [];
    const crew = board.crew(person?.crew ?? lastKnownOf(mayday, victim)?.crew);
    const since_ms = Math.min(...same.map((each) => each.mayday.time_ms));
    return [{ id, name, person, crew, place: locationOf(mayday, victim)?.text, since_ms, status, call }];
  });
  const short = board.people
    .filter((person) => person.missing && !victims.some(({ id }) => id === person.id))
    .map(
      (person): Missing => ({
        id: person.id,
        name: callName(board, person),
        person,
        crew: board.crew(person.crew),
        place: person.inside ? person.place : person.doubt?.place,
        since_ms:
          person.trail.find(({ id }) => person.shorts.includes(id))?.time_ms ?? board.par?.time_ms ?? 0,
        status: "missing",
        call: undefined,
      }),
    );
  return [...victims, ...short].sort((a, b) => a.since_ms - b.since_ms);
}
