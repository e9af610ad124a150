import { expect, test } from "vitest";
import { close } from "./lifecycle/actions";
import { CREWS, GUIDELINE_NAMES, MINUTE, workingFire } from "./testing";

test.each(GUIDELINE_NAMES)("under %s, a Mayday runs from an offline call to a closed incident", (name) => {
  const { fire, command, engine, rit } = workingFire(name);
  expect(command.board.guideline).toEqual(fire.guideline);

  engine.goOffline().callMayday("Reyes");
  expect(command.board.maydays).toEqual([]);
  fire.wait(MINUTE);
  engine.reconnect();
  command.tap("Acknowledge");
  command.tap("Deploy Rescue 84");
  command.tap("Start PAR");
  expect(command.board.counts).toEqual({ inside: 8, outside: 0, missing: 1 });

  rit.progress("Reyes", "out");
  for (const crew of CREWS) command.exit(crew);
  for (const crew of CREWS) command.answerPar(crew);
  command.tap("End Mayday");
  command.record(close(command.board));

  expect(command.board.pars.at(-1)?.result).toMatchObject({ outcome: "complete", accounted: 8 });
  expect(engine.board.closed_ms).toBe(fire.now_ms);
  expect(engine.timeline).toEqual(rit.timeline);
});
