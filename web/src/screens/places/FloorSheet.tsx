import { useState } from "preact/hooks";
import { namedFloors, stories, topStory, typedPlaces } from "../../incident/building/choices";
import { floorName, floorsOf, MOST_STORIES } from "../../incident/building/floors";
import { unique } from "../../incident/collections";
import { Button } from "../../ui/Button";
import { TypedEntry } from "../../ui/Field";
import { Section, Sheet } from "../../ui/Sheet";
import { useTypedAnswer } from "../../ui/typedAnswer";
import { withBoard } from "../frame/withBoard";
import { PlaceButtons } from "./PlaceButtons";

const STORIES_AT_ONCE = 30;
/** How many levels are offered below the lowest that is known of. */
const DEEPER = [1, 2];

interface Props {
  onPlace: (place: string) => void;
  /** Further places to offer. */
  also?: readonly string[];
}

/** Every floor that a building may have, with no keyboard, and any other place by typing. */
export const FloorSheet = withBoard<Props>(({ board, onPlace, also = [] }) => {
  const [highest, setHighest] = useState(Math.max(STORIES_AT_ONCE, topStory(board)));
  const { answer, noteTyped } = useTypedAnswer(onPlace);
  const lowest = Math.min(0, floorsOf(board).at(-1)?.level ?? 0);
  const deeper = [0, ...DEEPER].map((down) => floorName(board.guideline, lowest - down));
  return (
    <Sheet title="Which floor?">
      <div class="place-choices">
        <PlaceButtons
          places={unique([...namedFloors(board), ...deeper, ...typedPlaces(board), ...also])}
          onPlace={answer}
        />
      </div>
      <Section title="By number" layout="story-grid">
        <PlaceButtons places={stories(board, 1, highest)} onPlace={answer} />
        {highest < MOST_STORIES && (
          <Button
            class="higher"
            onClick={() => setHighest(Math.min(MOST_STORIES, highest + STORIES_AT_ONCE))}
          >
            Higher
          </Button>
        )}
      </Section>
      <TypedEntry label="In your own words" action="Use" onInput={noteTyped} onEnter={answer} />
    </Sheet>
  );
});
