import { Fireground, rostered } from "../testing";
import type { Roster } from "./roster";

/** The names are invented. */
export const RIDERS = ["Lt Noa Quill", "Ida Marsh", "Bo Ferris"];

export function member(name: string, more: Partial<Roster["people"][number]> = {}): Roster["people"][number] {
  const [first_name = "", last_name = ""] = name.split(" ");
  return { id: rostered(name).id, first_name, last_name, rank: "", badge: "", ...more };
}

/** Engine 16 has a radio in each of four seats, and Uma Pike has her own. Nobody has checked in. */
export function fireWithRadios() {
  const fire = new Fireground();
  const roster: Roster = {
    units: [
      { id: "e16", name: "Engine 16", riding: [], radios: ["7001601", "7001602", "7001603", "7001604"] },
    ],
    people: [member("Uma Pike", { radio: "0090455" })],
  };
  fire.command.roster = roster;
  return { fire, command: fire.command, roster };
}
