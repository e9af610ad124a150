import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import { trailOf } from "../../incident/mayday/location";
import { likelyCallers } from "../../incident/mayday/suspects";
import type { Mayday } from "../../incident/mayday/view";
import {
  found,
  loseVictim,
  moveVictim,
  type Progress,
  progressEverywhere,
  type Rescuer,
} from "../../incident/rescue/actions";
import { workingTeams } from "../../incident/rescue/view";
import { callName, type Person } from "../../incident/tags/view";
import { duration } from "../../incident/words";
import { newId } from "../../sync/ids";
import { Button } from "../../ui/Button";
import { Section, Sheet } from "../../ui/Sheet";
import { closeSheet, openSheet } from "../../ui/sheets";
import { withMayday } from "../frame/withBoard";
import { PlaceChoices } from "../places/PlaceChoices";
import { CrewButtons, PeopleButtons } from "../tags/Pickers";
import { UndoButton } from "../timeline/UndoButton";
import { When } from "../timeline/When";
import { type AboutVictim, STATUS } from "./Report";

/** Who did it, where that is plain: this phone's crew if it is on the rescue, or the only team at work. */
function likelyRescuer(mayday: Mayday, ownCrew: string | undefined): Rescuer {
  const teams = workingTeams(mayday);
  const own = teams.find(({ crew }) => crew === ownCrew);
  return { crew: (own ?? (teams.length === 1 ? teams[0] : undefined))?.crew };
}

/** What Located, Out and Update do for one victim. Where the name is unknown or a guess, the first two ask who. */
export function useProgress({ board, mayday, victim }: AboutVictim) {
  const { ownCrew, record } = useSession();
  function advance(state: Progress) {
    if (victim.person && !victim.guessed)
      record(progressEverywhere(board, victim, state, likelyRescuer(mayday, ownCrew.value?.id)));
    else openSheet(<FoundSheet mayday={mayday.id} victim={victim.id} state={state} />);
  }
  return { advance, update: () => openSheet(<VictimSheet mayday={mayday.id} victim={victim.id} />) };
}

/** Each button names the victim, so that the tap itself says who was found. */
export function ProgressButtons(about: AboutVictim) {
  const { status, name, person } = about.victim;
  const { advance, update: details } = useProgress(about);
  const who = person ? name : "who?";
  return (
    <div class="row">
      {status === "missing" ? (
        <Button big tone="main" hint={who} onClick={() => advance("located")}>
          Located
        </Button>
      ) : (
        <Button big hint="moved, by whom" onClick={details}>
          Update
        </Button>
      )}
      <Button
        big
        tone={status === "missing" || status === "out" ? undefined : "main"}
        hint={who}
        disabled={status === "out"}
        onClick={() => advance("out")}
      >
        Out
      </Button>
    </div>
  );
}

/** For an unidentified call: who was found, and whether that is who called. */
const FoundSheet = withMayday<{ victim: string; state: Progress }>(({ board, mayday, victim: id, state }) => {
  const { ownCrew, record } = useSession();
  const [person, setPerson] = useState<Person>();
  const unknown = mayday.victims.find((victim) => victim.id === id);
  const by = likelyRescuer(mayday, ownCrew.value?.id);
  const title = state === "out" ? "Who is out?" : "Who was found?";
  if (person) {
    const say = (isTheCaller: boolean) => () => {
      record(found(board, mayday, { person: person.id, isTheCaller, state, by }, newId()));
      closeSheet();
    };
    const name = callName(board, person);
    return (
      <Sheet
        title={`Was the Mayday for ${name}?`}
        subtitle="Ask. Finding someone does not mean finding the caller."
      >
        <Button big tone="main" hint="The search for the caller goes on" onClick={say(false)}>
          No, or not sure
        </Button>
        <Button big onClick={say(true)}>
          Yes, {name} confirms it
        </Button>
      </Sheet>
    );
  }
  const suspects = likelyCallers(board, mayday).filter((suspect) => suspect.missing);
  return (
    <Sheet title={title} subtitle="Ask for the name.">
      {suspects.map((suspect) => (
        <Button key={suspect.id} tone="danger" hint="missing" onClick={() => setPerson(suspect)}>
          {callName(board, suspect)}
        </Button>
      ))}
      <PeopleButtons board={board} onPerson={setPerson} />
      {unknown && (
        <Button
          onClick={() => {
            record(progressEverywhere(board, unknown, state, by));
            closeSheet();
          }}
        >
          It is the caller, name not known
        </Button>
      )}
    </Sheet>
  );
});

const VictimSheet = withMayday<{ victim: string }>(({ board, mayday, victim: id }) => {
  const { record } = useSession();
  const victim = mayday.victims.find((each) => each.id === id);
  if (!victim) return <Sheet title="Taken back">This name is no longer in the Mayday.</Sheet>;
  const { status, progress } = victim;
  const move = (place: string) => record(moveVictim(mayday, victim, place));
  const by = { crew: progress?.data.crew, self_rescue: progress?.data.self_rescue };
  const credit = (rescuer: Rescuer) =>
    status !== "missing" && record(progressEverywhere(board, victim, status, rescuer));
  const footer = (
    <>
      <When />
      <UndoButton />
    </>
  );
  return (
    <Sheet title={victim.name} subtitle={STATUS[status]} footer={footer}>
      <div class="row">
        <Button
          chosen={status === "removing"}
          disabled={status === "out"}
          onClick={() => record(progressEverywhere(board, victim, "removing", by))}
        >
          Being removed
        </Button>
        <Button
          tone="danger"
          onClick={() => {
            record(loseVictim(mayday, victim));
            closeSheet();
          }}
        >
          Missing again
        </Button>
      </div>
      <Section title="By">
        <Button chosen={!!by.self_rescue} onClick={() => credit({ self_rescue: true })}>
          Self-rescue
        </Button>
        <CrewButtons
          crews={board.crews}
          chosen={by.crew ?? ""}
          onCrew={(crew) => credit({ crew: crew.id })}
        />
      </Section>
      <Section title="Now at">
        <PlaceChoices board={board} chosen={[]} near={victim.lastKnown?.place} onPlace={move} />
        <div class="grid narrow-columns">
          {board.guideline.lists.sides.map((side) => (
            <Button key={side} onClick={() => move(side)}>
              {side}
            </Button>
          ))}
        </div>
      </Section>
      <Section title="Trail">
        <Trail mayday={mayday} victim={victim} />
      </Section>
    </Sheet>
  );
});

export function Trail({ mayday, victim }: Omit<AboutVictim, "board">) {
  return (
    <ol class="lines" aria-label="Places">
      {trailOf(mayday, victim).map(({ text, time_ms }) => (
        <li key={`${text} ${time_ms}`} class="spread">
          {text}{" "}
          <span class="muted">
            {time_ms === undefined ? "from the board" : duration(time_ms - mayday.time_ms)}
          </span>
        </li>
      ))}
    </ol>
  );
}
