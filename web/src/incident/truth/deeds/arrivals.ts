// Reports of who is on scene, and of who is who.

import {
  type Arrival,
  arrivalId,
  checkInCrew,
  checkInPerson,
  match,
  nameTag,
  release,
  ridingFor,
  typedArrival,
} from "../../tags/actions";
import { seatId, type Tag } from "../../tags/identity";
import { countHeads, nameCrew, pick, unpick } from "../../tags/picking";
import type { Claim } from "../claims";
import { releaseAll } from "../released";
import type { Deed, Scene } from "../scene";
import type { Company, Firefighter } from "../world";

/** From the roster, or else typed in, which gives a new id on each device. */
function tagFor({ dice }: Scene, who: Firefighter): Tag {
  if ((who.company?.kind ?? "rostered") === "rostered") return who.tag;
  const id = dice.newId();
  who.ids.add(id);
  return { ...who.tag, id };
}

/** The riding list is stale, and names the one whose shift this firefighter is working. */
function offDuty(who: Firefighter): Tag {
  const id = `off duty for ${who.name}`;
  who.ids.add(id);
  return { id, name: "Lee Varga" };
}

function here(people: readonly Firefighter[]): Claim[] {
  return people.map((who) => ({ who, says: "here" }));
}

function unitOf({ board, dice }: Scene, { name, kind }: Company): Arrival {
  return typedArrival(
    board,
    { name: kind === "nameless" ? "" : name, department: "" },
    { units: [] },
    dice.newId(),
  );
}

function hasArrived(scene: Scene, company: Company | undefined): company is Company {
  return !!company?.riders.every((rider) => rider.now.where !== "away") && scene.ago_ms === 0;
}

export const ARRIVALS = {
  checkIn(scene) {
    const { who, board, dice } = scene;
    // Someone who was typed in may be typed in again, by a reporter who has not noticed.
    const again = who.company?.kind === "mutual aid" && dice.chance(0.05);
    if (who.now.where === "away" || (scene.personOf() && !again)) return false;
    if (!hasArrived(scene, who.company) || who.company.riders.some((rider) => scene.personOf(rider))) {
      return scene.tap(checkInPerson(tagFor(scene, who)), here([who]));
    }
    const { riders, kind } = who.company;
    const unit = unitOf(scene, who.company);
    for (const [at, rider] of riders.entries()) rider.ids.add(seatId(arrivalId(board, unit), at + 1));
    const byCount = kind === "nameless" || dice.chance(0.3);
    const isStale = kind === "rostered" && dice.chance(0.1);
    const list = riders.map((each) => (isStale && each === who ? offDuty(who) : tagFor(scene, each)));
    const aboard = byCount ? { head_count: riders.length } : { people: list };
    const target = { ...unit, id: arrivalId(board, unit) };
    const picked = () =>
      byCount
        ? countHeads(board, target, riders.length)
        : list.flatMap((tag) => pick(board, target, tag, dice.newId()));
    // The picker counts all on the card, so the riders' number would be untrue if someone else had joined them.
    const isJoined = byCount && !!board.crew(target.id)?.people.length;
    const usesPicker = !scene.device.released && dice.chance(0.3) && !isJoined;
    const drafts = usesPicker ? picked() : checkInCrew(board, { ...unit, ...aboard });
    // Where earlier riders still hold the first seats, a head count gives new ones.
    const newSeats = drafts.flatMap(({ type, data }) =>
      byCount && type === "person.checked_in" ? data.person.id : [],
    );
    for (const [at, seat] of newSeats.entries()) riders[at]?.ids.add(seat);
    return scene.tap(drafts, here(riders));
  },

  /** A riding list for a crew that was counted. It need not be in the order of the seats. */
  giveRidingList(scene) {
    const { company } = scene.who;
    if (!hasArrived(scene, company) || company.kind === "nameless") return false;
    if (!company.riders.every((rider) => scene.personOf(rider)?.nameless)) return false;
    const [officer, ...others] = company.riders.map((rider) => tagFor(scene, rider));
    const people = [officer as Tag, ...(scene.dice.chance(0.5) ? others : others.toReversed())];
    // Any of them may be in a seat that was ordered somewhere, so that is a place reported for each.
    const claims = here(company.riders).map((claim) => ({ ...claim, crew: scene.personOf()?.crew }));
    return scene.tap(checkInCrew(scene.board, { name: company.name, people }), claims);
  },

  nameSeat(scene) {
    const { who } = scene;
    const seat = scene.personOf();
    if (!seat?.nameless) return false;
    return scene.tap(nameTag(seat, who.tag, who.company?.kind === "rostered"), here([who]));
  },

  correctStaleName(scene) {
    const { who, device } = scene;
    const person = scene.personOf();
    if (person?.id !== offDuty(who).id) return false;
    return scene.tap(
      device.released ? nameTag(person, who.tag, true) : ridingFor(person, who.tag),
      here([who]),
    );
  },

  renameCrew(scene) {
    const { crew, device } = scene;
    // The first release names a crew only when it splits one.
    if (!crew || crew.people.length < 2 || device.released) return false;
    const claims = scene.claim(crew.people, "here", { mates: scene.matesOf(crew.people) });
    return scene.tap(nameCrew(crew, "Search 1"), claims);
  },

  takeOffCrew(scene) {
    const { board, crew, who } = scene;
    const person = scene.personOf();
    return (
      !!crew &&
      !!person &&
      who.now.where === "away" &&
      scene.tap(unpick(board, crew, person), [{ who, says: "gone" }])
    );
  },

  matchTwins(scene) {
    const [one, other] = scene.board.people.filter(({ id }) => scene.who.ids.has(id));
    return !!one && !!other && scene.tap(match(other.id, one.id));
  },

  matchStrangers(scene) {
    const person = scene.personOf();
    const other = scene.dice.pick(scene.board.people);
    if (!person || !other || scene.whoIs(other) === scene.who) return false;
    const confuses = { by: "match" as const, pair: [scene.who, scene.whoIs(other)] };
    return scene.blunder(match(person.id, other.id), [], { confuses, aside: "they are two people" });
  },

  /** Releasing a crew says nothing of where its people are, so it is also done while they are inside. */
  release(scene) {
    const people = scene.crew?.people ?? [];
    if (people.length === 0 || (scene.truth().where !== "away" && scene.dice.chance(0.5))) return false;
    return scene.tap((scene.device.released ? releaseAll : release)(people), scene.claim(people, "gone"));
  },
} satisfies Record<string, Deed>;
