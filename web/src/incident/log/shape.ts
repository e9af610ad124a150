import shapes from "../../generated/shapes.json";
import standard from "../../generated/standard.json";
import { getOrAdd } from "../collections";
import type { Guideline } from "../events";

/** A type name, "=one|of", "low..high", [item], or an object whose optional keys end in "?". */
export type Shape = string | Shape[] | { [key: string]: Shape };

export const STANDARD = standard as Guideline;
const EVENT_SHAPES = new Map<string, Shape>(Object.entries(shapes.events));

/** Cuts a value down to one shape, or gives undefined if it does not fit. */
type Reader = (value: unknown) => unknown;
/** Each shape is parsed once, and not again for each of a log's thousands of events. */
const eventReaders = new Map<string, Reader>();

/**
 * An event's data, cut down to what the rules can rely on, or undefined if the type is unknown or a
 * required part is unusable. Files and newer apps bring data that no server of this version has checked.
 */
export function readData(type: string, data: unknown): unknown {
  const shape = EVENT_SHAPES.get(type);
  // Data that is no object still counts as empty: a Mayday must survive any damage to its details.
  return shape && getOrAdd(eventReaders, type, () => readerOf(shape))(isRecord(data) ? data : {});
}

export function isKnownType(type: string): boolean {
  return EVENT_SHAPES.has(type);
}

/** `shape` is for reading it as an earlier release would. */
export function readGuideline(snapshot: unknown, shape: Shape = shapes.guideline): Guideline | undefined {
  const guideline = readerOf(shape)(snapshot) as Guideline | undefined;
  return guideline?.horns.length && guideline.air.cylinders.length ? guideline : undefined;
}

function readerOf(shape: Shape): Reader {
  if (typeof shape === "string") {
    const fits = testFor(shape);
    return (value) => (fits(value) ? value : undefined);
  }
  return Array.isArray(shape) ? listReader(readerOf(shape[0] as Shape)) : recordReader(shape);
}

function listReader(readItem: Reader): Reader {
  return (value) => {
    const items = Array.isArray(value) ? value.map(readItem) : undefined;
    return items?.includes(undefined) ? undefined : items;
  };
}

function recordReader(shape: Record<string, Shape>): Reader {
  const fields = Object.entries(shape).map(([key, part]) => {
    const optional = key.endsWith("?");
    return { name: optional ? key.slice(0, -1) : key, optional, read: readerOf(part) };
  });
  return (value) => {
    if (!isRecord(value)) return undefined;
    const result: Record<string, unknown> = {};
    for (const { name, optional, read } of fields) {
      const part = read(value[name]);
      if (part !== undefined) result[name] = part;
      else if (!optional) return undefined;
    }
    return result;
  };
}

function testFor(shape: string): (value: unknown) => boolean {
  if (shape === "any") return () => true;
  if (shape.startsWith("=")) {
    const literals = shape.slice(1).split("|");
    return (value) =>
      (typeof value === "string" || typeof value === "number") && literals.includes(String(value));
  }
  if (!shape.includes("..")) return (value) => typeof value === shape;
  const [low = Number.NaN, high = Number.NaN] = shape.split("..").map(Number);
  return (value) => Number.isInteger(value) && (value as number) >= low && (value as number) <= high;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
