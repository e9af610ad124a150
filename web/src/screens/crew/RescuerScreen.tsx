import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { channelOrder } from "../../incident/mayday/channels";
import { known, passIsOn, type ReportFact, reportLines } from "../../incident/mayday/report";
import type { Mayday } from "../../incident/mayday/view";
import { deploy } from "../../incident/rescue/actions";
import { rescueOf } from "../../incident/rescue/view";
import { exit, leavers } from "../../incident/tags/actions";
import type { Crew } from "../../incident/tags/view";
import { joined, midSentence } from "../../incident/words";
import { Button } from "../../ui/Button";
import { useSettling } from "../../ui/settle";
import { openSheet } from "../../ui/sheets";
import { Instructions } from "../crew/Instructions";
import { OwnPar } from "../crew/OwnPar";
import { Elapsed } from "../frame/Clock";
import { Frame } from "../frame/Frame";
import { Header } from "../frame/Header";
import { useVictim } from "../mayday/VictimPanel";
import { type AboutVictim, lastKnownText, STATUS } from "../missing/Report";
import { ProgressButtons } from "../missing/VictimProgress";
import { ProgressSheet } from "../rescue/ProgressSheet";
import { ProgressDue } from "../rescue/RescuePanel";
import { AirSheet } from "../tags/AirSheet";
import { AirBar } from "../tags/CrewCard";
import "./rescuer.css";

/** For the team that is about to go, or has gone: who, where, what is wrong and what to bring. */
export function RescuerScreen({ board, mayday, crew }: { board: Board; mayday: Mayday; crew: Crew }) {
  const { record } = useSession();
  const { victim, tabs } = useVictim(mayday);
  const team = rescueOf(board, crew.id)?.team;
  const name = team && !team.rit ? "RESCUE" : board.guideline.team;
  const header = (
    <Header
      flag={team ? `${name}: GO` : "MAYDAY"}
      title={joined([!team && "Stand by", channelOrder(board, mayday, true).text])}
      tone="mayday"
      alert
      clock={<Elapsed since_ms={mayday.time_ms} />}
    />
  );
  const actions = team && (
    <>
      <Button onClick={() => openSheet(<ProgressSheet mayday={mayday.id} />)}>Report</Button>
      <Button onClick={() => openSheet(<AirSheet crew={crew.id} />)}>Air</Button>
      <Button hint={<Elapsed since_ms={team.since_ms} />} onClick={() => record(exit(leavers(crew)))}>
        We’re out
      </Button>
    </>
  );
  const settling = useSettling(`${victim.id} ${victim.status}`);
  return (
    <Frame
      intrudes
      name={`rescuer ${mayday.id} ${team?.id}`}
      header={header}
      shows={(alarm) => alarm.mayday === mayday}
      actions={actions}
      class="rescuer"
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll a long report */}
      <div class="stack fill" tabIndex={0}>
        {tabs}
        <VictimCard board={board} mayday={mayday} victim={victim} />
        {team && <ProgressDue board={board} mayday={mayday} />}
        <AirBar air={board.guideline.air} crew={crew} />
        {board.taskForce && <Instructions board={board} crew={crew} />}
      </div>
      <div class={`stack ${settling}`}>
        <OwnPar board={board} crew={crew} compact />
        {team ? (
          <ProgressButtons board={board} mayday={mayday} victim={victim} />
        ) : (
          <div class="row">
            <Button
              big
              hint="if command has sent you by radio"
              onClick={() => record(deploy(board, mayday, crew, true))}
            >
              We are going in
            </Button>
          </div>
        )}
      </div>
    </Frame>
  );
}

function VictimCard(about: AboutVictim) {
  const { now } = useSession();
  const { board, mayday, victim } = about;
  const fact = (name: ReportFact) => known(board, mayday, victim, name, now());
  const assignment = fact("assignment")?.text;
  const [where, air] = [fact("location"), fact("air")];
  const own = reportLines(board, mayday, victim, now()).filter(
    ({ field, text }) => text && field.shows.length === 0,
  );
  return (
    <section class="card grave" aria-label="In trouble">
      <h2 class="huge">{victim.name}</h2>
      <p class="muted">
        {joined([
          victim.status !== "missing" && STATUS[victim.status],
          fact("unit")?.text,
          assignment && midSentence(assignment),
          passIsOn(mayday) && "PASS is on",
        ])}
      </p>
      <dl class="lines victim-facts">
        <Fact
          label={joined(["Where", where?.source])}
          text={where?.text}
          note={lastKnownText(about, now())}
        />
        <Fact label="Problem" text={fact("problem")?.text} />
        {air && <Fact label={joined(["Air", air.source])} text={air.text} />}
        <Fact label="Bring" text={fact("needs")?.text} />
        {own.map(({ field, text }) => (
          <Fact key={field.label} label={field.label} text={text} />
        ))}
      </dl>
    </section>
  );
}

function Fact({ label, text, note }: { label: string; text: string | undefined; note?: string }) {
  return (
    <div>
      <dt class="small muted">{label}</dt>
      <dd>
        <span class={text ? "large" : "muted"}>{text ?? "Not given"}</span>
        {note && <p class="small muted">{note}</p>}
      </dd>
    </div>
  );
}
