import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import {
  amend,
  comingOut,
  confirm,
  lift,
  orderEvacuation,
  soundHorn,
} from "../../incident/evacuation/actions";
import type { Evacuation } from "../../incident/evacuation/view";
import { stillToComeOut, unnamedIn } from "../../incident/mayday/unnamed";
import { exit } from "../../incident/tags/actions";
import { type Crew, callNames } from "../../incident/tags/view";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Choices } from "../../ui/Choices";
import { HoldButton } from "../../ui/HoldButton";
import { Mark } from "../../ui/Mark";
import { Section, Sheet } from "../../ui/Sheet";
import { closeSheet, openSheet } from "../../ui/sheets";
import { withBoard } from "../frame/withBoard";
import { NameTags } from "../tags/CrewCard";
import { UndoButton } from "../timeline/UndoButton";

/** Gives the order, and from then on opens the count of who has it and who is out. */
export function EvacuateButton({ board }: { board: Board }) {
  const { record } = useSession();
  const { evacuation } = board;
  if (!evacuation) {
    return (
      <HoldButton big tone="act" onHold={() => record(orderEvacuation())}>
        Evacuate
      </HoldButton>
    );
  }
  return (
    <Button
      big
      tone="act"
      hint={`${stillToComeOut(board)} to come out`}
      onClick={() => openSheet(<EvacuationSheet />)}
    >
      Evacuation
    </Button>
  );
}

const EvacuationSheet = withBoard(({ board }) => {
  const { record } = useSession();
  const { evacuation, guideline } = board;
  if (!evacuation) return <Sheet title="Evacuation">The evacuation has been lifted.</Sheet>;
  return (
    <Sheet
      wide
      title="Evacuation"
      subtitle="Count each crew by its tags as it comes out."
      footer={<UndoButton />}
    >
      <div class="columns">
        <ul class="lines" aria-label="Crews">
          {board.crews
            .filter(
              (crew) =>
                unnamedIn(board, crew.id) > 0 ||
                crew.inDoubt.length > 0 ||
                crew.people.some(
                  ({ inside, missing, exited_ms = 0 }) =>
                    inside || missing || exited_ms >= evacuation.time_ms,
                ),
            )
            .map((crew) => (
              <CrewLine key={crew.id} board={board} crew={crew} evacuation={evacuation} />
            ))}
        </ul>
        <div class="stack">
          {board.openMaydays.length > 0 && (
            <Section title="The rescue">
              <div class="row">
                {(["stays", "leaves"] as const).map((rit) => (
                  <Button
                    key={rit}
                    chosen={evacuation.rit === rit}
                    onClick={() => record(amend(evacuation, { rit }))}
                  >
                    {guideline.team} {rit}
                  </Button>
                ))}
              </div>
            </Section>
          )}
          <Choices
            other
            title="Meet at"
            options={guideline.lists.sides}
            chosen={[evacuation.meet_at]}
            onChoose={(meet_at) => record(amend(evacuation, { meet_at }))}
          />
          <div class="row">
            <Button onClick={() => record(soundHorn(guideline.horns[0]?.name ?? ""))}>Horn again</Button>
            <HoldButton
              onHold={() => {
                record(lift(evacuation));
                closeSheet();
              }}
            >
              Lift the order
            </HoldButton>
          </div>
        </div>
      </div>
    </Sheet>
  );
});

function CrewLine({ board, crew, evacuation }: { board: Board; crew: Crew; evacuation: Evacuation }) {
  const { record } = useSession();
  const confirmed = evacuation.confirmed.has(crew.id);
  const missing = crew.people.filter((person) => person.missing);
  let heard = evacuation.seenByCrews.has(crew.id) ? "shown on its phone, not confirmed" : "has not confirmed";
  if (confirmed) heard = "has the order";
  const unmarked = crew.inDoubt.filter((person) => !person.inside);
  const place = unmarked[0]?.doubt?.place;
  const where = joined([
    crew.entry && `${crew.inside.length} inside`,
    unmarked.length > 0 && joined([place && `sent to ${place}`, "may be inside"], ", "),
  ]);
  const leaving = comingOut(board, crew);
  let kind: "good" | "warn" | "bad" = where ? "warn" : "good";
  const unnamed = unnamedIn(board, crew.id);
  if (missing.length + unnamed > 0) kind = "bad";
  return (
    <li class="par-line">
      <div>
        <strong>
          <Mark kind={kind}>{crew.name} </Mark>
        </strong>
        <span class="small">
          {joined([
            where ? `${where} · ${heard}` : missing.length + unnamed === 0 && "out",
            unnamed > 0 && `${unnamed} missing, name not known`,
            missing.length > 0 && `missing ${callNames(board, missing)}`,
          ])}
        </span>
        <NameTags people={crew.people} split={crew.split} />
      </div>
      <Button
        label={`Heard it: ${crew.name}`}
        chosen={confirmed}
        onClick={() => confirmed || record(confirm(evacuation, crew.id))}
      >
        Heard it
      </Button>
      <Button
        label={`Out: ${crew.name}`}
        disabled={leaving.length === 0}
        onClick={() => record(exit(leaving))}
      >
        Out
      </Button>
    </li>
  );
}
