import type { ComponentChildren } from "preact";
import type { Board } from "../../incident/board";
import { type Row, rowsOf } from "../../incident/building/rows";
import { type Extent, nearestDoorText, sketchOf } from "../../incident/building/sketch";
import { everyoneMissing } from "../../incident/mayday/everyoneMissing";
import type { Crew } from "../../incident/tags/view";
import { joined, midSentence } from "../../incident/words";
import { Mark } from "../../ui/Mark";
import "./smallBuilding.css";

interface Props {
  board: Board;
  extent: Extent;
  /** The reader's crew. */
  own?: Crew;
  /** Says which door is nearest to the reader's floor, and to each victim's. */
  withDoors?: boolean;
  drawCrew: (crew: Crew) => ComponentChildren;
}

/** Who is on which floor, for reading. */
export function SmallBuilding({ board, extent, own, withDoors, drawCrew }: Props) {
  const names = new Map(everyoneMissing(board).map(({ id, name }) => [id, name]));
  const isOwn = (row: Row) => row.crews.some(({ id }) => id === own?.id);
  return (
    <ul class="small-building" aria-label="Floors">
      {sketchOf(rowsOf(board), extent, own?.id).map((row) => {
        const { name, zone, doors, crews, victims } = row;
        const door = withDoors && (isOwn(row) || victims.length > 0) && nearestDoorText(board, name);
        return (
          <li
            key={name}
            class={joined([`is-${zone}`, crews.length + victims.length === 0 && "is-empty"], " ")}
          >
            <p class="floor-name">
              <b>{name}</b> {doors.length > 0 && <small>{doors.map(midSentence).join(", ")} door </small>}
            </p>
            <div class="floor-people">
              {victims.map((id) => (
                <strong key={id} class="floor-victim">
                  <Mark kind="bad">{names.get(id)} </Mark>
                </strong>
              ))}
              {crews.map(drawCrew)}
              {door && <small class="floor-door">{door}</small>}
            </div>
          </li>
        );
      })}
    </ul>
  );
}
