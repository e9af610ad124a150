// A Mayday that is in the wrong incident: command claims it, or sends it back.
import type { Board } from "../../board";
import type { Draft } from "../../events";
import type { Situation } from "../../heard/situation";
import { carryOver, claim, copiesOf, type Entry, maySendBack, sendBack } from "../../heard/transfer";
import type { Mayday } from "../../mayday/view";
import type { Claim } from "../claims";
import { type Deed, Scene } from "../scene";
import { INCIDENT } from "./incident";
import { MAYDAYS } from "./maydays";

function situationOf({ device }: Scene, commanded: Board[] = []): Situation {
  const held: Partial<Situation> = {
    device: device.id,
    boards: device.copy.all,
    commanded: new Set(commanded.map(({ id }) => id)),
  };
  return held as Situation;
}

function record(scene: Scene, mayday: Mayday, entries: Entry[]): boolean {
  const { calls } = scene.fire;
  const original = calls.get(mayday.id);
  for (const { incident, drafts, happened_ms } of entries) {
    const claims = drafts.flatMap(({ id = "", type }): Claim[] => {
      if (!original) return [];
      if (type === "mayday.ended") return [{ who: original.who, says: "safe" }];
      if (type !== "mayday.declared") return [];
      calls.set(id, original);
      return [{ who: original.who, says: "missing", call: id, raises: true }];
    });
    const ago_ms =
      happened_ms === undefined ? 0 : Math.max(0, scene.fire.clockOf(scene.device) - happened_ms);
    scene.tap(drafts, claims, { incident, ago_ms });
  }
  return entries.length > 0;
}

/** A place that is carried over says what the caller said, and is as old as that. */
function placesCarried({ device }: Scene, drafts: Draft[]): Claim[] {
  const said = [...device.copy.taps].flatMap(({ claims }) => claims);
  return drafts.flatMap(({ type, data }): Claim[] => {
    if (type !== "mayday.reported" || data.field !== "place") return [];
    return data.values.flatMap((place) => {
      const original = said.findLast((claim) => claim.call && !claim.named && claim.place === place);
      if (!original) return [];
      return { who: original.who, says: "at", place, call: data.mayday, moment_ms: original.moment_ms };
    });
  });
}

export const TRANSFERS = {
  /** A phone that has been in a pocket has joined no fire, so its MAYDAY opens an incident. */
  callFromPocket({ fire, who }) {
    const phone = fire.devices.find(({ company }) => company && company === who.company);
    const scene = phone && new Scene(fire, who, phone);
    if (!scene || !who.now.trouble || !INCIDENT.openAnother(scene)) return false;
    MAYDAYS.callMayday(scene);
    fire.now_ms += 1000;
    MAYDAYS.sayWhere(new Scene(fire, who, phone));
    return true;
  },

  claimCall(scene) {
    const board = scene.device.copy.all.find((each) => each !== scene.board && each.openMaydays.length > 0);
    const mayday = board?.openMaydays[0];
    if (!board || !mayday || scene.device.role !== "command") return false;
    const situation = situationOf(scene, scene.dice.chance(0.7) ? [board] : []);
    return (
      copiesOf(situation, mayday).length === 0 &&
      record(scene, mayday, claim(situation, scene.board, { board, mayday }, scene.dice.newId))
    );
  },

  carryCallOver: (scene) =>
    carryOver(situationOf(scene)).map(({ incident, drafts }) =>
      scene.tap(drafts, placesCarried(scene, drafts), { incident }),
    ).length > 0,

  sendCallBack(scene) {
    const { board, dice, device } = scene;
    const mayday = board.openMaydays.find(maySendBack);
    return (
      !!mayday &&
      device.role === "command" &&
      record(scene, mayday, sendBack({ board, mayday }, board.guideline, dice.newId))
    );
  },
} satisfies Record<string, Deed>;
