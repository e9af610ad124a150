import { batch } from "@preact/signals";
import { isMember } from "../device/access";
import type { Board } from "../incident/board";
import type { Draft } from "../incident/events";
import { assign, checkInCrew, enter, type Task } from "../incident/tags/actions";
import { typedTag } from "../incident/tags/names";
import type { Session } from "./session";

/**
 * The crews of the server's first scenario (drills/builtin/fall.toml), which finds them by their ids.
 * All names are invented. They exist only in the drill's own log, and never touch the roster.
 */
function sampleCrews({ guideline: { team, lists } }: Board): [string, string[], Task, side?: string][] {
  const [attack, search] = lists.assignments;
  const [sideA] = lists.sides;
  const [upper, lower] = lists.places.slice(-3);
  return [
    ["Engine 7", ["Lt Nora Quill", "Abe Tanaka", "Ines Duarte"], { assignment: attack, place: lower }, sideA],
    ["Ladder 3", ["Capt Omar Birch", "Lee Novak", "Sam Novak"], { assignment: search, place: upper }, sideA],
    [
      "Rescue 5",
      ["Lt Pia Wren", "Cal Osei", "Max Ferro", "Una Park"],
      { assignment: team, place: sideA, rit: true },
    ],
    ["Engine 9", ["Lt Gil Marsh", "Eva Stroud", "Ray Idris"], {}],
    ["Chief 1", ["Chief Tess Arden"], { assignment: "Command", place: sideA }],
  ];
}

function inventedId(name: string): string {
  return `invented:${name}`;
}

/** A drill with crews already at work, to try the board on. A server, if there is one, plays the crews. */
export function trySampleCrews(session: Session): void {
  const incident = openWithSampleCrews(session);
  // With no answer, it is still a board to try things on.
  if (isMember.value) session.ask("POST", "/drills", { incident }).catch(() => undefined);
}

function openWithSampleCrews({ boardOf, recordQuietly, startIncident }: Session): string {
  return batch(() => {
    const incident = startIncident("command", { name: "Sample fire, invented crews" });
    const act = (drafts: (board: Board) => Draft[]) =>
      recordQuietly(drafts(boardOf(incident) as Board), incident);
    for (const [name, names, task, side] of sampleCrews(boardOf(incident) as Board)) {
      const id = inventedId(name);
      act((board) =>
        checkInCrew(board, { id, name, people: names.map((each) => typedTag(inventedId(each), each)) }),
      );
      const crew = boardOf(incident)?.crew(id);
      if (crew && task.assignment)
        act(() => [...assign(crew, task), ...(side ? enter(crew.people, side) : [])]);
    }
    return incident;
  });
}
