import { isDueForRehab } from "../../incident/air/rehab";
import type { Board } from "../../incident/board";
import { owesConfirmation, ritOrderFor } from "../../incident/evacuation/view";
import { unnamedIn } from "../../incident/mayday/unnamed";
import { rescueOf } from "../../incident/rescue/view";
import { leavers } from "../../incident/tags/actions";
import type { Crew } from "../../incident/tags/view";
import { slotOf } from "../../incident/task-force/view";
import { duration, joined } from "../../incident/words";

const MOST_NAMED = 2;

/** What stands under a crew's name. There is room for one thing, so the gravest has it. */
export interface Note {
  tone: "bad" | "warn" | "plain";
  text: string;
}

export interface Circumstances {
  /** How long it has left a PAR unanswered, once that is too long. */
  silent_ms?: number;
  /** It is the crew nearest to a victim. */
  isNearest?: boolean;
}

export function crewNote(board: Board, crew: Crew, circumstances: Circumstances, withCount: boolean): Note {
  const trouble = troubleOf(board, crew);
  if (trouble) return { tone: "bad", text: trouble };
  const warning = warningOf(board, crew, circumstances);
  return warning
    ? { tone: "warn", text: warning }
    : { tone: "plain", text: taskOf(board, crew, circumstances, withCount) };
}

function troubleOf(board: Board, crew: Crew): string | undefined {
  const missing = crew.people.filter((person) => person.missing);
  const unnamed = unnamedIn(board, crew.id);
  const total = missing.length + unnamed;
  const [only] = missing;
  if (total === 0) return undefined;
  if (unnamed > 0) return `${total} missing, who?`;
  return only && total === 1
    ? `${only.tag}${only.guessed ? "?" : ""} missing`
    : `${total} of ${crew.people.length} missing`;
}

function warningOf(board: Board, crew: Crew, { silent_ms }: Circumstances): string | false | undefined {
  const { evacuation, taskForce } = board;
  const isIn = (people: Crew["people"] = []) => people.some((person) => person.crew === crew.id);
  const order = taskForce?.outsideOrders.get(crew.id)?.data;
  if (isIn(evacuation?.reentered) && !rescueOf(board, crew.id)) return "Went back in";
  if (silent_ms !== undefined) return `No answer ${duration(silent_ms)}`;
  if (crew.inDoubt.length > 0) return doubtOf(crew);
  if (evacuation && isIn(evacuation.toLeave) && !evacuation.confirmed.has(crew.id)) {
    if (owesConfirmation(board, crew.id))
      return evacuation.seenByCrews.has(crew.id) ? "Seen, no answer" : "Not confirmed";
    if (!evacuation.rit) return "Stay or leave?";
    const leaving = crew.people.filter((person) => evacuation.toLeave.includes(person));
    return `${whoOrHowMany(leaving)} must leave`;
  }
  if (crew.split) return splitOf(crew);
  if (crew.unapproved.length > 0) return "Change not approved";
  if (order && !order.life_safety) return "Order not from its leader";
  return isDueForRehab(board, crew) && "Due for rehab";
}

/** Names whichever part is small enough to be read on a tile. */
function splitOf({ people, inside }: Crew): string {
  const outside = people.filter((person) => !inside.includes(person));
  const tags = (some: Crew["people"]) =>
    some.map(({ tag, guessed }) => (guessed ? `${tag}?` : tag)).join(", ");
  if (outside.length <= MOST_NAMED) return `Split: ${tags(outside)} out`;
  return inside.length <= MOST_NAMED
    ? `Split: only ${tags(inside)} in`
    : `Split: ${inside.length} of ${people.length} in`;
}

function doubtOf({ inDoubt, people }: Crew): string {
  if (inDoubt.length === people.length) return "May be inside";
  return `${whoOrHowMany(inDoubt)} may be inside`;
}

function whoOrHowMany(people: Crew["people"]): string {
  return String(people.length === 1 ? people[0]?.tag : people.length);
}

function taskOf(board: Board, crew: Crew, { isNearest }: Circumstances, withCount: boolean): string {
  const { evacuation, guideline } = board;
  const isInside = leavers(crew).length > 0;
  const isRescuing = !!rescueOf(board, crew.id);
  if (evacuation && isInside)
    return isRescuing && ritOrderFor(board, crew.id) === "stays" ? "Rescue · stays" : "Coming out";
  const side = !isInside && guideline.lists.sides.find((each) => each === crew.place);
  return joined([
    isRescuing ? "Rescue" : (crew.assignment ?? (crew.area === "rehab" && "Rehab")),
    isNearest && "nearest",
    side,
    slotOf(board.taskForce, crew.id) && "task force",
    withCount && (isInside ? `${crew.inside.length} in` : `${crew.people.length} aboard`),
  ]);
}
