import { acknowledgeAlert } from "../alerts/actions";
import { alertDetail } from "../alerts/report";
import { alertTitle } from "../alerts/view";
import type { Board } from "../board";
import { unique } from "../collections";
import { amend } from "../evacuation/actions";
import type { ListedStep } from "../guideline/stepList";
import { acknowledge, declareFor, nameVictim, reopenMayday } from "../mayday/actions";
import { cancelRequestOf } from "../mayday/cancelRequest";
import { headline } from "../mayday/report";
import { endingOf, type Mayday, sought, unidentified } from "../mayday/view";
import { whoIsIn } from "../mayday/who";
import { isUnattended, progressDueMs, workingTeams } from "../rescue/view";
import { victimId } from "../tags/seats";
import { callName, callNames, type Person } from "../tags/view";
import { joined } from "../words";
import type { Answer, Prompt, PromptSource } from "./prompt";
import { awaitsReadBack, readBack, readBackWords } from "./readBack";
import { deployAnswers, positionIn, stepPrompt } from "./steps";

/** Acknowledging is asked for even under a guideline that lists no such step. */
export function unacknowledged(board: Board, list: readonly ListedStep[]): Prompt[] {
  const line = list.find(({ task }) => task.step.action === "acknowledge" && task.occasion.mayday);
  return board.openMaydays
    .filter((mayday) => !mayday.acknowledged)
    .map((mayday) => {
      const duty = line?.duties.find(([task]) => task.occasion.mayday === mayday);
      if (line && duty) return { ...stepPrompt(board, duty, positionIn(list, line)), grave: true };
      return {
        kind: "acknowledge",
        key: `acknowledge ${mayday.id}`,
        title: "Acknowledge the Mayday",
        mayday: mayday.id,
        grave: true,
        answers: [{ label: "Acknowledge", drafts: () => acknowledge(mayday) }],
      };
    });
}

/** Only once something has been reported: a victim who says no more must not hold up the rescue. */
export const readBacks: PromptSource = (board, now_ms) =>
  board.openMaydays
    .filter((mayday) => awaitsReadBack(board, mayday) && hasReport(mayday) && !isWindingUp(mayday))
    .map((mayday) => ({
      kind: "read_back",
      key: `read back ${mayday.id}`,
      title: "Read the report back",
      say: readBackWords(board, mayday, now_ms),
      mayday: mayday.id,
      answers: [readBack(mayday)],
    }));

function hasReport({ reports, victims }: Mayday): boolean {
  return reports.size > 0 || victims.some(({ person }) => person);
}

export const unattended: PromptSource = (board) =>
  board.openMaydays
    .filter((mayday) => isUnattended(board, mayday) && !isWindingUp(mayday))
    .map((mayday) => ({
      kind: "send_team",
      key: `unattended ${mayday.id}`,
      title: "Send the next team",
      detail: `No team is working to reach ${headline(board, mayday)}`,
      mayday: mayday.id,
      grave: true,
      answers: deployAnswers(board, mayday),
    }));

/** Sending help is asked for even under a guideline that lists no such step. */
export const unsent: PromptSource = (board) => {
  const { steps, team } = board.guideline;
  if (steps.command.some(({ action }) => action === "deploy_rit")) return [];
  return board.openMaydays
    .filter((mayday) => mayday.teams.length === 0 && !isWindingUp(mayday))
    .map((mayday) => ({
      kind: "send_team",
      key: `unsent ${mayday.id}`,
      title: `Deploy the ${team}`,
      mayday: mayday.id,
      answers: deployAnswers(board, mayday),
    }));
};

/** Every victim is out, or the caller asks to cancel: sending a rescue can wait for command's decision. */
export function isWindingUp(mayday: Mayday): boolean {
  return sought(mayday).length === 0 || cancelRequestOf(mayday) === "waiting";
}

export const reentries: PromptSource = (board) => {
  const people = board.evacuation?.reentered ?? [];
  const found = people.filter((person) => !person.missing && !isRescuer(board, person));
  if (!found[0]) return [];
  return [
    {
      kind: "reentry",
      key: `reentry ${found[0].id}`,
      title: `${callNames(board, found)} went in during the evacuation`,
      say: `${board.crew(found[0].crew)?.name}, Command: evacuate now.`,
      grave: true,
      answers: [{ label: "Open crew", question: { ask: "crew", crew: found[0].crew } }],
    },
  ];
};

