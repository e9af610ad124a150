import { Button } from "../../ui/Button";
import { Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { withBoard } from "../frame/withBoard";
import { CheckInSheet } from "./CheckInSheet";
import { CrewsByFloor } from "./CrewsByFloor";

/** For the views whose screen has no crews to tap: anyone may record anything, for anyone. */
export const CrewList = withBoard(({ board }) => (
  <Sheet
    wide
    title="All crews"
    footer={<Button onClick={() => openSheet(<CheckInSheet />)}>Check in</Button>}
  >
    <CrewsByFloor board={board} />
  </Sheet>
));
