import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { sizeUpOf, storyWord } from "../../incident/building/floors";
import { maybeSameFire } from "../../incident/lifecycle/sameFire";
import { readyRits } from "../../incident/rescue/view";
import { count, joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { openSheet } from "../../ui/sheets";
import { ClocksButton } from "../details/Clocks";
import { CommandSheet } from "../details/CommandSheet";
import { DETAILS } from "../details/pages";
import { laterSheet } from "../frame/later";
import { openPage } from "../frame/PageButtons";
import { ParStatus } from "../par/ParStatus";
import { FindButton } from "../radios/FindSheet";
import { RitSheet } from "../rescue/RescuersSheet";
import { LatestLines } from "../timeline/later";
import { TIMELINE } from "../timeline/pages";

const SizeUpSheet = laterSheet("SizeUpSheet");

const LOG_LINES = 10;

/** Beside the building while nobody is missing and nothing is selected. */
export function QuietSide({ board, withLog }: { board: Board; withLog: boolean }) {
  const { underWay } = useSession();
  const size = sizeUpOf(board);
  const [twin] = maybeSameFire(board, underWay.value);
  return (
    <>
      <div class="row">
        <RitButton board={board} />
        {storyWord(board.guideline) && (
          <Button
            hint={size ? count(size.stories, "story", "stories") : "floors and doors"}
            onClick={() => openSheet(<SizeUpSheet />)}
          >
            Size-up
          </Button>
        )}
        <FindButton />
      </div>
      <ClocksButton board={board} />
      <ParStatus board={board} />
      <CommandElsewhere board={board} />
      {twin && (
        <Button class="aside" hint="Join them if it is the same fire" onClick={() => openPage(DETAILS)}>
          Also open: {twin.name}
        </Button>
      )}
      {withLog && <Log board={board} />}
    </>
  );
}

function RitButton({ board }: { board: Board }) {
  const { team } = board.guideline;
  const [rit] = readyRits(board);
  return (
    <Button
      class="aside"
      hint={rit ? joined([rit.name, rit.place]) : "Tap to assign"}
      onClick={() => openSheet(<RitSheet />)}
    >
      {rit ? (
        <Mark kind="good">{team} ready</Mark>
      ) : (
        <Mark kind={board.counts.inside > 0 ? "warn" : "todo"}>No {team}</Mark>
      )}
    </Button>
  );
}

/** Tells a device in the command view that command is on another. */
export function CommandElsewhere({ board }: { board: Board }) {
  const { replica } = useSession();
  const { holder } = board.command;
  if (!holder || holder.device === replica.device) return null;
  return (
    <Button class="aside" hint="on another device" onClick={() => openSheet(<CommandSheet />)}>
      {holder.data.name} has command
    </Button>
  );
}

function Log({ board }: { board: Board }) {
  return (
    <button type="button" class="card log fill" onClick={() => openPage(TIMELINE)}>
      <span class="label">Timeline </span>
      <LatestLines board={board} most={LOG_LINES} />
    </button>
  );
}
