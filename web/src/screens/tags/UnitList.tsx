import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { dispatchedUnits } from "../../incident/pages/view";
import { type Arrival, arrivalId, type Target } from "../../incident/tags/actions";
import { joined } from "../../incident/words";
import { department, ridersOf, type Unit } from "../../station/department";
import { keptNeighbors, neighborsSeen } from "../../station/neighbors";
import { doubtAboutList } from "../../station/ridingLists";
import { Button } from "../../ui/Button";
import { Section } from "../../ui/Sheet";

const KINDS = ["Engine", "Ladder", "Truck", "Tanker", "Rescue", "Squad", "Medic"];

interface Choosing {
  board: Board;
  /** The crew whose picker is open. */
  target: Target | undefined;
  onUnit: (arrival: Arrival) => void;
}

interface Props extends Choosing {
  /** The kind of unit whose number is being tapped in. */
  kind: string | undefined;
  onKind: (kind?: string) => void;
  onNewCrew: () => void;
  /** Further ways to check in without a unit. */
  children: ComponentChildren;
}

export function UnitList({ kind, onKind, onNewCrew, children, ...choosing }: Props) {
  const { boards, replica } = useSession();
  const { board } = choosing;
  const station = department.value;
  // Read once, so that no button moves while the sheet is open.
  const [dispatched] = useState(() => dispatchedUnits(board));
  const isOther = (unit: Arrival) =>
    !dispatched.some((each) => arrivalId(board, each) === arrivalId(board, unit));
  const [neighbors] = useState(() => neighborsSeen(boards.value, keptNeighbors.value).filter(isOther));
  const ours = station?.units.filter(isOther) ?? [];

  function listOf(unit: Unit | undefined): string | undefined {
    if (!unit) return undefined;
    const names = station ? ridersOf(station, unit).map(({ last_name }) => last_name) : [];
    const calls = { board, boards: boards.value, now_ms: replica.now() };
    return names.length > 0 ? joined([names.join(", "), doubtAboutList(unit, calls)]) : undefined;
  }

  return (
    <div class="stack units">
      {dispatched.length > 0 && (
        <Section title="Dispatched" layout="grid">
          {dispatched.map((unit) => (
            <UnitButton
              key={`${unit.department} ${unit.name}`}
              {...choosing}
              arrival={unit}
              hint={listOf(station?.units.find(({ id }) => id === unit.id))}
            />
          ))}
        </Section>
      )}
      {ours.length > 0 && (
        <Section title="Our units" layout="grid">
          {ours.map((unit) => (
            <UnitButton
              key={unit.id}
              {...choosing}
              arrival={{ id: unit.id, name: unit.name }}
              hint={listOf(unit)}
            />
          ))}
        </Section>
      )}
      {neighbors.length > 0 && (
        <Section title="Neighbors seen before" layout="grid">
          {neighbors.map((each) => (
            <UnitButton key={`${each.department} ${each.name}`} {...choosing} arrival={each} />
          ))}
        </Section>
      )}
      <Section title="With no unit" layout="grid">
        <Button hint="make a crew" onClick={onNewCrew}>
          By car
        </Button>
        {children}
      </Section>
      <Section title="Any other unit" layout="grid kinds">
        {KINDS.map((each) => (
          <Button key={each} chosen={each === kind} onClick={() => onKind(each)}>
            {each}
          </Button>
        ))}
        <Button onClick={() => onKind()}>Other…</Button>
      </Section>
    </div>
  );
}

export function UnitButton({
  board,
  target,
  onUnit,
  arrival,
  hint,
}: Choosing & { arrival: Arrival; hint?: string }) {
  const id = arrivalId(board, arrival);
  const aboard = board.crew(id)?.people.length;
  return (
    <Button
      chosen={id === target?.id}
      hint={joined([arrival.department, aboard ? `${aboard} aboard` : hint])}
      onClick={() => onUnit(arrival)}
    >
      {arrival.name}
    </Button>
  );
}
