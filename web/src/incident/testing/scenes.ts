import type { Guideline, LoggedEvent } from "../events";
import { Fireground, MINUTE, SECOND, START_MS } from "./fireground";
import type { GuidelineName } from "./guidelines";

// Every name and place in these tests is invented.
export const ENGINE = ["Lt Dana Okafor", "José Reyes", "Ari Lind"];
const TOWER = ["Capt Robin Hale", "Jo Moss", "Tam Moss"];
const RESCUE = ["Lt Kit Brandt", "Sam Cho"];
export const CREWS = ["Engine 42", "Tower 42", "Rescue 84"];
export const DETAILS = {
  name: "Alder Mill",
  address: "12 Alder Street",
  municipality: "Fernwick",
  channel: "Fire 2",
  alternate_channel: "Fire 3",
};

/** One minute in: Engine 42 is on division 2, Tower 42 on division 1, and Rescue 84 stands by as the RIT. */
export function workingFire(guideline: GuidelineName | Guideline = "standard") {
  const fire = new Fireground(guideline, DETAILS);
  const { command } = fire;
  command.checkIn("Engine 42", ENGINE);
  command.checkIn("Tower 42", TOWER);
  command.checkIn("Rescue 84", RESCUE);
  command.assign("Engine 42", { assignment: "Fire attack", place: "Division 2" });
  command.assign("Tower 42", { assignment: "Search", place: "Division 1" });
  command.assign("Rescue 84", { assignment: fire.guideline.team, place: "Side A", rit: true });
  command.enter("Engine 42", "Side A");
  command.enter("Tower 42", "Side C");
  fire.wait(MINUTE);
  return {
    fire,
    command,
    engine: fire.device("crew", "Engine 42"),
    tower: fire.device("crew", "Tower 42"),
    rit: fire.device("rit", "Rescue 84"),
    dispatch: fire.device("dispatch"),
  };
}

/** An event from another program, with the barest envelope, timed in seconds from when a fireground begins. */
export function outsideEvent(
  id: string,
  type: string,
  data: Record<string, unknown> = {},
  at_s = 0,
): LoggedEvent {
  return { id, type, data, device: "outside", at: new Date(START_MS + at_s * SECOND).toISOString() };
}
