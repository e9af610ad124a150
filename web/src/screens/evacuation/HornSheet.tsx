import { useSession } from "../../app/context";
import { orderEvacuation, soundHorn } from "../../incident/evacuation/actions";
import { Button } from "../../ui/Button";
import { HoldButton } from "../../ui/HoldButton";
import { Sheet } from "../../ui/Sheet";
import { closeAllSheets } from "../../ui/sheets";
import { withBoard } from "../frame/withBoard";

/** The first signal means evacuate, so sounding it is giving the order. */
export const HornSheet = withBoard(({ board }) => {
  const { record } = useSession();
  return (
    <Sheet title="Air horn" subtitle="Every device paces the signal. Someone still has to sound the horn.">
      {board.guideline.horns.map(({ name, describe }, at) =>
        at === 0 && !board.evacuation ? (
          <HoldButton
            key={name}
            big
            tone="act"
            hint={`${describe} · hold 1 s`}
            onHold={() => {
              record(orderEvacuation());
              closeAllSheets();
            }}
          >
            {name}
          </HoldButton>
        ) : (
          <Button
            key={name}
            hint={describe}
            onClick={() => {
              record(soundHorn(name));
              closeAllSheets();
            }}
          >
            {name}
          </Button>
        ),
      )}
    </Sheet>
  );
});
