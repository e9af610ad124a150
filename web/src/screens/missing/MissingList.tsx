import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { heardOn, maydayChannels } from "../../incident/mayday/channels";
import { everyoneMissing, type Missing } from "../../incident/mayday/everyoneMissing";
import { answerPar } from "../../incident/par/actions";
import { confirmOut } from "../../incident/tags/actions";
import { duration, joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { useSlots } from "../../ui/slots";
import { useTapGuard } from "../../ui/tapGuard";
import { Elapsed } from "../frame/Clock";
import { WhoIsItButton } from "../tags/SeatsSheet";
import { useProgress } from "./VictimProgress";
import "./missing.css";

export type MissingSlots = readonly (Missing | undefined)[];

/** Everyone missing, each in a row that stays theirs. A name takes the row of the unidentified victim it was. */
export function useMissingSlots(board: Board): MissingSlots {
  const { slotsOf, forget } = useSlots();
  const all = everyoneMissing(board);
  if (all.length === 0) {
    forget("missing");
    return [];
  }
  const find = (id: string | undefined) => all.find((each) => each.id === id);
  const isHeir = (gone: string, fresh: string) => {
    const { call, person } = find(fresh) ?? {};
    return !!person && !call?.victim.additional && !!call?.mayday.calls.some((id) => gone.startsWith(id));
  };
  const slots = slotsOf(
    "missing",
    all.map(({ id }) => id),
    isHeir,
  );
  return slots.map(find);
}

interface Props {
  board: Board;
  /** From `useMissingSlots`, called where it lasts for as long as the screen does. */
  slots: MissingSlots;
  /** Whose report is on show. */
  opened?: string;
  onOpen: (missing: Missing) => void;
}

export function MissingList({ board, slots, opened, onOpen }: Props) {
  return (
    <ul class="missing-list" aria-label="Missing">
      {slots.map((missing, at) => (
        <MissingRow
          key={at}
          board={board}
          missing={missing}
          opened={missing?.id === opened}
          onOpen={onOpen}
        />
      ))}
    </ul>
  );
}

function MissingRow({
  board,
  missing,
  opened,
  onOpen,
}: Pick<Props, "board" | "onOpen"> & { missing?: Missing; opened: boolean }) {
  const guard = useTapGuard(
    `${missing?.id} ${missing?.status} ${!missing?.call} ${missing?.person?.guessed}`,
    true,
  );
  if (!missing) return <li class="missing-row" aria-hidden />;
  const { name, status, since_ms, call } = missing;
  const out_ms = status === "out" ? call?.victim.progress?.time_ms : undefined;
  return (
    <li class={`missing-row is-${status} ${guard}`}>
      <button type="button" class="missing-who" aria-current={opened} onClick={() => onOpen(missing)}>
        <strong>{status === "out" ? <Mark kind="good">{name}</Mark> : name} </strong>
        <span>{status !== "out" && <Elapsed since_ms={since_ms} />} </span>
        <small>
          {out_ms === undefined
            ? whereAndHow(board, missing)
            : joined([missing.crew?.name, `out after ${duration(out_ms - since_ms)}`])}
        </small>
      </button>
      {call ? <VictimButtons board={board} {...call} /> : <ShortButtons board={board} missing={missing} />}
    </li>
  );
}

const PROGRESS = {
  missing: undefined,
  located: "Located, not out",
  removing: "Being removed",
  out: undefined,
};

/** The place comes first: it is what a narrow row must not cut off. */
function whereAndHow(board: Board, { status, place, crew, person, call }: Missing): string {
  const channel = call && heardOn(board, call.mayday);
  const unit = !person?.nameless && crew?.name;
  return joined([
    PROGRESS[status],
    place ?? "No place given",
    unit,
    (channel !== board.details.channel || maydayChannels(board).length > 1) && channel,
    !call && "short in the PAR",
  ]);
}

function VictimButtons({ board, mayday, victim }: { board: Board } & NonNullable<Missing["call"]>) {
  const { advance, update } = useProgress({ board, mayday, victim });
  const { status, name } = victim;
  return (
    <>
      {status === "missing" ? (
        <Button label={`Located: ${name}`} onClick={() => advance("located")}>
          Located
        </Button>
      ) : (
        <Button label={`Update: ${name}`} onClick={update}>
          Update
        </Button>
      )}
      {status !== "out" && (
        <Button label={`Out: ${name}`} onClick={() => advance("out")}>
          Out
        </Button>
      )}
    </>
  );
}

/** For someone whom a PAR found short, and who may only have been overlooked. */
function ShortButtons({ board, missing: { name, person, crew } }: { board: Board; missing: Missing }) {
  const { record } = useSession();
  if (!person || !crew) return null;
  if (person.guessed) return <WhoIsItButton board={board} person={person} />;
  return (
    <>
      <Button
        label={`Found safe: ${name}`}
        onClick={() => record(answerPar(board, { crew, people: [person] }, [person]))}
      >
        Found safe
      </Button>
      <Button label={`Out: ${name}`} onClick={() => record(confirmOut([person]))}>
        Out
      </Button>
    </>
  );
}
