import type { Said } from "../pages/offers";
import type { Dice } from "./dice";

/** One of a few pages about one fire. */
export function somePage(dice: Dice): Said {
  const alarm = dice.between(1, 4);
  return {
    page: `page ${alarm}`,
    received_ms: dice.between(0, 3),
    address: alarm === 3 ? "216 Mill St" : "214 Mill St",
    ...(alarm > 1 && { kind: "Dwelling fire", channel: `Tac ${alarm}` }),
    units: [{ name: "Tanker 7" }, { name: `Ladder ${alarm}`, department: "Elk Run" }],
  };
}
