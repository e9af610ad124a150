// The building's floors from the top down, and which door leads to which. They come from the guideline's
// places, from the size-up if there is one, and from every floor that anyone has used.

import type { Board } from "../board";
import type { Draft, EventData, Guideline } from "../events";
import type { Fact } from "../log/fact";
import { locationOf } from "../mayday/location";
import type { Mayday, Victim } from "../mayday/view";

export type SizeUp = EventData["building.sized_up"];

export interface Floor {
  name: string;
  /** 1 is the floor of the front door, and 0 the one below it. */
  level: number;
  /** The sides whose doors open onto it. */
  doors: string[];
}

export const MOST_STORIES = 120;
/** Above any story: the roof and attic. */
const OVERHEAD = 1000;
const NUMBERED = /^(.*\D)(\d{1,3})$/;

export function sizeUp(data: SizeUp): Draft[] {
  return [{ type: "building.sized_up", data }];
}

export function sizeUpOf({ timeline }: Board): SizeUp | undefined {
  const isSizeUp = (fact: Fact): fact is Fact<"building.sized_up"> =>
    fact.type === "building.sized_up" && !fact.undone;
  return timeline.findLast(isSizeUp)?.data;
}

/** The word before a floor's number, such as "Division ". A ship's decks have none. */
export function storyWord({ lists }: Guideline): string | undefined {
  return lists.places.flatMap((place) => NUMBERED.exec(place)?.[1] ?? [])[0];
}

/** The guideline's places that lie above and below its numbered floors. */
function ends({ lists: { places } }: Guideline): { above: string[]; below: string[] } {
  const last = places.findLastIndex((place) => NUMBERED.test(place));
  const named = (list: string[]) => list.filter((place) => !NUMBERED.test(place));
  return { above: named(places.slice(0, last + 1)), below: named(places.slice(last + 1)) };
}

export function floorName(guideline: Guideline, level: number): string {
  if (level > 0) return `${storyWord(guideline) ?? "Floor "}${level}`;
  const { below } = ends(guideline);
  return below[-level] ?? `${below[0] ?? "Basement"}${level < 0 ? ` ${1 - level}` : ""}`;
}

/** Undefined for a place that is no floor, such as a side or an elevator shaft. */
export function levelOf(guideline: Guideline, place: string): number | undefined {
  const { above, below } = ends(guideline);
  if (above.includes(place)) return OVERHEAD - above.indexOf(place);
  if (below.includes(place)) return 0 - below.indexOf(place);
  const number = Number(NUMBERED.exec(place)?.[2] ?? 1);
  return [number, 1 - number].find((level) => level <= MOST_STORIES && floorName(guideline, level) === place);
}

/** Each of the floors in a report such as "Division 2 or Division 3". */
function placesIn(text: string | undefined): string[] {
  return text ? text.split(" or ") : [];
}

/** The floor where a victim is said to be, or each of them if that is in doubt. */
export function placesOf(mayday: Mayday, victim: Victim): string[] {
  const { text = "", place } = locationOf(mayday, victim) ?? {};
  const said = placesIn(text.split(", ")[0]);
  return place !== undefined && said.includes(place) ? said : placesIn(place);
}

const worked = new WeakMap<Board["timeline"], Floor[]>();

export function floorsOf(board: Board): Floor[] {
  if (!worked.has(board.timeline)) worked.set(board.timeline, workOutFloors(board));
  return worked.get(board.timeline) as Floor[];
}

function workOutFloors(board: Board): Floor[] {
  const { guideline } = board;
  const { above } = ends(guideline);
  const size = sizeUpOf(board);
  const doors = size ? doorsOf(size, guideline) : [];
  const given = size
    ? [
        size.stories,
        1,
        size.basement ? 0 : 1,
        ...doors.map(({ level }) => level),
        ...(above.length > 0 ? [OVERHEAD] : []),
      ]
    : guideline.lists.places.flatMap((place) => levelOf(guideline, place) ?? []);
  const levels = [...given, ...[...placesUsed(board)].flatMap((place) => levelOf(guideline, place) ?? [])];
  const stories = levels.filter((level) => level <= MOST_STORIES);
  const [top, bottom] = [Math.max(...stories), Math.min(...stories)];
  return [
    ...above.flatMap((name, at) =>
      levels.includes(OVERHEAD - at) ? { name, level: OVERHEAD - at, doors: [] } : [],
    ),
    ...Array.from({ length: Math.max(0, top - bottom + 1) }, (_, at) => ({
      name: floorName(guideline, top - at),
      level: top - at,
      doors: doors.flatMap(({ side, level }) => (level === top - at ? side : [])),
    })),
  ];
}

/** With more stories behind than in front, the rear door is that many floors lower. */
function doorsOf({ stories, stories_behind = stories }: SizeUp, { lists: { sides } }: Guideline) {
  const [front, , rear] = sides;
  return [
    ...(front ? [{ side: front, level: 1 }] : []),
    ...(rear ? [{ side: rear, level: 1 + stories - stories_behind }] : []),
  ];
}

export function placesUsed({ timeline }: Board): Set<string> {
  const used = new Set<string>();
  for (const { type, data, undone } of timeline) {
    if (undone) continue;
    if (type === "crew.assigned" || type === "victim.moved") used.add(data.place ?? "");
    else if (type === "mayday.reported" && data.field === "place")
      for (const place of data.values) used.add(place);
  }
  return new Set([...used].flatMap(placesIn));
}

export interface Door {
  sides: string[];
  floor: string;
  /** How many floors up from the door the place is. Negative: down. */
  up: number;
}

/** The way in with the fewest stairs to a place. Only a size-up says where the doors are. */
export function nearestDoor(board: Board, place: string | undefined): Door | undefined {
  const floors = floorsOf(board);
  const at = floors.findIndex(({ name }) => name === place);
  const doors = floors.flatMap(({ name, doors }, index) =>
    doors.length > 0 ? { sides: doors, floor: name, up: index - at } : [],
  );
  return at < 0 ? undefined : doors.sort((a, b) => Math.abs(a.up) - Math.abs(b.up))[0];
}

/** The floor that a side's door opens onto, where that is not the front door's. */
export function surprisingDoor(board: Board, side: string | undefined): string | undefined {
  return floorsOf(board).find(({ doors, level }) => level !== 1 && doors.includes(side ?? ""))?.name;
}
