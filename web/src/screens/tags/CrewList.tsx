import { Button } from "../../ui/Button";
import { Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { withBoard } from "../frame/withBoard";
import { CheckInSheet } from "./CheckInSheet";
import { TagBoard } from "./TagBoard";

/** The tag board for the views that do not show it: anyone may record anything, for anyone. */
export const CrewList = withBoard(({ board }) => (
  <Sheet
    wide
    title="All crews"
    footer={<Button onClick={() => openSheet(<CheckInSheet />)}>Check in</Button>}
  >
    <TagBoard board={board} />
  </Sheet>
));
