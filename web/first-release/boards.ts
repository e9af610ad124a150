// One set of logs, as the first release's own rules read it and as today's do.
import { Boards as ReleasedBoards } from "first-release/incident/boards";
import { mayBeInside } from "first-release/incident/tags/view";
import { Boards } from "../src/incident/boards";
import { ordinaryFire } from "../src/incident/truth/ordinary";
import { play } from "../src/incident/truth/play";

function holding(logs) {
  return { incidents: () => [...logs.keys()], events: (id) => logs.get(id) ?? [] };
}

export const releasedBoard = (logs, incident) => new ReleasedBoards(holding(logs)).of(incident);
export const todaysBoard = (logs, incident) => new Boards(holding(logs)).of(incident);

/** Whether the first release shows this person as inside, missing or sent in. */
export function showsAtRisk(released, { id }) {
  return mayBeInside(released).includes(released.person(id));
}

/** The server's logs after each delivery at a simulated fire. `isMixed`: an updated device has written in them. */
function deliveriesAt({ fire }) {
  const all = [...fire.server.logs].flatMap(([incident, log]) => log.map((event) => ({ incident, event })));
  const arrivals = Map.groupBy(all, ({ event }) => event.received_at);
  const updated = [...fire.server.taps].flatMap(({ released, events }) => (released ? [] : events));
  const logs = new Map();
  return [...arrivals.keys()].sort().flatMap((time) => {
    const arrived = arrivals.get(time);
    for (const { incident, event } of arrived) logs.set(incident, [...(logs.get(incident) ?? []), event]);
    const { incident } = fire.command;
    const isMixed = logs.get(incident)?.some(({ id }) => updated.includes(id));
    return logs.has(incident) ? [{ incident, logs: new Map(logs), isMixed }] : [];
  });
}

const seeds = (count) => Array.from({ length: count }, (_, at) => at + 1);

export const hardFires = (count) => seeds(count).map((seed) => deliveriesAt(play(seed)));
export const ordinaryFires = (count) => seeds(count).map((seed) => deliveriesAt(ordinaryFire(seed).run));

/** What must not differ between two devices, in the fields that both releases have. */
export function dangersOn({ incomplete, closed_ms, counts, people, openMaydays, evacuation, alerts }) {
  return {
    incomplete,
    closed_ms,
    counts: [counts.inside, counts.outside, counts.missing],
    people: people
      .map(({ name, inside, missing, place }) => [name, inside?.time_ms, inside && place, missing])
      .sort(),
    maydays: openMaydays.map(({ time_ms, acknowledged, victims, reports }) => ({
      time_ms,
      acknowledged: !!acknowledged,
      victims: victims.map(({ person, status, moves }) => [person?.name, status, moves.at(-1)?.data.place]),
      reports: [...reports].map(([field, { values }]) => [field, values]),
    })),
    awaited: evacuation?.toLeave.map(({ name }) => name),
    alerts: alerts.map(({ id, open, text }) => [id, open, text]),
  };
}
