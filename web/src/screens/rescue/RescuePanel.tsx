import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import type { Team } from "../../incident/mayday/calls";
import { seenBy } from "../../incident/mayday/delivery";
import { factsOf, type Mayday, sought } from "../../incident/mayday/view";
import { nearestCrews, progressDueMs, readyRits, workingTeams } from "../../incident/rescue/view";
import { duration, joined, midSentence } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { Section, Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { Elapsed } from "../frame/Clock";
import { withMayday } from "../frame/withBoard";
import { AirBar } from "../tags/CrewCard";
import { Cards } from "../tags/TagBoard";
import { ProgressSheet } from "./ProgressSheet";
import { RescuersSheet, RitSheet } from "./RescuersSheet";
import { Trail } from "./VictimProgress";
import "./rescue.css";

interface Props {
  board: Board;
  mayday: Mayday;
}

/** Who is on the way, who is left to send, and who is already near. It is one target. */
export function RescuePanel({ board, mayday }: Props) {
  const [near] = nearestCrews(board, mayday);
  const report = factsOf(mayday, "rescue.reported").at(-1);
  const officer = board.command.officers.rescue;
  return (
    <button
      type="button"
      class="card rescue-panel"
      onClick={() => openSheet(<RescueSheet mayday={mayday.id} />)}
    >
      <span class="label">{joined(["Rescue", officer?.data.name])} </span>
      {workingTeams(mayday).map((team) => (
        <TeamLine key={team.id} board={board} mayday={mayday} team={team} />
      ))}
      {workingTeams(mayday).length === 0 && sought(mayday).length > 0 && (
        <strong>
          <Mark kind="bad">No team is on the way </Mark>
        </strong>
      )}
      {report && <span class="small">“{report.data.text}” </span>}
      <ProgressDue board={board} mayday={mayday} />
      <Reserve board={board} mayday={mayday} />
      {near && (
        <span class="small">
          <span class="muted">Nearest crew: </span>
          <strong>{near.name}</strong>, {near.place}
        </span>
      )}
    </button>
  );
}

function TeamLine({ board, mayday, team }: Props & { team: Team }) {
  const crew = board.crew(team.crew);
  const side = crew?.entry?.side;
  return (
    <span>
      <span class="spread large">
        <span>{crew?.name} </span>
        <span>
          {team.ended_ms === undefined ? (
            <Elapsed since_ms={team.since_ms} />
          ) : (
            duration(team.ended_ms - team.since_ms)
          )}{" "}
        </span>
      </span>
      <span class="small muted">
        {team.ended_ms === undefined
          ? joined([
              side && `In by ${midSentence(side)}`,
              seenBy(mayday, "rit", team.crew) && "has seen the report",
            ])
          : "Has come out"}{" "}
      </span>
      {crew && team.ended_ms === undefined && <AirBar air={board.guideline.air} crew={crew} />}
    </span>
  );
}

export function ProgressDue({ board, mayday }: Props) {
  const { now } = useSession();
  const due_ms = progressDueMs(board, mayday, now());
  if (due_ms === undefined) return null;
  const left_ms = due_ms - now();
  return (
    <span class="spread small">
      {left_ms > 0 ? "Progress report due in " : <Mark kind="warn">Progress report overdue </Mark>}
      <strong>{duration(left_ms > 0 ? left_ms + 999 : -left_ms)} </strong>
    </span>
  );
}

function Reserve({ board, mayday }: Props) {
  const { team } = board.guideline;
  const ready = readyRits(board).map(({ name }) => name);
  const sent = board.openMaydays.some((each) => each.teams.some(({ rit }) => rit));
  if (ready.length === 0) {
    return (
      <strong>
        <Mark kind="warn">{sent ? `No backup ${team} is left` : `No ${team} is ready`} </Mark>
      </strong>
    );
  }
  return (
    <strong>
      <Mark kind="good">
        {mayday.teams.length > 0 ? "Backup" : `${team} ready`}: {ready.join(", ")}{" "}
      </Mark>
    </strong>
  );
}

const RescueSheet = withMayday(({ board, mayday }) => (
  <Sheet title="Rescue">
    <div class="grid wide">
      <Button tone="main" onClick={() => openSheet(<RescuersSheet mayday={mayday.id} />)}>
        Send a crew
      </Button>
      <Button onClick={() => openSheet(<ProgressSheet mayday={mayday.id} />)}>Progress report</Button>
      <Button onClick={() => openSheet(<RitSheet />)}>Assign a backup</Button>
    </div>
    {mayday.teams.length > 0 && (
      <Section title="Teams, in turn">
        {mayday.teams.map((team) => (
          <div key={team.id} class="card">
            <TeamLine board={board} mayday={mayday} team={team} />
          </div>
        ))}
      </Section>
    )}
    <Section title="At work and nearest">
      <Cards
        board={board}
        crews={[
          ...workingTeams(mayday).flatMap(({ crew }) => board.crew(crew) ?? []),
          ...nearestCrews(board, mayday),
        ]}
        withPlace
      />
    </Section>
    {mayday.victims.map((victim) => (
      <Section key={victim.id} title={`Trail: ${victim.name}`}>
        <Trail mayday={mayday} victim={victim} />
      </Section>
    ))}
  </Sheet>
));
