import { ids } from "../collections";
import type { Fact } from "../log/fact";
import { openCalls } from "../mayday/calls";
import type { State } from "../state";
import type { Entry, PersonState } from "../tags/roll";

/**
 * A closed incident raises no alarms, so a closing holds only while it has named all the bad news that there
 * is. Once overtaken it is void for good: the board must not close itself when the last crew steps out.
 */
export function reviewClosing(state: State, fact: Fact): void {
  const { lifecycle } = state;
  if (lifecycle.closed && !holds(state, lifecycle.closed, fact)) lifecycle.closed = undefined;
}

function holds(state: State, closing: Fact<"incident.closed">, latest: Fact): boolean {
  const { doubts } = closing.data;
  const closings = [...state.lifecycle.closings.values()];
  const seen = new Set(closings.flatMap(({ data }) => [...data.clears, ...(data.doubts ?? [])]));
  // The first release names only what it counts as inside. It is taken to have seen the rest, up to then.
  const counted = (person: PersonState, { named, bySeat }: Entry) =>
    !named && (!bySeat || bySeat.seats.some((seat) => state.tags.identities.of(seat) === person.id));
  const entriesOf = (person: PersonState) =>
    ids([...person.entries.values()].filter((entry) => doubts || counted(person, entry)));
  const signsOf = (person: PersonState) => [
    ...entriesOf(person),
    ...[...person.doubts.keys()].filter((id) => doubts || id === latest.id),
    ...person.shorts,
  ];
  const people = [...state.tags.people.values()];
  const signs = people.flatMap(signsOf);
  const { orders } = state.evacuation;

  // An entry that is not in `clears` was known only as one that had ended, by an exit that no longer counts.
  const seenInside = new Set(closings.flatMap(({ data }) => data.clears));
  if (!people.flatMap(entriesOf).every((id) => seenInside.has(id))) return false;
  if (orders.size > 0 && signs.length > 0) return false;
  // On the first release, command could close the incident and then end its Mayday.
  if (openCalls(state).length > 0 && (doubts || closing.role !== "command")) return false;
  return [
    ...signs,
    ...(doubts ? people.flatMap(({ lastEntry }) => lastEntry ?? []) : []),
    ...[...state.calls.values()].flatMap((call) => [...call.calls]),
    ...orders.keys(),
    ...ids([...state.alerts.values()].filter((alert) => alert.open)),
  ].every((id) => seen.has(id));
}
