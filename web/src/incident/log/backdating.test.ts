import { expect, test } from "vitest";
import { progress } from "../rescue/actions";
import { exit } from "../tags/actions";
import { mayBeInside } from "../tags/view";
import { HOUR, MINUTE, tags, workingFire } from "../testing";
import { asOf } from "./backdating";

const AGO_MS = 3 * MINUTE;
const markOut = (phone) => exit([phone.person("Reyes")]);
const rescue = (phone) => progress(phone.mayday, phone.victim(), "out");

/** A phone with no signal back-dates an Out to before `news`. Its clock is then wrong, so the Out is retimed. */
function atRiskAfterARetimedOut({ fire, command, engine }, news, out) {
  fire.wait(10 * MINUTE);
  news();
  engine.goOffline();
  fire.wait(MINUTE - HOUR);
  engine.skew_ms = HOUR;
  command.record([{ type: "clock.moved", data: { back_ms: HOUR, moves: "all" } }]);
  fire.wait(1000);
  engine.record(asOf(engine.board, out(engine), engine.now_ms - AGO_MS), { ago_ms: AGO_MS });
  fire.wait(5 * MINUTE);
  engine.reconnect();
  return tags(mayBeInside(command.board));
}

test("a back-dated Out that is retimed ends no later entry", () => {
  const scene = workingFire();
  expect(atRiskAfterARetimedOut(scene, () => scene.command.enter("Reyes"), markOut)).toContain("Reyes");
});

test("a back-dated Out that is retimed ends no later order", () => {
  const scene = workingFire();
  const order = () => scene.command.assign("Engine 42", { place: "Basement" });
  expect(atRiskAfterARetimedOut(scene, order, markOut)).toContain("Reyes");
});

test("a victim's back-dated Out that is retimed ends no later entry", () => {
  const scene = workingFire();
  scene.command.callMayday("Reyes");
  expect(atRiskAfterARetimedOut(scene, () => scene.command.enter("Reyes"), rescue)).toContain("Reyes");
});

test("a back-dated Out still ends the entry and the order before it", () => {
  const scene = workingFire();
  expect(atRiskAfterARetimedOut(scene, () => undefined, markOut)).not.toContain("Reyes");
});
