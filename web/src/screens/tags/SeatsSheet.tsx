import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { seatRider } from "../../incident/tags/actions";
import { guessOf, seatsToName } from "../../incident/tags/seats";
import type { Person } from "../../incident/tags/view";
import { Button } from "../../ui/Button";
import { Section, Sheet } from "../../ui/Sheet";
import { closeSheet, openSheet } from "../../ui/sheets";
import { withCrew } from "../frame/withBoard";
import { UndoButton } from "../timeline/UndoButton";

/** Stands in for good news of someone who is missing only by a guess, since seeing them would settle nothing. */
export function WhoIsItButton({ board, person }: { board: Board; person: Person }) {
  const crew = guessOf(board, person)?.crew ?? person.crew;
  return (
    <Button tone="act" class="who-is-it" onClick={() => openSheet(<SeatsSheet crew={crew} />)}>
      Who is it?
    </Button>
  );
}

/** Asks about one seat at a time, the odd one first: naming that usually settles the rest. */
export const SeatsSheet = withCrew(({ board, crew }) => {
  const { record } = useSession();
  const seats = seatsToName(board, crew.id);
  const riders = board.guessedSeats(crew.id).flatMap((seat) => board.person(seat) ?? []);
  const [seat] = seats;
  return (
    <Sheet
      title={`Who is who in ${crew.name}`}
      subtitle={seats.map(({ number, state }) => `Seat ${number} ${state}`).join(" · ")}
      footer={<UndoButton />}
    >
      {seat ? (
        <Section title={`Who is seat ${seat.number}, ${seat.state}?`}>
          <div class="grid wide">
            {riders
              .filter(({ nameless }) => !nameless)
              .map(({ id, name }) => (
                <Button key={id} onClick={() => record(seatRider(seat.id, id))}>
                  {name}
                </Button>
              ))}
            <Button onClick={() => record(seatRider(seat.id, undefined))}>Nobody on the list</Button>
          </div>
        </Section>
      ) : (
        <Button tone="main" onClick={closeSheet}>
          That settles it
        </Button>
      )}
    </Sheet>
  );
});
