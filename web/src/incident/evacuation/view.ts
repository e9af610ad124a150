import type { Board } from "../board";
import { endingOf, type Mayday } from "../mayday/view";
import { rescueOf } from "../rescue/view";
import { mayBeInside, type Person, type Tags } from "../tags/view";
import type { EvacuationState } from "./rules";

export interface Evacuation {
  /** The latest order. A crew that confirmed only an earlier one has to confirm again. */
  id: string;
  orders: string[];
  time_ms: number;
  device: string;
  ordered_by: string | undefined;
  meet_at: string | undefined;
  /** Undefined until command has said; until then rescue teams leave too. */
  rit: "stays" | "leaves" | undefined;
  /** The ids of the crews that have confirmed, and of those whose phones have shown the order. */
  confirmed: Set<string>;
  seenByCrews: Set<string>;
  seenByDevices: Set<string>;
  /** Those who are inside or may be, and have not been told to stay. */
  toLeave: Person[];
  /** Those of them who went in after the order. */
  reentered: Person[];
}

export function viewEvacuation(
  state: EvacuationState,
  tags: Tags,
  maydays: readonly Mayday[],
): Evacuation | undefined {
  const order = [...state.orders.values()].at(-1);
  if (!order) return undefined;
  const evacuation: Evacuation = {
    id: order.id,
    orders: [...state.orders.keys()],
    time_ms: order.time_ms,
    device: order.device,
    ordered_by: order.author,
    meet_at: undefined,
    rit: undefined,
    confirmed: new Set(),
    seenByCrews: new Set(),
    seenByDevices: new Set(),
    toLeave: [],
    reentered: [],
  };
  for (const { type, data, device } of state.news) {
    if ((type === "alarm.seen" ? data.alarm : data.evacuation) !== order.id) continue;
    if (type === "evacuation.confirmed") evacuation.confirmed.add(data.crew);
    else if (type === "evacuation.amended") {
      evacuation.rit = data.rit ?? evacuation.rit;
      evacuation.meet_at = data.meet_at ?? evacuation.meet_at;
    } else {
      evacuation.seenByDevices.add(device);
      if (data.crew) evacuation.seenByCrews.add(data.crew);
    }
  }

  const open = evacuation.rit === "stays" ? maydays.filter((mayday) => mayday.open) : [];
  const staying = new Set(open.flatMap(rescuers));
  const mayStay = ({ id, crew, missing }: Person) => staying.has(id) && !missing && isOnRescue(tags, crew);
  evacuation.toLeave = mayBeInside(tags).filter((person) => !mayStay(person));
  evacuation.reentered = evacuation.toLeave.filter((person) =>
    person.entries.some(({ id }) => state.entries.has(id) && !hadLeave(state, maydays, person, id)),
  );
  return evacuation;
}

/** What the order means for a crew that was sent on a rescue. */
export function ritOrderFor(board: Board, crew: string | undefined): Evacuation["rit"] {
  const rit = board.evacuation?.rit;
  return rit === "stays" && !isOnRescue(board, crew) ? "leaves" : rit;
}

/** The crew's phone asks it to confirm the order. A team on a rescue is asked only once it is told to leave. */
export function owesConfirmation(board: Board, crew: string): boolean {
  const isExcused = rescueOf(board, crew) && ritOrderFor(board, crew) !== "leaves";
  return !!board.evacuation && !board.evacuation.confirmed.has(crew) && !isExcused;
}

/** An evacuation stands, and this rescue team has not been told to stay. */
export function mustLeave(board: Board, crew: string): boolean {
  return !!board.evacuation && ritOrderFor(board, crew) !== "stays";
}

/** Permission to stay in an evacuation is for the rescue only, and ends if they are given other work. */
function isOnRescue(tags: Tags, crew: string | undefined): boolean {
  return tags.crew(crew)?.assignment === "Rescue";
}

function rescuers(mayday: Mayday): string[] {
  return mayday.teams.flatMap((team) => (team.ended_ms === undefined ? team.people : []));
}

/** A team that was told to stay has to come out when its Mayday ends, but has defied no order. */
function hadLeave(
  state: EvacuationState,
  maydays: readonly Mayday[],
  person: Person,
  entry: string,
): boolean {
  const toldToStay = state.news.some(
    ({ type, data }) =>
      type === "evacuation.amended" && data.rit === "stays" && state.orders.has(data.evacuation),
  );
  const entered = state.entries.get(entry) ?? 0;
  return (
    toldToStay &&
    maydays.some(
      (mayday) => entered < (endingOf(mayday)?.clock ?? Infinity) && rescuers(mayday).includes(person.id),
    )
  );
}
