import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { Button } from "../../ui/Button";
import { print } from "./printing";

/** The incident whose button is on the screen, so that the browser's own Print takes the same one. */
export const offeredForPrint = signal<string | undefined>(undefined);

/** Only for a device with no server: a browser's print dialog stops the page, which would then miss an alarm. */
export function PrintButton({ board }: { board: Board }) {
  const session = useSession();
  useEffect(() => {
    offeredForPrint.value = board.id;
    return () => {
      offeredForPrint.value = undefined;
    };
  }, [board.id]);
  return (
    <Button hint="Or save it as a PDF" onClick={() => print(board, session.replica.now())}>
      Print the timeline
    </Button>
  );
}
