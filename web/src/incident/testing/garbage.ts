import fc from "fast-check";
import shapes from "../../generated/shapes.json";
import type { LoggedEvent } from "../events";
import { GUIDELINES } from "./guidelines";

/** Few, so that events name each other, themselves, and things of the wrong kind. */
const IDS = ["a", "b", "c", "d", "e", "f", "a#1", "#1", "", "__proto__", "constructor"];
export const INCIDENTS = ["a", "b", "__proto__"];

const id = fc.constantFrom(...IDS);
const word = fc.oneof(id, id, fc.constantFrom("place", "side", "count", "air", "3", "Truck", "{name} ["));
const junk = fc.jsonValue({ maxDepth: 2 });
const mostly = (usual: fc.Arbitrary<unknown>) => fc.oneof({ arbitrary: usual, weight: 30 }, junk);

/** Data that mostly has its type's shape, so that it gets as far as the rules. */
function dataOf(shape: unknown): fc.Arbitrary<unknown> {
  if (Array.isArray(shape)) return mostly(fc.array(dataOf(shape[0]), { maxLength: 4 }));
  if (typeof shape !== "string") {
    const parts = Object.entries(shape as object).map(([key, part]) =>
      key.endsWith("?")
        ? [key.slice(0, -1), fc.option(dataOf(part), { nil: undefined, freq: 2 })]
        : [key, dataOf(part)],
    );
    return mostly(fc.record(Object.fromEntries(parts)));
  }
  if (shape === "any") return fc.oneof(fc.constantFrom(...Object.values(GUIDELINES)), junk);
  if (shape.startsWith("=")) return mostly(fc.constantFrom(...shape.slice(1).split("|")));
  return mostly({ string: word, boolean: fc.boolean() }[shape] ?? fc.nat(3));
}

const time = mostly(
  fc.constantFrom(
    "2031-03-04T02:00:00Z",
    "2031-03-04T02:05:00Z",
    "2031-03-04T09:00:00Z",
    "0001-01-01T00:00:00Z",
    "9999-12-31T23:59:59Z",
  ),
);
const number = mostly(fc.constantFrom(0, 1, 2, -1, 1e12, Number.MAX_SAFE_INTEGER, -Number.MAX_SAFE_INTEGER));
const types = Object.entries(shapes.events).map(([type, shape]) =>
  fc.record({ type: fc.constant(type), data: dataOf(shape) }),
);
const join = fc.record({
  type: fc.constant("incidents.joined"),
  data: fc.record({ incident: fc.constantFrom(...INCIDENTS), into: fc.constantFrom(...INCIDENTS) }),
});
const content = fc.oneof(
  { arbitrary: fc.noBias(fc.oneof(...types)), weight: 20 },
  join,
  fc.record({ type: fc.oneof(id, junk), data: junk }),
);
const envelope = fc.record(
  {
    id: mostly(fc.oneof(id, fc.nat(99).map(String))),
    at: time,
    device: mostly(id),
    clock: number,
    offset_ms: number,
    happened_at: time,
    received_at: time,
    role: mostly(fc.constantFrom("command", "dispatch")),
    author: junk,
    critical: fc.boolean(),
  },
  { requiredKeys: ["id"] },
);

/** Anything that a damaged file or another program could pass off as an event. */
export const anyEvent = fc
  .tuple(envelope, content)
  .map(([outer, inner]) => ({ ...outer, ...inner }) as LoggedEvent);
