import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { mustLeave } from "../../incident/evacuation/view";
import type { Alarm } from "../../incident/heard/alarms";
import { channelOrder } from "../../incident/mayday/channels";
import type { Missing } from "../../incident/mayday/everyoneMissing";
import { missingText } from "../../incident/mayday/unnamed";
import type { Mayday } from "../../incident/mayday/view";
import { deploy } from "../../incident/rescue/actions";
import { rescueOf } from "../../incident/rescue/view";
import { exit, leavers } from "../../incident/tags/actions";
import type { Crew } from "../../incident/tags/view";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { openSheet } from "../../ui/sheets";
import { useTapGuard } from "../../ui/tapGuard";
import { InTaskForce } from "../crew/Instructions";
import { OwnPar } from "../crew/OwnPar";
import { Elapsed } from "../frame/Clock";
import { Frame } from "../frame/Frame";
import { Header } from "../frame/Header";
import { useOpenedVictim } from "../mayday/openedVictim";
import { VictimCardSheet } from "../mayday/VictimCardSheet";
import { MissingList, useMissingSlots } from "../missing/MissingList";
import { ProgressButtons } from "../missing/VictimProgress";
import { BuildingAtAGlance } from "../places/BuildingAtAGlance";
import { ProgressSheet } from "../rescue/ProgressSheet";
import { ProgressDue } from "../rescue/RescuePanel";
import { AirSheet } from "../tags/AirSheet";
import { AirBar } from "../tags/CrewCard";
import { VictimCard } from "./VictimCard";
import "./rescuer.css";

/** With more rows than this the list has the screen, and a row opens its card on a sheet. */
const MOST_BESIDE_A_CARD = 2;

/** For the team that is about to go, or has gone: who, where, what is wrong and what to bring. */
export function RescuerScreen({ board, mayday, crew }: { board: Board; mayday: Mayday; crew: Crew }) {
  const { ownCalls, record } = useSession();
  const slots = useMissingSlots(board);
  const { opened, open } = useOpenedVictim(slots, mayday);
  // Count gaps too. Otherwise, when one victim's row goes, the large buttons would
  // come to mean the other victim.
  const several = slots.length > 1;
  const listOnly = slots.length > MOST_BESIDE_A_CARD;
  function show(missing: Missing) {
    open(missing);
    const { call } = missing;
    if (listOnly && call)
      openSheet(<VictimCardSheet mayday={call.mayday.id} victim={call.victim.id} Card={VictimCard} />);
  }
  const team = rescueOf(board, crew.id)?.team;
  const name = team && !team.rit ? "RESCUE" : board.guideline.team;
  const { order, text } = channelOrder(board, team ? mayday : opened.mayday, "rescue");
  const header = (
    <Header
      flag={team ? `${name}: ${mustLeave(board, crew.id) ? "LEAVE" : "GO"}` : "MAYDAY"}
      title={joined([!team && "Stand by", order !== "switch" && text]) || crew.name}
      order={order === "switch" ? text : undefined}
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
  const guard = useTapGuard(`${several} ${opened.victim.id} ${opened.victim.status}`);
  // The list has every victim here, and a banner that came or went would move its rows.
  const shows = (alarm: Alarm) =>
    alarm.mayday === mayday ||
    board.openMaydays.some((each) => each === alarm.mayday && !ownCalls.value.includes(each));
  return (
    <Frame
      intrudes
      name={`rescuer ${mayday.id} ${team?.id} ${order}`}
      header={header}
      shows={shows}
      actions={actions}
      class={several ? "rescuer several" : "rescuer"}
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll a long report */}
      <div class="stack fill" tabIndex={0}>
        {several && <h2 class="label bad">{missingText(board)}</h2>}
        {several && (
          <MissingList
            board={board}
            slots={slots}
            opened={listOnly ? undefined : opened.victim.id}
            onOpen={show}
          />
        )}
        {!listOnly && <VictimCard board={board} {...opened} />}
        {team && <ProgressDue board={board} mayday={mayday} />}
        <AirBar air={board.guideline.air} crew={crew} />
        <InTaskForce board={board} crew={crew} />
        <BuildingAtAGlance board={board} own={crew} withDoors={listOnly} />
      </div>
      <div class={`stack ${guard}`}>
        <OwnPar board={board} crew={crew} compact />
        {team ? (
          !several && <ProgressButtons board={board} {...opened} />
        ) : (
          <div class="row">
            <Button
              big
              hint="if command has sent you by radio"
              onClick={() => record(deploy(board, opened.mayday, crew, true))}
            >
              We are going in
            </Button>
          </div>
        )}
      </div>
    </Frame>
  );
}
