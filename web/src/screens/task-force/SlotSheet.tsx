import { useSession } from "../../app/context";
import { arrive, dispatchSlot, postSlot } from "../../incident/task-force/actions";
import { slotOf } from "../../incident/task-force/view";
import { Button } from "../../ui/Button";
import { Choices } from "../../ui/Choices";
import { TypedEntry } from "../../ui/Field";
import { Section, Sheet } from "../../ui/Sheet";
import { closeSheet, openSheet } from "../../ui/sheets";
import { withBoard } from "../frame/withBoard";
import { CheckInSheet } from "../tags/CheckInSheet";
import { CrewCard } from "../tags/CrewCard";
import { CrewButtons } from "../tags/Pickers";

export const SlotSheet = withBoard<{ slot: string }>(({ board, slot: name }) => {
  const { board: openBoard, ownCrew, record } = useSession();
  const { taskForce, guideline } = board;
  const slot = taskForce?.slots.find((each) => each.name === name);
  if (!slot) return <Sheet title={name}>The request for the task force has been taken back.</Sheet>;
  const own = (id: string) => Number(id === ownCrew.value?.id);
  const free = board.crews.filter(({ id }) => !slotOf(taskForce, id)).sort((a, b) => own(b.id) - own(a.id));

  /** By id, on the live board: the crew may have been checked in a moment ago. */
  const arrived = (id: string) => {
    const current = openBoard.value;
    const crew = current?.crew(id);
    if (current?.taskForce && crew) record(arrive(current.taskForce, slot, crew, guideline.team));
    closeSheet();
  };
  return (
    <Sheet title={slot.name} subtitle={slot.duty}>
      <div class="grid wide">
        {slot.crews.map((crew) => (
          <CrewCard key={crew.id} board={board} crew={crew} withPlace />
        ))}
      </div>
      {slot.state !== "arrived" && (
        <Section title="Dispatched">
          <TypedEntry
            label="Unit that was sent"
            action="Dispatched"
            onEnter={(unit) => {
              record(dispatchSlot(slot, unit));
              closeSheet();
            }}
          />
          <Button
            onClick={() => {
              record(dispatchSlot(slot));
              closeSheet();
            }}
          >
            Sent, unit not known
          </Button>
        </Section>
      )}
      <Section title={slot.state === "arrived" ? "Add a squad" : "Arrived"}>
        <CrewButtons crews={free} onCrew={({ id }) => arrived(id)} />
        <Button onClick={() => openSheet(<CheckInSheet onCrew={arrived} />)}>Check in a new crew</Button>
      </Section>
      {slot.side && (
        <Choices
          title="Stands by on"
          options={guideline.lists.sides}
          chosen={[slot.side]}
          onChoose={(side) => record(postSlot(slot, side))}
        />
      )}
    </Sheet>
  );
});
