import { headline } from "../../incident/mayday/report";
import { Button } from "../../ui/Button";
import { Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { withBoard } from "../frame/withBoard";
import { maydayState } from "./EndMayday";
import { MaydaySheet } from "./MaydaySheet";

export const MaydayList = withBoard(({ board }) => (
  <Sheet title="All Maydays">
    {board.maydays.map((mayday) => (
      <Button
        key={mayday.id}
        tone={mayday.open ? "danger" : undefined}
        hint={maydayState(mayday)}
        onClick={() => openSheet(<MaydaySheet mayday={mayday.id} />)}
      >
        {headline(board, mayday)}
      </Button>
    ))}
  </Sheet>
));
