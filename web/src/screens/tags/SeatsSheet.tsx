import { useSession } from "../../app/context";
import { seatRider } from "../../incident/tags/actions";
import { seatsToName } from "../../incident/tags/seats";
import { Button } from "../../ui/Button";
import { Section, Sheet } from "../../ui/Sheet";
import { closeSheet } from "../../ui/sheets";
import { withCrew } from "../frame/withBoard";
import { UndoButton } from "../timeline/UndoButton";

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
