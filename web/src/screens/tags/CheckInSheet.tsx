import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import {
  type Arrival,
  arrivalId,
  checkInCrew,
  checkInPerson,
  type Target,
  targetFor,
  typedArrival,
} from "../../incident/tags/actions";
import type { Tag } from "../../incident/tags/identity";
import { department, ridersOf, tagOf } from "../../station/department";
import { doubtAboutList } from "../../station/ridingLists";
import { newId } from "../../sync/ids";
import { Button } from "../../ui/Button";
import { Sheet } from "../../ui/Sheet";
import { closeSheet, openSheet, replaceSheet } from "../../ui/sheets";
import { isOffered, openPage } from "../frame/PageButtons";
import { withBoard } from "../frame/withBoard";
import { UndoButton } from "../timeline/UndoButton";
import { AddPersonSheet } from "./AddPersonSheet";
import { CrewSheet } from "./CrewSheet";
import { OtherUnit, type Typed, usualTown } from "./OtherUnit";
import { SCAN_TAGS } from "./pages";
import { RosterPicker } from "./RosterPicker";
import { SameUnitSheet } from "./SameUnitSheet";
import { UnitList } from "./UnitList";
import "./checkIn.css";

interface Props {
  /** Opens on this unit's picker. Without an id, the name may be any spelling of one of our own. */
  unit?: Pick<Arrival, "id" | "name" | "department">;
  /** Takes the crew once it is checked in. Without it, the crew's own sheet follows. */
  onCheckedIn?: (crew: string) => void;
  /** The same, where only one crew will do: not several, and not one person. */
  onCrew?: (crew: string) => void;
  /** Is told at each tap that adds to a crew, since its user may pocket the phone without tapping Done. */
  onPicked?: (crew: string) => void;
}

export const CheckInSheet = withBoard<Props>(({ board, unit, onCrew, onCheckedIn = onCrew, onPicked }) => {
  const session = useSession();
  const { record, boards, replica } = session;
  const station = department.value;
  const home = usualTown();
  const arrivalOf = (name: string, from = "") =>
    typedArrival(board, { name, department: from }, station ?? { units: [] }, newId());
  const [typed, setTyped] = useState<Typed>({ name: "", names: "", department: home });
  const [target, setTarget] = useState<Target | undefined>(
    () => unit && targetFor(board, unit.id ? unit : arrivalOf(unit.name, unit.department)),
  );

  const top = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    top.current?.parentElement?.scrollTo(0, 0);
  }, [target?.id, typed.kind]);

  function finish(crew: string) {
    if (!onCheckedIn) return replaceSheet(<CrewSheet crew={crew} />);
    closeSheet();
    onCheckedIn(crew);
  }

  function checkIn(arrival: Arrival, latest: Board) {
    record(checkInCrew(latest, arrival));
    finish(arrivalId(latest, arrival));
  }

  /** A rider who is on the board or the roster shows that it is no stranger's unit. */
  function checkInOrAsk(arrival: Arrival) {
    const twin = board.crew(arrivalId(board, arrival));
    const isKnown = ({ id }: Tag) => board.person(id) || station?.people.some((each) => each.id === id);
    if (!twin || arrival.people?.some(isKnown)) checkIn(arrival, board);
    else replaceSheet(<SameUnitSheet crew={twin} arrival={arrival} onCheckIn={checkIn} />);
  }

  /** A riding list that is in no doubt comes with the tap on its unit. */
  function open(arrival: Arrival) {
    const next = targetFor(board, arrival);
    const own = station?.units.find(({ id }) => id === arrival.id);
    const calls = { board, boards: boards.value, now_ms: replica.now() };
    const isTrusted = station && own && !board.crew(next.id) && !doubtAboutList(own, calls);
    const people = isTrusted ? ridersOf(station, own).map(tagOf) : [];
    if (people.length > 0) record(checkInCrew(board, { ...arrival, people }));
    if (people.length > 0 && onCrew) finish(next.id);
    else setTarget(next);
  }

  function startOtherUnit(kind?: string) {
    setTyped({ ...typed, name: kind ? `${kind} ` : "", kind });
    setTarget(undefined);
  }

  const hasPeople = !!board.crew(target?.id)?.people.length;
  const onePerson = (
    <AddPersonSheet title="Check in one person" onTag={(tag) => record(checkInPerson(tag))} />
  );
  const footer = (
    <>
      <UndoButton />
      {target && !onCrew && (
        <Button class="to-units" onClick={() => startOtherUnit()}>
          Next unit
        </Button>
      )}
      {target && (
        <Button
          tone="main"
          disabled={!hasPeople}
          onClick={() => (unit && !onCheckedIn ? closeSheet() : finish(target.id))}
        >
          Done
        </Button>
      )}
    </>
  );
  return (
    <Sheet wide title="Check in" footer={footer}>
      <div ref={top} class={target || typed.kind ? "check-in busy" : "check-in"}>
        <UnitList
          board={board}
          target={target}
          kind={target ? undefined : typed.kind}
          onUnit={open}
          onNewCrew={() => setTarget(targetFor(board, arrivalOf("", home)))}
          onKind={startOtherUnit}
        >
          {!onCrew && <Button onClick={() => openSheet(onePerson)}>One person</Button>}
          {!onCrew && !!station?.units.length && isOffered(SCAN_TAGS, session) && (
            <Button onClick={() => openPage(SCAN_TAGS)}>Scan tags</Button>
          )}
        </UnitList>
        {target ? (
          <RosterPicker key={target.id} board={board} target={target} onPicked={onPicked} />
        ) : (
          <OtherUnit
            board={board}
            typed={typed}
            arrival={arrivalOf(typed.name, typed.department)}
            onTyped={setTyped}
            onCheckIn={checkInOrAsk}
            onPick={open}
          />
        )}
      </div>
    </Sheet>
  );
});
