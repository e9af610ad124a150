import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { headline } from "../../incident/mayday/report";
import type { Mayday } from "../../incident/mayday/view";
import { Button } from "../../ui/Button";
import { Elapsed } from "../frame/Clock";

export function MaydayTabs({ board, mayday }: { board: Board; mayday: Mayday }) {
  const { showMayday } = useSession();
  if (board.openMaydays.length < 2) return null;
  return (
    <div class="choices victims">
      {board.openMaydays.map((each) => (
        <Button
          key={each.id}
          tone="danger"
          chosen={each === mayday}
          hint={<Elapsed since_ms={each.time_ms} />}
          onClick={() => showMayday(each.id)}
        >
          {headline(board, each)}
        </Button>
      ))}
    </div>
  );
}
