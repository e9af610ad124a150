import { expect, test } from "vitest";
import type { LoggedEvent } from "../../incident/events";
import { fold } from "../../incident/fold";
import { callsOn, captioned, onShow } from "./radio";

const board = fold(
  [
    { type: "drill.cued", data: { crew: "rescue", text: "Tap Located." } },
    { type: "drill.cued", data: { text: "Say: did you copy?" } },
    { type: "radio.called", data: { speaker: "Engine 7", text: "Engine 7 has PAR, 3." } },
    { type: "radio.called", data: { speaker: "Unknown voice", text: "Mayday" } },
  ].map(
    (event, second) =>
      ({
        ...event,
        id: `${second}`,
        device: "server",
        at: new Date(second * 1000).toISOString(),
      }) as LoggedEvent,
  ),
);

test("a cue reaches only the person who has that part", () => {
  const radio = ["Engine 7 has PAR, 3.", "Unknown voice: Mayday"];
  const heardBy = (listener: Parameters<typeof callsOn>[1]) => callsOn(board, listener).map(captioned);

  expect(heardBy({ role: "command" })).toEqual(radio);
  expect(heardBy({ role: "rit", crew: "rescue" })).toEqual(["Your cue: Tap Located.", ...radio]);
  expect(heardBy({ role: "dispatch" })).toEqual(["Your cue: Say: did you copy?", ...radio]);
});

test("a cue outlasts the calls that follow it, for a while", () => {
  const calls = callsOn(board, { role: "rit", crew: "rescue" });

  expect(onShow(calls, 19_000)?.text).toBe("Tap Located.");
  expect(onShow(calls, 21_000)?.text).toBe("Mayday");
});
