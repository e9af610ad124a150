import { Delete } from "lucide-preact";
import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { unique } from "../../incident/collections";
import type { Draft } from "../../incident/events";
import { type Mayday, unidentified } from "../../incident/mayday/view";
import { canName, declareForMatch, nameMatch, pressButton } from "../../incident/radios/actions";
import { type Match, search, titleOf, whereIs } from "../../incident/radios/find";
import { seatName } from "../../incident/radios/roster";
import { seatsOn } from "../../incident/radios/seats";
import { joined } from "../../incident/words";
import { department } from "../../station/department";
import { newId } from "../../sync/ids";
import { Button } from "../../ui/Button";
import { Group } from "../../ui/Group";
import { Mark } from "../../ui/Mark";
import { Sheet } from "../../ui/Sheet";
import { closeAllSheets, openSheet } from "../../ui/sheets";
import { useTapGuard } from "../../ui/tapGuard";
import type { Page } from "../frame/PageButtons";
import { withBoard } from "../frame/withBoard";
import "./radios.css";

export const FIND = "Seat or radio";
const DIGITS = [..."1234567890"];
const FEWEST_SEATS = 4;
const MOST_SEATS = 12;
const MOST_SHOWN = 12;
const LONGEST = 16;

interface Props {
  /** The call that a name is wanted for. Default: the newest that lacks one. */
  mayday?: string;
}

export const SEAT_OR_RADIO: Page = { label: FIND, needsNoServer: true, Sheet: () => <FindSheet /> };

export function FindButton({ mayday }: Props) {
  return <Button onClick={() => openSheet(<FindSheet mayday={mayday} />)}>{FIND}</Button>;
}

/** Finds a person from "16B" or a radio's ID, with no keyboard. */
export const FindSheet = withBoard<Props>(({ board, mayday: wanted }) => {
  const { record } = useSession();
  const roster = department.value;
  const [{ digits, seat }, setTyped] = useState({ digits: "", seat: "" });
  // Fixed as the sheet opens, so that no key moves under a thumb.
  const [seats] = useState(() => {
    const filled = Math.max(FEWEST_SEATS, ...seatsOn(board).map(({ at }) => at + 1));
    const names = Array.from({ length: Math.min(filled, MOST_SEATS) }, (_, at) => seatName(roster, at));
    return unique(names).filter((name) => !DIGITS.includes(name));
  });
  const typed = digits + (digits && seat.length > 1 ? " " : "") + seat;
  const matches = search(board, roster, typed);
  const mayday = board.openMaydays.find(({ id }) => id === wanted) ?? board.unnamed.at(-1)?.mayday;
  const guard = useTapGuard(joined([mayday?.id, ...matches.map(({ key, name }) => key + name)]));
  function finish(drafts: Draft[]) {
    record(drafts);
    closeAllSheets();
  }
  // A digit after a seat begins the next search.
  const tapDigit = (digit: string) =>
    setTyped({ digits: ((seat ? "" : digits) + digit).slice(0, LONGEST), seat: "" });
  const erase = () => setTyped({ digits: seat ? digits : digits.slice(0, -1), seat: "" });
  return (
    <Sheet wide title={FIND}>
      <div class="finder">
        <div class="stack">
          <p role="status" class={typed ? "large typed" : "muted typed"}>
            {typed || "Tap a unit’s number and seat, or a radio’s ID."}
          </p>
          {/* An ID may have the same digit twice, which is no double tap. */}
          <Group class="pad" aria-label="Pad" data-always>
            {DIGITS.map((digit) => (
              <Button key={digit} onClick={() => tapDigit(digit)}>
                {digit}
              </Button>
            ))}
            {seats.map((name) => (
              <Button
                key={name}
                class={name.length > 2 ? "word" : undefined}
                onClick={() => setTyped({ digits, seat: name })}
              >
                {name}
              </Button>
            ))}
            <Button label="Erase" onClick={erase}>
              <Delete aria-hidden />
            </Button>
          </Group>
        </div>
        <div class={`stack ${guard}`}>
          {matches.slice(0, MOST_SHOWN).map((match) => (
            <MatchCard key={match.key} {...{ board, match, mayday, finish }} />
          ))}
          {matches.length > MOST_SHOWN && (
            <p class="muted">And {matches.length - MOST_SHOWN} more. Tap on.</p>
          )}
          {typed && matches.length === 0 && <p>No seat or radio here is {typed}.</p>}
          {digits && matches.length === 0 && (
            <Button hint="carrier not known" onClick={() => finish(pressButton(typed))}>
              Emergency button {typed}
            </Button>
          )}
        </div>
      </div>
    </Sheet>
  );
});

interface CardProps {
  board: Board;
  match: Match;
  mayday: Mayday | undefined;
  finish: (drafts: Draft[]) => void;
}

function MatchCard({ board, match, mayday, finish }: CardProps) {
  const { person, radio, label, unit, guessed } = match;
  const isSought = person?.victim && !person.guessed;
  const isNamed = canName(board, match);
  const hint = guessed && !isNamed ? "unit only, no name" : undefined;
  // If the person is a guess, record only the radio or seat, so that the prompt
  // goes on showing it as a guess.
  const press = guessed
    ? pressButton(radio ?? `${unit} ${seatName(department.value, match.seat?.at ?? 0)}`)
    : pressButton(radio ?? label, person?.id);
  return (
    <Group class={person?.missing ? "card grave stack" : "card stack"} aria-label={titleOf(match)}>
      <div>
        <h3 class="strong">{titleOf(match)}</h3>
        <p>{joined([whereIs(board, match), radio && `radio ${radio}`])}</p>
        {guessed && (
          <p class="small">
            <Mark kind="unknown">Who is in this seat is a guess. Ask by radio.</Mark>
          </p>
        )}
      </div>
      <div class="row">
        {!isSought && mayday && (isNamed || (guessed && unidentified(mayday).length > 0)) && (
          <Button tone="danger" hint={hint} onClick={() => finish(nameMatch(board, mayday, match))}>
            In trouble
          </Button>
        )}
        {!isSought && (
          <Button hint={hint} onClick={() => finish(declareForMatch(board, newId(), match))}>
            {board.openMaydays.length > 0 ? "Declare another Mayday" : "Declare a Mayday"}
          </Button>
        )}
        <Button onClick={() => finish(press)}>Emergency button</Button>
      </div>
    </Group>
  );
}
