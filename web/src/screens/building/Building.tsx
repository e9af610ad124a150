import { useComputed } from "@preact/signals";
import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { type Row, rowsOf } from "../../incident/building/rows";
import { type DispatchedUnit, waitingUnits } from "../../incident/pages/view";
import { silentCrews } from "../../incident/par/silent";
import { nearestCrews } from "../../incident/rescue/view";
import { arrivalId } from "../../incident/tags/actions";
import type { Crew } from "../../incident/tags/view";
import { joined, midSentence } from "../../incident/words";
import { Group } from "../../ui/Group";
import { Mark } from "../../ui/Mark";
import { useRoom } from "../../ui/measure";
import { useSlots } from "../../ui/slots";
import { useTapGuard } from "../../ui/tapGuard";
import { CrewTile } from "./CrewTile";
import { DispatchedRow } from "./DispatchedRow";
import { besideDispatched, columnsIn, type Line, layOut, withoutEmptyLines } from "./layout";
import "./building.css";

interface Props {
  board: Board;
  /** It has a height of its own to fill. Otherwise it is as short as it can be. */
  fills: boolean;
  selected: string | undefined;
  onCrew: (crew: Crew) => void;
  onDispatched: (unit: DispatchedUnit) => void;
  /** What a tap on a row's name does, if that row is a target now. */
  onPlace: (row: Row) => (() => void) | undefined;
}

/** The floors as they stand, with outside, staging and rehab below. Each crew keeps its place in its row. */
export function Building({ board, fills, selected, onCrew, onDispatched, onPlace }: Props) {
  const { now, ownBoard } = useSession();
  const { ref, width_rem, height_rem } = useRoom<HTMLElement>();
  const room = { width_rem, height_rem: fills ? height_rem : 0 };
  const { slotsOf, closings } = useSlots();
  const columns = columnsIn(room);
  const waiting = new Map(waitingUnits(board).map((unit) => [arrivalId(board, unit), unit]));
  const dispatched = withoutEmptyLines(slotsOf("dispatched units", [...waiting.keys()]), columns).map((id) =>
    waiting.get(id ?? ""),
  );
  const lines = layOut(rowsOf(board), besideDispatched(room, dispatched.length), ({ name, crews }) =>
    slotsOf(
      name,
      crews.map(({ id }) => id),
    ),
  );
  const isWide = ({ slots }: Line) => columns > 1 && slots.length < columns;
  const guard = useTapGuard(
    lines.map((line) => shapeOf(line, columns, isWide(line))).join() + closings + dispatched.length,
  );

  // Only a silent crew's count runs, so the building is not drawn anew each second.
  const hasSilent = useComputed(
    () => !!ownBoard.value && silentCrews(ownBoard.value, now()).length > 0,
  ).value;
  const silent = hasSilent ? silentCrews(board, now()) : [];
  const nearest = board.openMaydays.map((mayday) => nearestCrews(board, mayday)[0]);

  function tile(id: string | undefined, at: number, line: Line) {
    const crew = board.crew(id);
    if (!crew) return <div key={at} />;
    const asked_ms = silent.find((each) => each.crew.id === id)?.asked_ms;
    return (
      <CrewTile
        key={crew.id}
        board={board}
        crew={crew}
        wide={isWide(line)}
        selected={crew.id === selected}
        silent_ms={asked_ms === undefined ? undefined : now() - asked_ms}
        isNearest={nearest.includes(crew)}
        onTap={() => onCrew(crew)}
      />
    );
  }
  return (
    <section ref={ref} class={`building ${fills ? "fills" : ""} ${guard}`} aria-label="Building">
      {lines.map((line) => {
        const row = line.rows[0] as Row;
        if (line.folded) return <Folded key={row.name} rows={line.rows} />;
        return (
          <Group
            key={row.name}
            class={`story ${lookOf(row)}`}
            aria-label={row.name}
            style={{ "--lines": Math.max(1, Math.ceil(line.slots.length / columns)) }}
          >
            <Place board={board} row={row} onTap={onPlace(row)} />
            <div class="story-crews" style={{ "--columns": isWide(line) ? columns - 1 : columns }}>
              {line.slots.map((id, at) => tile(id, at, line))}
            </div>
          </Group>
        );
      })}
      {dispatched.length > 0 && <DispatchedRow units={dispatched} columns={columns} onUnit={onDispatched} />}
    </section>
  );
}

/** It changes whenever a tile or a place moves on the screen. */
function shapeOf({ rows, slots }: Line, columns: number, isWide: boolean): string {
  return `${rows.map(({ name }) => name)} ${Math.max(1, Math.ceil(slots.length / columns))} ${isWide}`;
}

function lookOf({ zone, level = 0 }: Row): string {
  if (zone !== "floor") return zone;
  return level < 1 ? "floor below-grade" : "floor";
}

function Place({ board, row, onTap }: { board: Board; row: Row; onTap: (() => void) | undefined }) {
  const { name, doors, victims } = row;
  const person = victims.length === 1 ? board.person(victims[0] ?? "") : undefined;
  const only = person?.nameless ? undefined : person?.tag;
  const words = (
    <>
      <strong>{name} </strong>
      {doors.length > 0 && (
        <small>{joined(doors.map(midSentence), ", ").replace(/, side /g, ", ")} door </small>
      )}
      {victims.length > 0 && (
        <small>
          <Mark kind="bad">{only ?? `${victims.length} here`}</Mark>
        </small>
      )}
    </>
  );
  if (!onTap) return <p class="story-name">{words}</p>;
  return (
    <button type="button" class="story-name target" onClick={onTap}>
      {words}
    </button>
  );
}

function Folded({ rows }: { rows: readonly Row[] }) {
  const names = rows.map(({ name }) => name);
  const text = names.length > 3 ? `${names[0]} to ${names.at(-1)}` : names.join(", ");
  return <p class={`folded ${lookOf(rows[0] as Row)}`}>{text}: nobody</p>;
}
