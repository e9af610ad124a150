import type { FunctionComponent } from "preact";
import { Sheet } from "../../ui/Sheet";
import { withMayday } from "../frame/withBoard";
import type { AboutVictim } from "../missing/Report";

interface Props {
  victim: string;
  Card: FunctionComponent<AboutVictim>;
}

/** One victim's card, for when the list of the missing leaves it no room. */
export const VictimCardSheet = withMayday<Props>(({ board, mayday, victim: id, Card }) => {
  const victim = mayday.victims.find((each) => each.id === id);
  return (
    <Sheet title={victim?.name ?? "Taken back"}>
      {victim ? (
        <Card board={board} mayday={mayday} victim={victim} />
      ) : (
        "This name is no longer in the Mayday."
      )}
    </Sheet>
  );
});
