import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { mergeHandover, writeHandover } from "./handover";
import { FIRE, fireground, MAYDAY, notes, timeUntil, typesOn } from "./testing";

async function twoTabletsAlone() {
  const scene = await fireground();
  const [first, relief] = [scene.world.add({ joined: false }), scene.world.add({ joined: false })];
  first.replica.record(FIRE, [...notes(1), ...MAYDAY], { author: "Chief O’Brien" });
  return { ...scene, first, relief, file: writeHandover(first.replica, [FIRE]) };
}

test("a file merges with what the other device has, and adds nothing the second time", async () => {
  const { relief, file } = await twoTabletsAlone();
  relief.replica.record(FIRE, notes(1), {});

  expect(mergeHandover(relief.replica, file)).toEqual({ incidents: [FIRE], added: 2 });
  expect(mergeHandover(relief.replica, `\uFEFF${file}\r\n`).added).toBe(0);
  expect(typesOn(relief)).toEqual(["note.added", "note.added", "mayday.declared"]);
});

test("what came by file reaches the server under its own author", async () => {
  const { world, server, first, relief, file } = await twoTabletsAlone();
  mergeHandover(relief.replica, file);

  relief.join();

  await timeUntil(world, () => server.events(FIRE).length === 2);
  expect(server.events(FIRE)[1]).toMatchObject({ author: "Chief O’Brien", device: first.replica.device });
});

test("a file that is cut short or changed anywhere is refused whole", async () => {
  const { file } = await twoTabletsAlone();
  const replica = { merge: vi.fn() };

  for (let at = 40; at < file.length; at++) {
    const changed = file.slice(0, at) + (file[at] === "0" ? "1" : "0") + file.slice(at + 1);
    for (const damaged of [file.slice(0, at), changed]) {
      expect(() => mergeHandover(replica, damaged)).toThrow(/damaged|newer/);
    }
  }
  expect(replica.merge).not.toHaveBeenCalled();
});

test("any other file is refused in plain words", () => {
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.json()), (text) => {
      expect(() => mergeHandover({}, text)).toThrow("not a Mayday Board hand-over file");
    }),
  );
});

test("a file from a later version asks for an update", () => {
  const file = JSON.stringify({ format: "mayday-board-handover", version: 2, logs: [null] });

  expect(() => mergeHandover({}, file)).toThrow("Update this app");
});
