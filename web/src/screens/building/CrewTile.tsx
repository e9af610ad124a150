import { useComputed } from "@preact/signals";
import { useSession } from "../../app/context";
import { estimateCrewAir, needsRelief } from "../../incident/air/estimate";
import type { Board } from "../../incident/board";
import { rescueOf } from "../../incident/rescue/view";
import type { Crew } from "../../incident/tags/view";
import { duration, figure, joined } from "../../incident/words";
import { Group } from "../../ui/Group";
import { Mark } from "../../ui/Mark";
import { Elapsed } from "../frame/Clock";
import { SILENT_AFTER_MS } from "../frame/LinkStatus";
import { NameTags } from "../tags/CrewCard";
import { CrewAnswer, isEvacuating } from "./CrewAnswer";
import { type Circumstances, crewNote } from "./crewNote";

interface Props extends Circumstances {
  board: Board;
  crew: Crew;
  /** There is room for its name tags. */
  wide: boolean;
  selected: boolean;
  onTap: () => void;
}

export function CrewTile({ board, crew, wide, selected, onTap, ...circumstances }: Props) {
  const answers = board.par?.rows.some((row) => row.crew.id === crew.id) || isEvacuating(board, crew);
  const { tone, text } = crewNote(board, crew, circumstances, wide || !answers);
  const isRescuer = crew.rit || !!rescueOf(board, crew.id);
  const look = joined(
    ["tile", tone !== "plain" && `tile-${tone}`, isRescuer && "tile-rescuer", selected && "selected"],
    " ",
  );
  return (
    <Group class={look} aria-label={crew.name}>
      <button type="button" class="tile-crew" aria-current={selected} onClick={onTap}>
        <TileName crew={crew} />
        <span class="tile-note">
          {tone === "plain" ? text : <Mark kind={tone}>{text}</Mark>}
          <PhoneSilence crew={crew.id} />{" "}
        </span>
        {crew.entry && (wide || !answers) && (
          <strong class="tile-time">
            <Elapsed since_ms={crew.entry.time_ms} />{" "}
          </strong>
        )}
        {wide && tone === "plain" && <NameTags people={crew.people} split={crew.split} />}
        {crew.entry && crew.people.some(({ readings }) => readings.length > 0) && (
          <Air board={board} crew={crew} withFigure={wide || !answers} />
        )}
      </button>
      {answers && <CrewAnswer board={board} crew={crew} onNames={onTap} />}
    </Group>
  );
}

/** Where it does not fit, the town is cut short, and then the kind: the unit's number is what tells two tiles apart. */
function TileName({ crew: { name, department } }: { crew: Crew }) {
  if (!department) return <strong class="tile-name">{name} </strong>;
  const words = name.slice(department.length + 1).split(" ");
  const number = words.length > 1 && words.pop();
  return (
    <strong class="tile-name with-town">
      <span class="tile-town">{department} </span>
      <span>{words.join(" ")} </span>
      {number && <span class="tile-number">{number} </span>}
    </strong>
  );
}

function Air({ board: { guideline }, crew, withFigure }: { board: Board; crew: Crew; withFigure: boolean }) {
  const estimate = estimateCrewAir(crew, guideline.air, useSession().now());
  if (!estimate) return null;
  const low = needsRelief(estimate);
  const text = `~${figure(estimate.pressure)}`;
  return (
    <>
      <span class={withFigure ? "tile-air" : "visually-hidden"}>
        <span class="visually-hidden">Air about </span>
        {low ? <Mark kind="warn">{text}</Mark> : text}
        <span class="visually-hidden"> {guideline.air.unit}, an estimate</span>
      </span>
      <span class={`air-bar ${low ? "warn" : "good"}`} style={{ "--share": estimate.share.toFixed(2) }} />
    </>
  );
}

/** Only while this device is live: offline, every phone seems silent, and the header says why. */
function PhoneSilence({ crew }: { crew: string }) {
  const { linkState, now, replica } = useSession();
  const text = useComputed(() => {
    const heard = [...replica.presence.value.values()].flatMap((each) =>
      each.crew === crew ? each.heard_ms : [],
    );
    const silent_ms = now() - Math.max(...heard);
    const isSilent = linkState.value === "live" && heard.length > 0 && silent_ms > SILENT_AFTER_MS;
    return isSilent ? ` · phone silent ${duration(silent_ms)}` : "";
  });
  return <span class="warn">{text}</span>;
}
