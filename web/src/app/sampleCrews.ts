import { batch } from "@preact/signals";
import type { Board } from "../incident/board";
import type { Draft } from "../incident/events";
import { assign, checkInCrew, enter, type Task } from "../incident/tags/actions";
import { typedTag } from "../incident/tags/names";
import { newId } from "../sync/ids";
import { startIncident } from "./incidents";
import { recordQuietly } from "./record";
import { boardOf } from "./session";

/** All names are invented. They exist only in the drill's own log, and never touch the roster. */
function sampleCrews({ guideline: { team, lists } }: Board): [string, string[], Task, side?: string][] {
  const [attack, search] = lists.assignments;
  const [sideA] = lists.sides;
  const [upper, lower] = lists.places.slice(-3);
  return [
    ["Engine 7", ["Lt Nora Quill", "Abe Tanaka", "Ines Duarte"], { assignment: attack, place: upper }, sideA],
    ["Ladder 3", ["Capt Omar Birch", "Lee Novak", "Sam Novak"], { assignment: search, place: lower }, sideA],
    [
      "Rescue 5",
      ["Lt Pia Wren", "Cal Osei", "Max Ferro", "Una Park"],
      { assignment: team, place: sideA, rit: true },
    ],
    ["Engine 9", ["Lt Gil Marsh", "Eva Stroud", "Ray Idris"], {}],
    ["Chief 1", ["Chief Tess Arden"], { assignment: "Command", place: sideA }],
  ];
}

/** A drill with crews already at work, to try the board on. It needs no server. */
export function trySampleCrews(): void {
  batch(() => {
    const incident = startIncident("command", { name: "Sample fire, invented crews" });
    const act = (drafts: (board: Board) => Draft[]) =>
      recordQuietly(drafts(boardOf(incident) as Board), incident);
    for (const [name, names, task, side] of sampleCrews(boardOf(incident) as Board)) {
      const id = newId();
      act((board) => checkInCrew(board, { id, name, people: names.map((each) => typedTag(newId(), each)) }));
      const crew = boardOf(incident)?.crew(id);
      if (crew && task.assignment)
        act(() => [...assign(crew, task), ...(side ? enter(crew.people, side) : [])]);
    }
  });
}
