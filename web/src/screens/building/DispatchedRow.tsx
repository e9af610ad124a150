import type { DispatchedUnit } from "../../incident/pages/view";
import { joined } from "../../incident/words";
import { Group } from "../../ui/Group";

interface Props {
  /** Undefined is the gap that a unit has left. */
  units: readonly (DispatchedUnit | undefined)[];
  columns: number;
  onUnit: (unit: DispatchedUnit) => void;
}

/** The units that were paged and are not here yet. They are in no count. */
export function DispatchedRow({ units, columns, onUnit }: Props) {
  return (
    <Group class="story" aria-label="Dispatched" style={{ "--lines": Math.ceil(units.length / columns) }}>
      <p class="story-name muted">
        <strong>Dispatched</strong>
      </p>
      <div class="story-crews" style={{ "--columns": columns }}>
        {units.map((unit, at) =>
          unit ? (
            <button key={at} type="button" class="expected" onClick={() => onUnit(unit)}>
              <strong>{unit.name} </strong>
              <small class="muted">{joined([unit.department, "Tap when it arrives"])}</small>
            </button>
          ) : (
            <div key={at} />
          ),
        )}
      </div>
    </Group>
  );
}
