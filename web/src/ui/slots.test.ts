import fc from "fast-check";
import { expect, test } from "vitest";
import { keepSlots } from "./slots";

test("a key that goes leaves a gap, and a new key goes at the end", () => {
  expect(keepSlots(["a", "b"], ["c", "b"])).toEqual([undefined, "b", "c"]);
});

test("an heir takes the place of the key that goes at the same moment, and no older gap", () => {
  const anyone = () => true;
  expect(keepSlots([undefined, "a", "b"], ["b", "c", "d"], anyone)).toEqual([undefined, "c", "b", "d"]);
});

test("whatever comes and goes, each key shows once and none that stays ever moves", () => {
  const keys = fc.shuffledSubarray([..."abcdef"]);
  fc.assert(
    fc.property(fc.array(keys), fc.func(fc.boolean()), (steps, isHeir) => {
      let before = [];
      for (const now of steps) {
        const after = keepSlots(before, now, isHeir);
        expect(after.filter(Boolean).sort()).toEqual(now.toSorted());
        for (const key of now.filter((each) => before.includes(each)))
          expect(after.indexOf(key)).toBe(before.indexOf(key));
        before = after;
      }
    }),
  );
});
