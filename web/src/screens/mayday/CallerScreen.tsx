import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { mustLeave } from "../../incident/evacuation/view";
import { mark } from "../../incident/mayday/actions";
import { cancelRequestOf } from "../../incident/mayday/cancelRequest";
import { channelOrder } from "../../incident/mayday/channels";
import { type Reach, reachOf } from "../../incident/mayday/delivery";
import { headline } from "../../incident/mayday/report";
import { factsOf, isEveryoneOut, type Mayday } from "../../incident/mayday/view";
import { callerPrompts, callerWords } from "../../incident/prompts/caller";
import { workingTeams } from "../../incident/rescue/view";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { openSheet } from "../../ui/sheets";
import { useTapGuard } from "../../ui/tapGuard";
import { Elapsed } from "../frame/Clock";
import { Frame } from "../frame/Frame";
import { Header } from "../frame/Header";
import { Answers, quoted } from "../prompts/NextCard";
import { MaydaySheet } from "./MaydaySheet";
import { QuickReport } from "./QuickReport";
import "./caller.css";

/** The phone of whoever is calling: has it got through, what to say, and the report by taps. */
export function CallerScreen({ board, mayday }: { board: Board; mayday: Mayday }) {
  const { isOwnCall, ownCrew, showBoard } = useSession();
  const calledHere = isOwnCall(mayday);
  const owesPar = board.par?.rows.some((row) => row.crew.id === ownCrew.value?.id && row.waiting.length > 0);
  const header = (
    <Header
      flag="MAYDAY"
      title={headline(board, mayday)}
      tone="mayday"
      alert={!calledHere}
      clock={<Elapsed since_ms={mayday.time_ms} />}
    >
      <Button tone={owesPar ? "act" : undefined} onClick={showBoard}>
        {owesPar ? "PAR" : "Crew"}
      </Button>
    </Header>
  );
  return (
    <Frame
      intrudes={!calledHere}
      name={`caller ${mayday.id}`}
      header={header}
      shows={(alarm) => alarm.mayday === mayday}
      class="caller"
    >
      <div class="caller-status">
        <Delivery board={board} mayday={mayday} />
        <CallerStep board={board} mayday={mayday} />
        <Words board={board} mayday={mayday} />
      </div>
      <QuickReport board={board} mayday={mayday} />
    </Frame>
  );
}

const REACH: Record<Reach, string> = {
  this_device: "Not delivered.",
  server: "Not seen yet.",
  seen: "Seen by command.",
  acknowledged: "Command acknowledged.",
};

/** Worst first: the phone says "saved" only once the call and every detail tapped on it are. */
const HERE = [
  ["rejected", "Refused by the server"],
  ["unsaved", "NOT saved here"],
  ["saving", "Saving"],
] as const;

/** Someone frightened goes on tapping after the call is made, and a stray Answered would end the prompts to call again. */
const FLURRY_MS = 2000;

function Delivery({ board, mayday }: { board: Board; mayday: Mayday }) {
  const { isOwnCall, linkState, record, replica } = useSession();
  void replica.deliveries.value;
  const call = replica.delivery(mayday.calls.at(-1) ?? "");
  const reach = reachOf(mayday, call === "delivered", replica.device);
  const own = mayday.facts.flatMap(({ id, device }) =>
    device === replica.device ? replica.delivery(id) : [],
  );
  const behind = own.some((delivery) => delivery !== "delivered");
  const here = HERE.find(([delivery]) => own.includes(delivery))?.[1] ?? "Saved here";
  const team = workingTeams(mayday).find(({ crew }) => !mustLeave(board, crew));
  // Command may have tapped Out on the wrong row, and only the caller can know.
  const isMarkedOut = reach === "acknowledged" && isEveryoneOut(mayday);
  // No signal will help a device that has not joined, has been removed, or is a guest away from its incident.
  const isAlone = linkState.value === "unjoined" || linkState.value === "revoked";
  const details: Record<Reach, string> = {
    this_device: `${here}. ${isAlone ? "It reaches no other device." : "Still trying."}`,
    server: "It has reached the server.",
    seen: "Not acknowledged. Keep calling by radio.",
    acknowledged: joined([
      channelOrder(board, mayday, isOwnCall(mayday) ? "caller" : "rescue").text,
      cancelRequestOf(mayday) === "declined" && "Not canceled",
      team && `${board.crew(team.crew)?.name} is coming`,
    ]),
  };
  const stale = behind && reach !== "this_device" && replica.link.value.state !== "live";
  const warning = stale
    ? "Your latest details are not delivered. Use your radio."
    : isMarkedOut && "If that is wrong, call again by radio.";
  const answered = factsOf(mayday, "mayday.answered").length > 0;
  const guard = useTapGuard(mayday.id, true, FLURRY_MS);
  return (
    <section
      class={`delivery ${reach === "acknowledged" && !warning ? "" : "banner amber"} ${guard}`}
      aria-label="Delivery"
    >
      <p role="status">
        <strong class={reach === "acknowledged" ? "good" : ""}>
          {isMarkedOut ? "Marked as out." : REACH[reach]}{" "}
        </strong>
        {(reach === "this_device" || reach === "server") && <strong>Use your radio. </strong>}
        <span class="small">{warning || details[reach]}</span>
      </p>
      {reach !== "acknowledged" && (
        <Button
          tone="ink"
          hint="by radio"
          chosen={answered}
          onClick={() => answered || record(mark(mayday, "mayday.answered"))}
        >
          Answered
        </Button>
      )}
    </section>
  );
}

/** Always in its place, so that the choices below never move when a prompt comes or goes. */
function CallerStep({ board, mayday }: { board: Board; mayday: Mayday }) {
  const { linkState, now } = useSession();
  const prompts = callerPrompts(board, mayday, now());
  const [prompt] = prompts;
  const guard = useTapGuard(prompt?.key ?? "");
  const fullReport = (
    <Button onClick={() => openSheet(<MaydaySheet mayday={mayday.id} />)}>Full report</Button>
  );
  if (!prompt) {
    const taps = linkState.value === "live" ? "Each tap is sent at once." : "Say by radio all that you tap.";
    return (
      <div class={`caller-step idle ${guard}`}>
        <p class="small muted">
          {factsOf(mayday, "pass.activated").length > 0 ? "PASS is on. Report each move." : taps}
        </p>
        {fullReport}
      </div>
    );
  }
  const also = prompt.kind === "call_again" ? prompts[1]?.title : undefined;
  return (
    <section class={`caller-step ${guard}`} aria-label="Next">
      <p>
        <strong class="warn">{prompt.title} </strong>
        <span class="small">{joined([prompt.detail, quoted(prompt), also], " ")}</span>
      </p>
      <Answers prompt={prompt} />
      {fullReport}
    </section>
  );
}

function Words({ board, mayday }: { board: Board; mayday: Mayday }) {
  const { now } = useSession();
  const words = callerWords(board, mayday, now());
  const lines = callerPrompts(board, mayday, now())[0]?.lines;
  return (
    <>
      {lines && (
        <ol class="last-resort" aria-label="Do this now">
          {lines.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ol>
      )}
      <section class="say caller-words" aria-label="Say on the radio">
        <strong>“{words.now}”</strong>
        {words.afterAnswer && !lines && (
          <p class="small muted">Wait for command, then: {words.afterAnswer}</p>
        )}
      </section>
    </>
  );
}
