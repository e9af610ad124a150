import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { unique } from "../../incident/collections";
import type { Team } from "../../incident/mayday/calls";
import { seenBy } from "../../incident/mayday/delivery";
import { factsOf, type Mayday, sought } from "../../incident/mayday/view";
import { whoIsIn } from "../../incident/mayday/who";
import { nearestCrews, progressDueMs, readyRits, workingTeams } from "../../incident/rescue/view";
import type { Crew } from "../../incident/tags/view";
import { duration, joined, midSentence } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { Section, Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { Elapsed } from "../frame/Clock";
import { withMayday } from "../frame/withBoard";
import { Trail } from "../missing/VictimProgress";
import { AirBar } from "../tags/CrewCard";
import { ProgressSheet } from "./ProgressSheet";
import { RescuersSheet, RitSheet } from "./RescuersSheet";
import "./rescue.css";

interface Props {
  board: Board;
  mayday: Mayday;
}

/** Who is on the way and who is left to send, for one Mayday or for all. It is one target. */
export function RescueLine({ board, mayday }: { board: Board; mayday: Mayday | undefined }) {
  const maydays = mayday ? [mayday] : board.openMaydays;
  const waiting = maydays.filter((each) => workingTeams(each).length === 0 && sought(each).length > 0);
  const subject = waiting[0] ?? maydays[0];
  if (!subject) return null;
  const teams = unique(maydays.flatMap(workingTeams).map(({ crew }) => crew)).flatMap(
    (id) => board.crew(id) ?? [],
  );
  const wayIn = ({ id, name, entry }: Crew) =>
    teams.length > 1
      ? name
      : joined([
          name,
          entry?.side && `in by ${midSentence(entry.side)}`,
          maydays.every((each) => seenBy(each, "rit", id)) && "has seen the report",
        ]);
  return (
    <button
      type="button"
      class="card rescue-line"
      onClick={() => openSheet(<RescueSheet mayday={subject.id} />)}
    >
      <span class="visually-hidden">Rescue: </span>
      {teams.length > 0 && <span>{teams.map(wayIn).join(", ")} </span>}
      {waiting.length > 0 && (
        <strong>
          <Mark kind="bad">
            {teams.length > 0 ? `No team for ${whoIsIn(waiting)}` : "No team is on the way"}{" "}
          </Mark>
        </strong>
      )}
      <Reserve board={board} mayday={subject} />
      {mayday && <ProgressDue board={board} mayday={mayday} />}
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
    <span class="spread small progress-due">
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
  <Sheet title={`Rescue: ${whoIsIn([mayday])}`} subtitle={board.command.officers.rescue?.data.name}>
    <div class="grid wide">
      <Button tone="main" onClick={() => openSheet(<RescuersSheet mayday={mayday.id} />)}>
        Send a crew
      </Button>
      <Button onClick={() => openSheet(<ProgressSheet mayday={mayday.id} />)}>Progress report</Button>
      <Button onClick={() => openSheet(<RitSheet />)}>Assign a backup</Button>
    </div>
    {factsOf(mayday, "rescue.reported")
      .slice(-1)
      .map(({ id, data }) => (
        <p key={id}>“{data.text}”</p>
      ))}
    <ProgressDue board={board} mayday={mayday} />
    {mayday.teams.length > 0 && (
      <Section title="Teams, in turn">
        {mayday.teams.map((team) => (
          <div key={team.id} class="card">
            <TeamLine board={board} mayday={mayday} team={team} />
          </div>
        ))}
      </Section>
    )}
    <Section title="Nearest crews">
      <p>
        {nearestCrews(board, mayday)
          .map(({ name, place }) => `${name}, ${place}`)
          .join(" · ") || "None is inside."}
      </p>
    </Section>
    {mayday.victims.map((victim) => (
      <Section key={victim.id} title={`Trail: ${victim.name}`}>
        <Trail mayday={mayday} victim={victim} />
      </Section>
    ))}
  </Sheet>
));
