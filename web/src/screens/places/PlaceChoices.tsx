import type { Board } from "../../incident/board";
import { namedFloors, storiesNear, typedPlaces } from "../../incident/building/choices";
import { unique } from "../../incident/collections";
import { Button } from "../../ui/Button";
import { openSheet } from "../../ui/sheets";
import { FloorSheet } from "./FloorSheet";
import { PlaceButtons } from "./PlaceButtons";

interface Props {
  board: Board;
  chosen: readonly string[];
  /** The numbered floors on offer are those around this place. */
  near?: string;
  onPlace: (place: string) => void;
}

/** The likeliest places in the building, with every other one behind "More…". */
export function PlaceChoices({ board, chosen, near, onPlace }: Props) {
  const stories = storiesNear(board, near);
  const named = namedFloors(board);
  const offered = [...named, ...stories.map(({ name }) => name)];
  // These come and go, so they stand last, where they move no other button.
  const others = unique([...typedPlaces(board), ...chosen]).filter((place) => !offered.includes(place));
  return (
    <div class="place-choices">
      <PlaceButtons places={[...named, ...stories]} chosen={chosen} onPlace={onPlace} />
      <Button onClick={() => openSheet(<FloorSheet onPlace={onPlace} />)}>More…</Button>
      <PlaceButtons places={others} chosen={chosen} onPlace={onPlace} />
    </div>
  );
}
