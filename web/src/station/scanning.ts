import type { Draft } from "../incident/events";
import {
  arrivalId,
  checkInCrew,
  checkInPerson,
  regroup,
  type Target,
  targetOf,
} from "../incident/tags/actions";
import { count } from "../incident/words";
import { type Department, ridersOf, tagOf } from "./department";
import { type Calls, doubtAboutList } from "./ridingLists";
import type { TagCode } from "./tagCode";

export interface Scan {
  drafts: Draft[];
  /** What happened, in a line. */
  told: string;
  /** The id of the person scanned. */
  person?: string;
  /** Set by a passport. */
  target?: Target;
}

export interface Scene extends Calls {
  department: Department | undefined;
  target: Target | undefined;
}

/** What a scan does. It checks in and regroups; it never takes anyone inside or brings them out. */
export function scan(code: TagCode, scene: Scene): Scan {
  return code.kind === "unit" ? scanPassport(code, scene) : scanNameTag(code, scene);
}

function scanPassport(code: TagCode & { kind: "unit" }, scene: Scene): Scan {
  const { board, department } = scene;
  const unit = department?.units.find(({ id }) => id === code.id);
  const visiting = !unit && code.department !== department?.name;
  const arrival = {
    id: code.id,
    name: unit?.name ?? code.name,
    department: visiting ? code.department : undefined,
  };
  const target = { ...arrival, id: arrivalId(board, arrival) };
  const crew = board.crew(target.id);
  if (crew) return { drafts: [], told: `${crew.name} is on the board`, target: targetOf(crew) };

  // A passport proves that the unit is here, not who came on it. Only a list that is in no doubt may say that.
  const people =
    department && unit && !doubtAboutList(unit, scene) ? ridersOf(department, unit).map(tagOf) : [];
  if (people.length === 0) return { drafts: [], told: `${arrival.name}: now scan each name tag`, target };
  const told = `${arrival.name} checked in with ${count(people.length, "person", "people")}`;
  return { drafts: checkInCrew(board, { ...arrival, people }), told, target };
}

function scanNameTag(code: TagCode & { kind: "person" }, scene: Scene): Scan {
  const { board, department } = scene;
  const tag = tagOf(department?.people.find(({ id }) => id === code.id) ?? code);
  const done = (told: string, drafts: Draft[] = []) => ({
    drafts,
    told: `${tag.name} ${told}`,
    person: tag.id,
  });
  const person = board.person(tag.id);

  if (person && board.people.includes(person)) {
    const { target } = scene;
    if (target && target.id !== person.crew) {
      return done(`moved to ${target.name}`, regroup([person], target.id, target.name));
    }
    const crew = board.crew(person.crew);
    return done(crew && crew.id !== person.id ? `is with ${crew.name}` : "is on the board");
  }

  const unit = department?.units.find((each) => each.riding.includes(tag.id) && !doubtAboutList(each, scene));
  const target: Target | undefined =
    scene.target ?? (unit && { id: arrivalId(board, unit), name: unit.name });
  if (!target) return done("checked in, with no crew", checkInPerson(tag));

  const crew = board.crew(target.id);
  const hasNamelessSeat = crew?.people.some(({ nameless }) => nameless);
  if (crew && !hasNamelessSeat) return done(`checked in with ${crew.name}`, checkInPerson(tag, crew.id));
  const { id, ...named } = crew ? targetOf(crew) : target;
  const arrives: Draft = {
    type: "crew.checked_in",
    data: { crew: id, ...named, people: [tag] },
  };
  return done(hasNamelessSeat ? `fills a counted seat of ${named.name}` : `checked in with ${named.name}`, [
    arrives,
  ]);
}
