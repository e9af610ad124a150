import { useSession } from "../../app/context";
import { assign, exit, leavers } from "../../incident/tags/actions";
import { Button } from "../../ui/Button";
import { Section, Sheet } from "../../ui/Sheet";
import { closeSheet, openSheet, replaceSheet } from "../../ui/sheets";
import { withCrew } from "../frame/withBoard";
import { AirSheet } from "./AirSheet";
import { CrewSheet } from "./CrewSheet";
import { CrewButtons } from "./Pickers";

/** The relief gets the crew's task and place. It is not marked inside until it goes in. */
export const ReliefSheet = withCrew(({ board, crew }) => {
  const { record } = useSession();
  const free = board.crews.filter((other) => !other.entry && !other.rit);
  const { assignment, place } = crew;
  return (
    <Sheet title={`Relieve ${crew.name}`}>
      <Section title="Send in its place">
        <CrewButtons
          crews={free}
          onCrew={(relief) => {
            record(assign(relief, { assignment, place }));
            replaceSheet(<CrewSheet crew={relief.id} />);
          }}
        />
        {free.length === 0 && (
          <p class="muted">No crew is free. Call {crew.name} out, or ask dispatch for more.</p>
        )}
      </Section>
      <div class="row">
        <Button onClick={() => openSheet(<AirSheet crew={crew.id} />)}>New air reading</Button>
        <Button
          disabled={leavers(crew).length === 0}
          onClick={() => {
            record(exit(leavers(crew)));
            closeSheet();
          }}
        >
          Crew is out
        </Button>
      </div>
    </Sheet>
  );
});
