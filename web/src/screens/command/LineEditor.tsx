import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import { placeVictim, sharesPlace } from "../../incident/building/actions";
import { placesOf } from "../../incident/building/floors";
import type { Draft } from "../../incident/events";
import { tapName } from "../../incident/mayday/actions";
import { SEVERAL } from "../../incident/mayday/replacing";
import type { ReportField } from "../../incident/mayday/report";
import { likelyCallers } from "../../incident/mayday/suspects";
import { sought } from "../../incident/mayday/view";
import { callName } from "../../incident/tags/view";
import { Button } from "../../ui/Button";
import { Choices } from "../../ui/Choices";
import { Section, Sheet } from "../../ui/Sheet";
import { closeSheet, openSheet } from "../../ui/sheets";
import { withMayday } from "../frame/withBoard";
import { type Field, factField, ownFields, placeFields } from "../mayday/fields";
import { TakeBackSheet } from "../mayday/TakeBackSheet";
import { WhoSheet } from "../mayday/WhoSheet";
import type { AboutVictim } from "../missing/Report";
import { PlaceChoices } from "../places/PlaceChoices";
import { FIND, FindSheet } from "../radios/FindSheet";
import type { Select, VictimSelection } from "./selection";

const MOST_SUSPECTS = 9;

export interface VictimProps extends AboutVictim {
  selection: VictimSelection;
  select: Select;
}

/** What a tap on a floor records for the selected victim. */
export function placeDrafts(
  { mayday, victim, selection }: Omit<VictimProps, "select" | "board">,
  place: string,
): Draft[] {
  const others = selection.either ? placesOf(mayday, victim).filter((each) => each !== place) : [];
  return placeVictim(mayday, victim, [...others, place], selection.wholeCall ?? sharesPlace(mayday, victim));
}

/** The choices for one line of the report. */
export function LineEditor({
  field,
  onDone,
  ...props
}: VictimProps & { field: ReportField; onDone: () => void }) {
  const { board, mayday } = props;
  if (field.shows.length === 0)
    return ownFields(board, mayday, [field]).map((each) => (
      <FieldChoices key={each.title} field={each} onDone={onDone} />
    ));
  const done = field.shows.length === 1 ? onDone : undefined;
  return field.shows.map((fact) => {
    if (fact === "location") return <PlaceEditor key={fact} {...props} onDone={done} />;
    if (fact === "name") return <NameEditor key={fact} {...props} />;
    const choices = factField(board, mayday, fact);
    return (
      choices && (
        <FieldChoices key={fact} field={choices} onDone={SEVERAL.includes(fact) ? undefined : done} />
      )
    );
  });
}

function FieldChoices({ field, onDone }: { field: Field; onDone?: () => void }) {
  const { record, replica } = useSession();
  function choose(option: string) {
    record(field.choose(option, replica.device));
    onDone?.();
  }
  return <Choices other {...field} onChoose={choose} />;
}

function PlaceEditor({ onDone, ...props }: VictimProps & { onDone?: () => void }) {
  const { record, replica } = useSession();
  const { board, mayday, victim, selection, select } = props;
  const places = placesOf(mayday, victim);
  const wholeCall = selection.wholeCall ?? sharesPlace(mayday, victim);
  const [near] = useState(places[0]);
  const [, side] = placeFields(board, mayday);
  const { length } = sought(mayday);
  function place(name: string) {
    record(placeDrafts(props, name));
    onDone?.();
  }
  return (
    <>
      <Section title="Where">
        <PlaceChoices board={board} chosen={places} near={near} onPlace={place} />
      </Section>
      <div class="row">
        <Button
          chosen={!!selection.either}
          disabled={places.length === 0}
          hint="then tap it"
          onClick={() => select({ ...selection, either: !selection.either })}
        >
          Or another floor
        </Button>
        {length > 1 && (
          <Button chosen={wholeCall} onClick={() => select({ ...selection, wholeCall: !wholeCall })}>
            For all {length} of this call
          </Button>
        )}
      </div>
      {wholeCall && (
        <Section title="Side" layout="row">
          {side.options.map((option) => (
            <Button
              key={option}
              chosen={side.chosen.includes(option)}
              onClick={() => record(side.choose(option, replica.device))}
            >
              {option}
            </Button>
          ))}
          <Button onClick={() => openSheet(<RoomSheet mayday={mayday.id} />)}>Room</Button>
        </Section>
      )}
    </>
  );
}

const RoomSheet = withMayday(({ board, mayday }) => {
  const [, , room] = placeFields(board, mayday);
  return (
    <Sheet title="Which room?">
      <FieldChoices field={room} onDone={closeSheet} />
    </Sheet>
  );
});

function NameEditor({ board, mayday, victim, select }: VictimProps) {
  const { record } = useSession();
  const suspects = victim.person ? [] : likelyCallers(board, mayday).slice(0, MOST_SUSPECTS);
  const isSure = !!victim.person && !victim.guessed;
  function open(sheet: VNode) {
    select(undefined);
    openSheet(sheet);
  }
  function name(person: string) {
    record(tapName(mayday, person));
    select(undefined);
  }
  return (
    <>
      {suspects.length > 0 && (
        <Section title="Could be" layout="names">
          {suspects.map((person) => (
            <Button key={person.id} hint={board.crew(person.crew)?.name} onClick={() => name(person.id)}>
              {callName(board, person)}
            </Button>
          ))}
        </Section>
      )}
      <div class="row">
        <Button onClick={() => open(<WhoSheet mayday={mayday.id} additional={isSure} />)}>
          {isSure ? "Add person" : "Anyone else"}
        </Button>
        <Button onClick={() => open(<FindSheet mayday={mayday.id} />)}>{FIND}</Button>
        {victim.person && (
          <Button onClick={() => open(<TakeBackSheet mayday={mayday.id} />)}>Wrong name</Button>
        )}
      </div>
    </>
  );
}
