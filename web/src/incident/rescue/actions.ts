import type { Board } from "../board";
import { ids, unique } from "../collections";
import type { Draft, EventData } from "../events";
import type { Team } from "../mayday/calls";
import { placeOf } from "../mayday/location";
import { endingOf, type Mayday, sought, type Victim } from "../mayday/view";
import { confirmOut, dangersOf, enter, ownDangersOf } from "../tags/actions";
import type { Crew } from "../tags/view";
import { placesText, untoldPlaces } from "./briefing";

export type Progress = EventData["victim.progressed"]["state"];
export type Rescuer = Pick<EventData["victim.progressed"], "crew" | "self_rescue">;

/** Sends a crew to the victim, and inside by the side where it stands if it is not inside already. */
export function deploy(board: Board, mayday: Mayday, crew: Crew, rit = crew.rit): Draft[] {
  const people = crew.people.filter((person) => !person.missing);
  const outside = people.filter((person) => !person.inside);
  const victim = sought(mayday)[0];
  const side = board.guideline.lists.sides.find((each) => each === crew.place);
  const data = { mayday: mayday.id, crew: crew.id, people: ids(people), rit };
  return [
    {
      type: "rescue.assigned",
      data: { ...data, place: victim && placeOf(mayday, victim) },
    },
    ...(outside.length > 0 ? enter(outside, side) : []),
  ];
}

type Subject = Pick<Victim, "id" | "person" | "status" | "marks"> & { guessed?: boolean };

export function progress(mayday: Mayday, victim: Subject, state: Progress, by: Rescuer = {}): Draft[] {
  // Saying again that someone is out, to give credit, is no new sighting: they may have gone back in.
  const comesOut = state === "out" && victim.status !== "out";
  const dangers =
    comesOut && victim.person ? (victim.guessed ? dangersOf : ownDangersOf)([victim.person]) : [];
  const clears = unique([...victim.marks, ...dangers]);
  const doubts = comesOut && victim.person ? ids(victim.person.doubts) : undefined;
  return [
    {
      type: "victim.progressed",
      data: { mayday: mayday.id, victim: victim.id, state, ...by, clears, doubts },
    },
  ];
}

/** The same named person is one victim, in however many Maydays. A seat that is guessed to be theirs may be another. */
export function progressEverywhere(
  board: Pick<Board, "openMaydays">,
  victim: Pick<Victim, "id"> & Partial<Pick<Victim, "guessed">>,
  state: Progress,
  by?: Rescuer,
): Draft[] {
  return board.openMaydays.flatMap((mayday) => {
    const same = mayday.victims.find(({ id, guessed }) => id === victim.id && guessed === !!victim.guessed);
    return same ? progress(mayday, same, state, by) : [];
  });
}

/**
 * Someone has been found in a Mayday that has an unidentified victim. Only if they are known to be the
 * one that the call was about does that identify the call; otherwise the search goes on.
 */
export function found(
  board: Board,
  mayday: Mayday,
  finding: { person: string; isTheCaller: boolean; state: Progress; by: Rescuer },
  newId: string,
): Draft[] {
  const person = board.person(finding.person);
  const known = mayday.victims.find(({ id }) => id === finding.person);
  // The Mayday is about a seat, and this person was only guessed to be in it.
  if (known?.guessed && !finding.isTheCaller)
    return person && finding.state === "out" ? confirmOut([person]) : [];
  const marks = [...(known?.marks ?? mayday.calls), newId];
  const data = { mayday: mayday.id, person: finding.person, additional: !finding.isTheCaller };
  const victim = { id: finding.person, person, status: "missing" as const, marks };
  const others = { openMaydays: board.openMaydays.filter(({ id }) => id !== mayday.id) };
  return [
    { id: newId, type: "victim.named", data },
    ...progress(mayday, victim, finding.state, finding.by),
    ...progressEverywhere(others, victim, finding.state, finding.by),
  ];
}

export function moveVictim(mayday: Mayday, victim: Victim, place: string): Draft[] {
  const knows_of = ids(
    [victim.status === "out" && victim.progress, endingOf(mayday)].filter((fact) => !!fact),
  );
  return [{ type: "victim.moved", data: { mayday: mayday.id, victim: victim.id, place, knows_of } }];
}

export function loseVictim(mayday: Mayday, victim: Victim): Draft[] {
  return [{ type: "victim.lost", data: { mayday: mayday.id, victim: victim.id } }];
}

/** Says that a team has been told of each new place. */
export function brief(board: Board, mayday: Mayday, team: Team): Draft[] {
  const news = untoldPlaces(board, mayday, team);
  const clears = news.flatMap(({ sighting }) => sighting.fact?.id ?? []);
  return [
    { type: "rescue.briefed", data: { mayday: mayday.id, crew: team.crew, text: placesText(news), clears } },
  ];
}

export function reportProgress(mayday: Mayday, text: string, crew?: string): Draft[] {
  return [{ type: "rescue.reported", data: { mayday: mayday.id, text, crew } }];
}
