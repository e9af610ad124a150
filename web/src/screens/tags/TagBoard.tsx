import type { Board } from "../../incident/board";
import { groupBy } from "../../incident/collections";
import { type Crew, isAtRisk } from "../../incident/tags/view";
import { areaOf, CrewCard } from "./CrewCard";

/** Rows of cards that a tablet shows without scrolling, counting a row inside as two. */
const ROOM = 8;
const NO_PLACE = "No place given";

/** Every crew, under where it is: the hazard zone from the top of the building down, then outside. */
export function TagBoard({ board }: { board: Board }) {
  const { places, sides } = board.guideline.lists;
  const atRisk = (crew: Crew) => crew.people.some(isAtRisk);
  const inside = grouped(board.crews.filter(atRisk), (crew) => hazardPlace(crew) ?? NO_PLACE, places);
  const outside = grouped(
    board.crews.filter((crew) => !atRisk(crew)),
    (crew) => areaOf(board, crew),
    [...sides, "On scene", "Rehab", "Staging"],
  );
  const rows = (groups: Groups, across: number) =>
    groups.reduce((sum, [, crews]) => sum + Math.ceil(crews.length / across), 0);
  const crowded = 2 * rows(inside, 2) + rows(outside, 3) > ROOM;
  return (
    <div class={`stack tag-board ${crowded ? "crowded" : ""}`}>
      <Zone
        board={board}
        title="Hazard zone"
        groups={inside}
        crowded={crowded}
        empty="Nobody is marked inside."
      />
      <Zone
        board={board}
        title="Outside"
        groups={outside}
        crowded={crowded}
        empty="Nobody is checked in outside."
      />
    </div>
  );
}

/** A crew that may be inside stays where it was sent, whatever it has been told since. */
function hazardPlace(crew: Crew): string | undefined {
  return (!crew.entry && crew.inDoubt[0]?.doubt?.place) || crew.place;
}

type Groups = [string, Crew[]][];

function grouped(crews: Crew[], placeOf: (crew: Crew) => string, order: readonly string[]): Groups {
  const rank = (place: string) => (order.includes(place) ? order.indexOf(place) : order.length);
  return [...groupBy(crews, placeOf)].sort(([a], [b]) => rank(a) - rank(b));
}

function Zone(props: { board: Board; title: string; groups: Groups; crowded: boolean; empty: string }) {
  const { board, title, groups, crowded } = props;
  const trouble = (crew: Crew) => Number(crew.people.some((person) => person.missing));
  const troubledFirst = groups.flatMap(([, crews]) => crews).sort((a, b) => trouble(b) - trouble(a));
  return (
    <section class={title === "Outside" ? "zone outside" : "zone"} aria-label={title}>
      <h2 class="label">{title}</h2>
      {groups.length === 0 && <p class="muted">{props.empty}</p>}
      {crowded ? (
        <Cards board={board} crews={troubledFirst} withPlace />
      ) : (
        groups.map(([place, crews]) => (
          <div key={place} class="place">
            <h3>{place}</h3>
            <Cards board={board} crews={crews} />
          </div>
        ))
      )}
    </section>
  );
}

export function Cards({
  board,
  crews,
  withPlace,
}: {
  board: Board;
  crews: readonly Crew[];
  withPlace?: boolean;
}) {
  return (
    <div class="grid wide">
      {crews.map((crew) => (
        <CrewCard key={crew.id} board={board} crew={crew} withPlace={withPlace} />
      ))}
    </div>
  );
}
