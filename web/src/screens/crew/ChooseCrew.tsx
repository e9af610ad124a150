import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { Button } from "../../ui/Button";
import { Section } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { Frame } from "../frame/Frame";
import { Header } from "../frame/Header";
import { CheckInSheet } from "../tags/CheckInSheet";
import { IAmHere } from "../tags/IAmHere";
import { CrewButtons } from "../tags/Pickers";

export function ChooseCrew({ board }: { board: Board }) {
  const { takeCrew } = useSession();
  return (
    <Frame name={`choose crew ${board.crews.length}`} header={<Header title={board.name} />}>
      <div class="stack narrow">
        <Button
          big
          tone="main"
          onClick={() => openSheet(<CheckInSheet onCrew={takeCrew} onPicked={takeCrew} />)}
        >
          Check in my crew
        </Button>
        <IAmHere board={board} />
        {board.crews.length > 0 && (
          <Section title="Or tap your crew">
            <CrewButtons crews={board.crews} onCrew={({ id }) => takeCrew(id)} />
          </Section>
        )}
      </div>
    </Frame>
  );
}