function isRescuer(board: Board, person: Person): boolean {
  const undecided = board.evacuation?.rit === undefined;
  return undecided && board.openMaydays.flatMap(workingTeams).some((team) => team.people.includes(person.id));
}

export const ritInEvacuation: PromptSource = ({ evacuation, openMaydays, guideline }) => {
  if (!evacuation || evacuation.rit || openMaydays.flatMap(workingTeams).length === 0) return [];
  const answers = (["stays", "leaves"] as const).map((rit) => ({
    label: `${guideline.team} ${rit}`,
    drafts: () => amend(evacuation, { rit }),
  }));
  return [
    {
      kind: "rit_in_evacuation",
      key: `rit ${evacuation.id}`,
      title: `Does the ${guideline.team} stay or leave?`,
      about: whoIsIn(openMaydays),
      answers,
    },
  ];
};

export const alerts: PromptSource = (board) =>
  board.alerts
    .filter((alert) => alert.open && !alert.acknowledged)
    .map((alert) => ({
      kind: "alert",
      key: alert.id,
      title: alertTitle(board, alert),
      detail: alertDetail(board, alert),
      answers: [{ label: "Acknowledge", drafts: () => acknowledgeAlert(alert.id) }],
    }));

/** Someone whom a PAR found missing, and for whom no Mayday is running. */
export const missingPeople: PromptSource = (board) =>
  board.people
    .filter((person) => person.missing && !person.victim)
    .map((person) => ({
      kind: "missing",
      key: `missing ${person.id}`,
      title: `${callName(board, person)} is missing`,
      detail: joined([
        board.crew(person.crew)?.name,
        `last known ${person.place ?? "place not given"}`,
        board.unnamed.length > 0 && "One of the unnamed, or someone more?",
      ]),
      grave: true,
      answers: [
        maydayFor(board, person),
        ...matchFor(board, person),
        { label: "Found", question: { ask: "crew", crew: person.crew } },
      ],
    }));

/** Never the first answer: to take the wrong person for the caller ends the search for the real one. */
function matchFor(board: Board, person: Person): Answer[] {
  const ofTheCrew = board.unnamed.filter(({ crew }) => crew === person.crew);
  const [only, ...others] = unique(
    (ofTheCrew.length > 0 ? ofTheCrew : board.unnamed).map(({ mayday }) => mayday),
  );
  if (!only) return [];
  const label = "Same as the unnamed";
  if (others.length > 0) return [{ label, question: { ask: "which_mayday", person: person.id } }];
  return [{ label, drafts: () => nameVictim(only, victimId(board, person)) }];
}

function maydayFor(board: Board, person: Person): Answer {
  const id = victimId(board, person);
  const names = (mayday: Mayday) => mayday.victims.some((victim) => victim.id === person.id);
  // Called off, and the same person is still missing: it is the same emergency, on the same clock.
  const calledOff = board.maydays.findLast((mayday) => {
    const outcome = endingOf(mayday)?.data.outcome;
    // Someone who was said to be out and has gone in since is in new trouble.
    if (outcome === "resolved") return names(mayday) && !person.inside;
    return outcome === "canceled" && (names(mayday) || unidentified(mayday).length > 0);
  });
  if (calledOff) {
    const naming = names(calledOff) ? [] : nameVictim(calledOff, id, true);
    return { label: "Reopen the Mayday", drafts: () => [...reopenMayday(calledOff), ...naming] };
  }
  const [running, ...others] = board.openMaydays;
  if (others.length > 0)
    return { label: "Add to a Mayday", question: { ask: "which_mayday", person: person.id } };
  if (running) return { label: "Add to the Mayday", drafts: () => nameVictim(running, id, true) };
  return { label: "Declare a Mayday", drafts: (newId) => declareFor(newId(), [{ id }]) };
}

export const progressReports: PromptSource = (board, now_ms) =>
  board.openMaydays
    .filter((mayday) => (progressDueMs(board, mayday, now_ms) ?? Infinity) <= now_ms)
    .map((mayday) => ({
      kind: "progress",
      key: `progress ${mayday.id}`,
      title: `${board.guideline.team} progress report is due`,
      say: `${board.crew(workingTeams(mayday)[0]?.crew)?.name}, Command: give me a progress report.`,
      mayday: mayday.id,
      answers: [{ label: "Record report", question: { ask: "progress", mayday: mayday.id } }],
    }));
