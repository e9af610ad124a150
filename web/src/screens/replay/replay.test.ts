import { expect, test } from "vitest";
import { STORIES } from "../../incident/agreement/stories";
import type { Board } from "../../incident/board";
import { fold } from "../../incident/fold";
import { type Fireground, MINUTE, workingFire } from "../../incident/testing";
import { contents } from "../../incident/testing/stories";
import { Replay } from "./replay";

function replayOf(fire: Fireground): Replay {
  return new Replay(fire.command.board, (incident) => fire.logs.get(incident) ?? []);
}

const inside = (board: Board) => board.counts.inside;

test.each(Object.entries(STORIES))("the replay of %s ends on the live board", (_, play) => {
  const fire = play();
  const replay = replayOf(fire);

  expect(contents(replay.boardAt(replay.moments_ms.at(-1) ?? 0))).toBe(contents(fire.command.board));
});

test("at each moment, going forward or back, the board is the fold of what had been entered", () => {
  const fire = STORIES.rescue();
  const replay = replayOf(fire);
  const log = fire.logs.get(fire.incident) ?? [];

  for (const time_ms of [...replay.moments_ms, ...replay.moments_ms.toReversed()]) {
    const entered = log.filter(({ at }) => Date.parse(at) <= time_ms);
    expect(contents(replay.boardAt(time_ms))).toBe(contents(fold(entered, fire.incident)));
  }
});

test("a mistake stands until it was taken back", () => {
  const { fire, command } = workingFire();
  const mistake = command.exit("Engine 42");
  fire.wait(MINUTE);
  command.undo(mistake);
  const replay = replayOf(fire);

  expect(replay.moments_ms.map((time_ms) => inside(replay.boardAt(time_ms)))).toEqual([6, 3, 6]);
});

test("a back-dated entry appears when it was made", () => {
  const { fire, command } = workingFire();
  fire.wait(5 * MINUTE);
  const people = command.crew("Rescue 84").people.map(({ id }) => id);
  command.record([{ type: "people.entered", data: { people } }], { ago_ms: 2 * MINUTE });
  const replay = replayOf(fire);

  expect([fire.now_ms - 1, fire.now_ms].map((time_ms) => inside(replay.boardAt(time_ms)))).toEqual([6, 8]);
});

test("a clock that is a year off does not stretch the replay", () => {
  const { moments_ms } = replayOf(STORIES.corrections());

  expect((moments_ms.at(-1) ?? 0) - (moments_ms[0] ?? 0)).toBe(8.75 * MINUTE);
});
