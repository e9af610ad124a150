import { lackingEntryAir } from "../air/entry";
import { basisText, estimateCrewAir, needsRelief, timeLeftText } from "../air/estimate";
import { dueForRehab } from "../air/rehab";
import { giveNotice } from "../command/actions";
import { noticeDue } from "../command/view";
import { stopHorn } from "../evacuation/actions";
import { repeatingHorn } from "../evacuation/horn";
import { startPar } from "../par/actions";
import { type ParDue, parDue } from "../par/view";
import { lacksTwoOut, readyRits } from "../rescue/view";
import { approve, stage } from "../tags/actions";
import { callNames, isAtRisk } from "../tags/view";
import { joined } from "../words";
import type { PromptSource } from "./prompt";

export const PAR_REASONS: Record<ParDue["trigger"], string> = {
  timer: "on the timer",
  mayday: "after the Mayday",
  mayday_canceled: "after the canceled Mayday",
  evacuation: "after the evacuation",
  collapse: "after the collapse",
  strategy_change: "after the change of strategy",
  benchmark: "after the benchmark",
};

export const pars: PromptSource = (board, now_ms) => {
  const due = parDue(board, now_ms);
  if (!due || due.due_ms > now_ms) return [];
  // While it runs, "after the Mayday" would be read as leave to wait for its end.
  const isRunning = due.trigger === "mayday" && board.openMaydays.length > 0;
  return [
    {
      kind: "par",
      key: `par ${due.trigger}`,
      title: `PAR is due ${isRunning ? "now" : PAR_REASONS[due.trigger]}`,
      say: "All units, stand by for PAR.",
      answers: [{ label: board.par ? "Start a new PAR" : "Start PAR", drafts: () => startPar(board) }],
    },
  ];
};

export const lowAir: PromptSource = (board, now_ms) =>
  board.crews.flatMap((crew) => {
    // A victim's air is shown with the Mayday, and must not hide that of those who are with them.
    const inside = crew.inside.filter((person) => !person.victim);
    const air = inside.length > 0 && estimateCrewAir({ ...crew, inside }, board.guideline.air, now_ms);
    if (!air || !needsRelief(air)) return [];
    return {
      kind: "low_air",
      key: `air ${crew.id}`,
      title: `${crew.name} ${air.to_low_ms > 0 ? "is near low air" : "may be low on air"}`,
      detail: `${air.person.tag}: ${timeLeftText(air)}, ${basisText(air, board.guideline.air, now_ms)}`,
      answers: [{ label: "Send relief", question: { ask: "relief", crew: crew.id } }],
    };
  });

/** After this a reading is no longer the pressure at entry, and asking would only hide other prompts. */
const ENTRY_AIR_ASKED_MS = 5 * 60_000;

export const entryAir: PromptSource = (board, now_ms) =>
  board.crews.flatMap((crew) => {
    const justIn = crew.inside.filter(({ inside }) => now_ms - (inside?.time_ms ?? 0) < ENTRY_AIR_ASKED_MS);
    const unread = lackingEntryAir(board, justIn);
    if (unread.length === 0) return [];
    return {
      kind: "entry_air",
      key: `entry air ${crew.id}`,
      title: `Get ${crew.name}’s pressure at entry`,
      detail: unread.length < crew.inside.length ? `None yet for ${callNames(board, unread)}` : undefined,
      say: `${crew.name}, Command: what is your air?`,
      answers: [{ label: "Record air", question: { ask: "air", crew: crew.id } }],
    };
  });

/** The count that follows an evacuation cannot be heard over the horn. */
export const hornToStop: PromptSource = (board) => {
  const call = repeatingHorn(board);
  if (!call || !board.evacuation?.toLeave.every((person) => person.missing)) return [];
  const answers = [{ label: "Stop the horn", drafts: () => stopHorn(call) }];
  return [{ kind: "stop_horn", key: `horn ${call.id}`, title: "The horn is still sounding", answers }];
};

/** Asked once the whole crew is out, and not in a Mayday, when every hand may be needed. */
export const rehabs: PromptSource = (board) =>
  board.crews.flatMap((crew) => {
    const isFree = board.openMaydays.length === 0 && !crew.people.some(isAtRisk);
    const due = isFree ? dueForRehab(board, crew) : [];
    if (due.length === 0) return [];
    return {
      kind: "rehab",
      key: `rehab ${crew.id}`,
      title: `${crew.name} is due for rehab`,
      detail: `Second cylinder used${due.length < crew.people.length ? `: ${callNames(board, due)}` : "."}`,
      answers: [{ label: "Send to rehab", drafts: () => stage(crew, "rehab") }],
    };
  });

export const twoOut: PromptSource = (board) => {
  const answers = [{ label: "Check in a crew", question: { ask: "check_in" } as const }];
  return lacksTwoOut(board)
    ? [{ kind: "two_out", key: "two out", title: "Crews are inside without two outside", answers }]
    : [];
};

export const noRit: PromptSource = (board) => {
  const { team } = board.guideline;
  if (readyRits(board).length > 0 || (board.counts.inside === 0 && board.openMaydays.length === 0)) return [];
  const spent = board.openMaydays.some((mayday) => mayday.teams.some(({ rit }) => rit));
  const title = spent ? `No backup ${team} is left` : `No ${team} is ready`;
  return [
    {
      kind: "no_rit",
      key: "no rit",
      title,
      answers: [{ label: `Assign ${team}`, question: { ask: "rit" } }],
    },
  ];
};

export const reassignments: PromptSource = (board) =>
  board.crews
    .filter((crew) => crew.unapproved.length > 0)
    .map((crew) => ({
      kind: "reassignment",
      key: `unapproved ${crew.id}`,
      title: `${crew.name} changed assignment without your approval`,
      detail: `Now: ${joined([crew.assignment ?? crew.area, crew.place])}`,
      answers: [
        { label: "Approve", drafts: () => approve(crew) },
        { label: "Reassign", question: { ask: "crew", crew: crew.id } },
      ],
    }));

export const rivalCommands: PromptSource = ({ command: { holder, rivals } }) => {
  if (!holder || rivals.length === 0) return [];
  const names = [holder, ...rivals].map(({ data }) => data.name).join(" and ");
  const answers = [{ label: "Settle command", question: { ask: "command" } as const }];
  return [
    {
      kind: "rival_commands",
      key: `rivals ${holder.id}`,
      title: `${names} have both taken command`,
      answers,
    },
  ];
};

export const notices: PromptSource = (board, now_ms) => {
  const minutes = noticeDue(board, now_ms);
  if (minutes === undefined) return [];
  const answers = [{ label: "Noted", drafts: () => giveNotice(minutes) }];
  return [
    {
      kind: "notice",
      key: `notice ${minutes}`,
      title: joined([`${minutes} minutes have passed`, board.guideline.notices.clock], " since "),
      detail: "Review your strategy.",
      answers,
    },
  ];
};

export const emptyBoard: PromptSource = (board) => {
  if (board.first_check_in_ms !== undefined || board.people.length > 0) return [];
  const answers = [{ label: "Check in a crew", question: { ask: "check_in" } as const }];
  return [
    {
      kind: "empty_board",
      key: "empty",
      title: "Check in the first crew",
      detail: "Include drivers and command.",
      answers,
    },
  ];
};
