// Other towns' units that this device has seen at a call, so that next time each takes one tap.

import { computed, effect, type ReadonlySignal } from "@preact/signals";
import { stored } from "../device/stored";
import type { Board } from "../incident/board";
import { targetOf } from "../incident/tags/actions";
import { properUnitName, typedUnitId } from "../incident/tags/units";

export interface Neighbor {
  name: string;
  department: string;
}

/** Enough for a county's usual mutual aid, and few enough to look through. */
const MOST_KEPT = 24;

/** The last seen first. They outlast the incidents, which a device drops after a month. */
export const keptNeighbors = stored<Neighbor[]>("neighbors", [], (value) => {
  const isNeighbor = (each: Partial<Neighbor> | null) =>
    typeof each?.name === "string" && typeof each.department === "string";
  return Array.isArray(value) && value.every(isNeighbor);
});

/** Call once. It looks again whenever an incident comes or goes, and not at each tap. */
export function rememberNeighbors(boards: ReadonlySignal<readonly Board[]>): void {
  const held = computed(() => boards.value.length);
  effect(() => {
    if (held.value === 0) return;
    const seen = neighborsSeen(boards.peek(), keptNeighbors.peek());
    if (JSON.stringify(seen) !== JSON.stringify(keptNeighbors.peek())) keptNeighbors.value = seen;
  });
}

/** Those at real incidents, the newest first, and then those that were kept. */
export function neighborsSeen(boards: readonly Board[], kept: readonly Neighbor[]): Neighbor[] {
  const seen = boards
    .filter(({ drill }) => !drill)
    .toSorted((a, b) => (b.opened_ms ?? 0) - (a.opened_ms ?? 0))
    .flatMap(visitorsOf);
  const byId = new Map([...seen, ...kept].map((each) => [typedUnitId(each.name, each.department), each]));
  return [...byId.values()].slice(0, MOST_KEPT);
}

const visitors = new WeakMap<Board, Neighbor[]>();

function visitorsOf(board: Board): Neighbor[] {
  if (!visitors.has(board)) visitors.set(board, findVisitors(board));
  return visitors.get(board) ?? [];
}

function findVisitors(board: Board): Neighbor[] {
  return board.timeline.flatMap((fact) => {
    // A crew that was split off or made up on the spot is no unit.
    const isUnit = fact.type === "crew.checked_in" && !fact.undone && !fact.data.crew.startsWith("crew:");
    const crew = isUnit ? board.crew(fact.data.crew) : undefined;
    return crew?.department
      ? [{ name: properUnitName(targetOf(crew).name), department: crew.department }]
      : [];
  });
}
