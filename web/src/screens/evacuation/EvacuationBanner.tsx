import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { confirm } from "../../incident/evacuation/actions";
import { type Evacuation, owesConfirmation, ritOrderFor } from "../../incident/evacuation/view";
import { stillToComeOut } from "../../incident/mayday/unnamed";
import { rescueOf } from "../../incident/rescue/view";
import { callNames } from "../../incident/tags/view";
import { joined, midSentence } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Banner } from "../frame/Banner";
import { Horn } from "./Horn";

/** What the order means for a team on the rescue. */
export function rescueOrder(rit: Evacuation["rit"], team: string): string {
  if (rit === "stays") return `${team} STAYS on the rescue`;
  return rit === "leaves" ? `${team} LEAVES now` : `${team} leaves too, unless command says stay`;
}

/** How the evacuation stands, the gravest first. */
export function evacuationNews(board: Board, toRescuers = false): string {
  const { reentered = [], meet_at, rit } = board.evacuation ?? {};
  const left = stillToComeOut(board);
  const back = rit === undefined ? reentered.filter(({ crew }) => !rescueOf(board, crew)) : reentered;
  return joined([
    back.length > 0 && `WENT BACK IN: ${callNames(board, back)}`,
    left > 0 ? `${left} still to come out` : `${board.counts.inside} marked inside`,
    !toRescuers && rit === "stays" && `${board.guideline.team} stays`,
    meet_at && `meet at ${midSentence(meet_at)}`,
  ]);
}

export function EvacuationBanner({ board }: { board: Board }) {
  const { board: openBoard, lookAt, ownCrew, record, sitAt, workspace } = useSession();
  const { evacuation, horn, guideline } = board;
  if (!evacuation) return null;
  const here = board.id === openBoard.value?.id;
  const rescuing = here && rescueOf(board, ownCrew.value?.id);
  const title = joined([
    "EVACUATE",
    !here && board.name,
    rescuing && rescueOrder(ritOrderFor(board, ownCrew.value?.id), guideline.team),
  ]);
  const open = workspace.value.role === "dispatch" ? (id: string) => sitAt(id, "dispatch") : lookAt;
  const crew = ownCrew.value;
  // A crew that has yet to confirm sees this banner only if its own Mayday fills the screen.
  const action =
    crew && owesConfirmation(board, crew.id) ? (
      <Button tone="ink" onClick={() => record(confirm(evacuation, crew.id))}>
        Received
      </Button>
    ) : (
      horn && <Horn horn={horn.horn} />
    );
  return (
    <Banner
      tone="amber"
      title={title}
      action={
        here ? (
          action
        ) : (
          <Button tone="ink" onClick={() => open(board.id)}>
            Open
          </Button>
        )
      }
    >
      {evacuationNews(board, !!rescuing)}
    </Banner>
  );
}
