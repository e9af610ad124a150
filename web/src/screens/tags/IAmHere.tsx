import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { onScene } from "../../incident/tags/picking";
import { Button } from "../../ui/Button";

/** Checks the phone's owner in. It keeps its place once they are on the board, and then leads to their crew. */
export function IAmHere({ board }: { board: Board }) {
  const { owner, arrive } = useSession();
  if (!owner.value) return null;
  const isHere = onScene(board, owner.value.id);
  return (
    <Button
      hint={`${owner.value.name} · ${isHere ? "checked in at " : ""}${board.name}`}
      onClick={() => arrive(board)}
    >
      I am here
    </Button>
  );
}
