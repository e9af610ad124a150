import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { close, reopen } from "../../incident/lifecycle/actions";
import { Button } from "../../ui/Button";
import { Banner } from "../frame/Banner";

/** Asks a command that is still working whether the incident is really over. */
export function ClosedElsewhere({ board }: { board: Board }) {
  const { record } = useSession();
  const closing = board.timeline.findLast(({ id }) => board.closings.includes(id));
  const actions = (
    <>
      <Button tone="ink" onClick={() => record(reopen(board))}>
        Keep it open
      </Button>
      <Button tone="ink" onClick={() => record(close(board))}>
        Agree
      </Button>
    </>
  );
  return (
    <Banner tone="amber" title="Closed on another device" action={actions}>
      {closing?.author && `By ${closing.author}. `}Your next entry keeps it open.
    </Banner>
  );
}
