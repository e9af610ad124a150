// Which places to offer, so that one in a tall building is a tap or two away and none must be typed twice.

import type { Board } from "../board";
import { unique } from "../collections";
import { floorName, floorsOf, levelOf, MOST_STORIES, placesUsed, sizeUpOf, storyWord } from "./floors";
import { OUTSIDE } from "./rows";

const NEARBY = 8;

export interface Story {
  name: string;
  level: number;
}

export function isStory(level: number | undefined): level is number {
  return level !== undefined && level >= 1 && level <= MOST_STORIES;
}

/** The floors that have a name and no number, from the top down. */
export function namedFloors(board: Board): string[] {
  const { guideline } = board;
  const level = (place: string) => levelOf(guideline, place);
  return unique([...guideline.lists.places, ...floorsOf(board).map(({ name }) => name)])
    .filter((place) => !isStory(level(place)))
    .sort((a, b) => (level(b) ?? 0) - (level(a) ?? 0));
}

/** What has been given as a place at this incident that is no floor, side or area, such as "Stairwell B". */
export function typedPlaces(board: Board): string[] {
  const { guideline } = board;
  const listed = [...guideline.lists.places, ...guideline.lists.sides, ...Object.values(OUTSIDE)];
  return [...placesUsed(board)].filter(
    (place) => levelOf(guideline, place) === undefined && !listed.includes(place),
  );
}

/** The highest numbered floor that is known of, or 0. */
export function topStory(board: Board): number {
  return floorsOf(board).find(({ level }) => isStory(level))?.level ?? 0;
}

export function stories({ guideline }: Board, from: number, to: number): Story[] {
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, at) => ({
    name: floorName(guideline, from + at),
    level: from + at,
  }));
}

/** Eight numbered floors around a place, lowest first. Until a size-up says how tall it is, it may be taller. */
export function storiesNear(board: Board, place: string | undefined): Story[] {
  const mayBeTaller = storyWord(board.guideline) !== undefined && !sizeUpOf(board);
  const top = mayBeTaller ? MOST_STORIES : topStory(board);
  const level = levelOf(board.guideline, place ?? "");
  const last = Math.min(top, Math.max(NEARBY, isStory(level) ? level + NEARBY / 2 - 1 : 0));
  return stories(board, Math.max(1, last - NEARBY + 1), last);
}
