/** The questions that settle where someone is. Each doubt has one. */
import type { Board } from "../board";
import { confirmOut, enter, keepWith } from "../tags/actions";
import type { Uncertainty } from "../tags/doubt";
import { seatsToName } from "../tags/seats";
import { type Crew, callName, callNames, type Person } from "../tags/view";
import { joined } from "../words";
import type { PromptSource } from "./prompt";

const REASONS: Record<Uncertainty["why"], string> = {
  ordered: "sent in, but not marked inside",
  rescue: "sent on the rescue, but not marked inside",
  moved: "put with a crew in the hazard zone",
  listed: "also listed by a crew in the hazard zone",
  short: "short in a PAR after the time of the exit",
  matched: "joined with another tag, and only one of them came out",
  mayday: "named in a Mayday that was canceled, and not marked out since",
  overtaken: "marked out by someone who had not seen an entry, order or move",
  seat: "not known who is in which seat",
};

/** "May be inside, Basement: sent in, but not marked inside." */
export function doubtText({ why, place }: Uncertainty): string {
  return `${joined(["May be inside", place], ", ")}: ${REASONS[why]}.`;
}

function inDoubt(crew: Crew, ...reasons: Uncertainty["why"][]): Person[] {
  return crew.inDoubt.filter(({ doubt }) => doubt && reasons.includes(doubt.why));
}

function who(board: Board, crew: Crew, people: readonly Person[]): string {
  return people.length === crew.people.length ? crew.name : callNames(board, people);
}

function isAre(crew: Crew, people: readonly Person[], one: string, many: string): string {
  return people.length === 1 || people.length === crew.people.length ? one : many;
}

export const doubtfulExits: PromptSource = (board) =>
  board.crews.flatMap((crew) => {
    const people = inDoubt(crew, "overtaken", "rescue", "moved", "short", "matched", "mayday");
    if (!people[0]?.doubt) return [];
    return {
      kind: "doubtful_exit",
      key: `doubt ${crew.id}`,
      title: `${isAre(crew, people, "Is", "Are")} ${who(board, crew, people)} out?`,
      detail: doubtText(people[0].doubt),
      answers: [
        { label: "Confirm out", drafts: () => confirmOut(people) },
        { label: "No, inside", drafts: () => enter(people, crew.entry?.side, true) },
      ],
    };
  });

/** A RIT may stand by indoors, below the fire floor, for as long as the fire lasts. */
export const unmarkedEntries: PromptSource = (board) =>
  board.crews.flatMap((crew) => {
    const people = crew.rit && !board.evacuation ? [] : inDoubt(crew, "ordered");
    if (!people[0]?.doubt) return [];
    return {
      kind: "unmarked_entry",
      key: `sent in ${crew.id}`,
      title: `${isAre(crew, people, "Has", "Have")} ${who(board, crew, people)} gone in?`,
      detail: doubtText(people[0].doubt),
      answers: [
        crew.entry
          ? { label: "Yes, inside", drafts: () => enter(people, crew.entry?.side, true) }
          : { label: "Choose its way in", question: { ask: "crew", crew: crew.id } },
        { label: "No, outside", drafts: () => confirmOut(people) },
      ],
    };
  });

export const unknownSeats: PromptSource = (board) =>
  board.countedCrews.flatMap((id) => {
    if (seatsToName(board, id).length === 0) return [];
    return {
      kind: "seats",
      key: `seats ${id}`,
      title: `Who is who in ${board.crew(id)?.name}?`,
      detail: "It was counted before it was named. Until you say, any of them may be inside.",
      answers: [{ label: "Say who is who", question: { ask: "seats", crew: id } }],
    };
  });

export const doubleListings: PromptSource = (board) =>
  board.people.flatMap((person) => {
    const others = person.alsoListed.flatMap(({ crew }) => board.crew(crew) ?? []);
    // A list no longer matters once its crew has gone home.
    if (!others.some(({ people }) => people.length > 0) && person.doubt?.why !== "listed") return [];
    const crews = [board.crew(person.crew) as Crew, ...others];
    return {
      kind: "double_listing",
      key: `listed ${person.id}`,
      title: `Which crew is ${callName(board, person)} with?`,
      detail: `On the lists of ${crews.map(({ name }) => name).join(" and ")}.`,
      answers: crews.map(({ id, name }) => ({ label: name, drafts: () => keepWith(person, id) })),
    };
  });
