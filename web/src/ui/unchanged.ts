import { useRef } from "preact/hooks";

/** The value from the last drawing, if this one says the same. For plain objects and arrays only. */
export function useUnchanged<Value>(value: Value): Value {
  const last = useRef(value);
  if (!same(last.current, value)) last.current = value;
  return last.current;
}

function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, at) => same(item, b[at]));
  if (!isPlain(a) || !isPlain(b)) return false;
  for (const key in a) if (!same(a[key], b[key])) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return value instanceof Object && value.constructor === Object;
}
