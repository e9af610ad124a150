import type { ComponentChildren } from "preact";
import { useSession } from "../../app/context";
import { choose } from "../../incident/mayday/actions";
import {
  fieldsInForce,
  passIsOn,
  type ReportField,
  type ReportLine,
  reportLines,
} from "../../incident/mayday/report";
import { likelyCallers } from "../../incident/mayday/suspects";
import { reported } from "../../incident/mayday/view";
import { fromPhones } from "../../incident/mayday/who";
import { callNames } from "../../incident/tags/view";
import { joined, phrase } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Group } from "../../ui/Group";
import { quickOptions } from "../../ui/quickOptions";
import { type AboutVictim, lastKnownText } from "./Report";

function extra(label: string, fact: ReportField["shows"][number]): ReportField {
  return { label, letter: "", shows: [fact], choices: [] };
}
const PROBLEM = extra("Problem", "problem");
/** Command can always give these, whatever the guideline's report asks for. */
const ALWAYS = [extra("Location", "location"), extra("Name", "name"), extra("Air", "air")];

interface Props extends AboutVictim {
  onLine: (field: ReportField) => void;
  /** One more cell. */
  children?: ComponentChildren;
}

/** The report under the guideline's own letters. Each line is tapped to change it. */
export function Lunar({ onLine, children, ...about }: Props) {
  const { now } = useSession();
  const { board, mayday, victim } = about;
  const given = reportLines(board, mayday, victim, now());
  // A line that came and went with what is known would move the others.
  const asked = fieldsInForce(board, mayday);
  const lacking = ALWAYS.filter(
    ({ shows: [fact] }) => !asked.some(({ shows }) => fact && shows.includes(fact)),
  );
  const lines = [
    ...given.filter(({ field }) => asked.includes(field)),
    ...lacking.map((field) => ({ ...given.find((line) => line.field.label === field.label), field })),
  ];
  return (
    <div class="lunar">
      {lines.map((line) => (
        <Line key={line.field.label} line={line} about={about} onTap={() => onLine(line.field)} />
      ))}
      {children}
      <Problems {...about} onMore={() => onLine(PROBLEM)} />
    </div>
  );
}

function Line({
  line: { field, text, source },
  about,
  onTap,
}: {
  line: ReportLine;
  about: AboutVictim;
  onTap: () => void;
}) {
  const { now } = useSession();
  const { board, mayday, victim } = about;
  const isPlace = field.shows.includes("location");
  const isName = field.shows.includes("name");
  // What is needed must not be lost under a guideline that has no line for it.
  const hasOwnLine = fieldsInForce(board, mayday).some(({ shows }) => shows.includes("needs"));
  const needs = field.shows.includes("air") && !hasOwnLine && phrase(reported(mayday, "needs"));
  const suspects = isName && !victim.person ? likelyCallers(board, mayday) : [];
  return (
    <button type="button" class={isPlace ? "lunar-line lunar-place" : "lunar-line"} onClick={onTap}>
      {field.letter && (
        <b class="bad" aria-hidden>
          {field.letter}
        </b>
      )}
      <small>{joined([field.label, source, isName && passIsOn(mayday) && "PASS on"])} </small>
      <strong class={text ? "" : "muted"}>{text ?? (isName ? "Who is it?" : "Not given")} </strong>
      {isPlace && <small>{lastKnownText(about, now())}</small>}
      {isName && !victim.person && fromPhones(mayday) && <small>{fromPhones(mayday)} </small>}
      {needs && <small>Needs: {needs}</small>}
      {suspects.length > 0 && <small>Could be: {callNames(board, suspects)}</small>}
    </button>
  );
}

/** The commonest take one tap. */
function Problems({ board, mayday, onMore }: AboutVictim & { onMore: () => void }) {
  const { record, replica } = useSession();
  const quick = quickOptions(board.guideline.lists.problems);
  const said = reported(mayday, "problem");
  const others = said.filter((problem) => !quick.includes(problem));
  return (
    <Group class="row lunar-problems" aria-label="Problem">
      {quick.map((problem) => (
        <Button
          key={problem}
          tone={said.includes(problem) ? "danger" : undefined}
          label={said.includes(problem) ? `${problem}: reported` : undefined}
          onClick={() => record(choose(mayday, "problem", problem, replica.device))}
        >
          {said.includes(problem) && "✕ "}
          {problem}
        </Button>
      ))}
      <Button
        tone={others.length > 0 ? "danger" : undefined}
        label={joined([phrase(others), "Other problem"], ": ")}
        onClick={onMore}
      >
        {phrase(others) || "Other"}
      </Button>
    </Group>
  );
}
