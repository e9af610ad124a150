/** A `Map` or a `WeakMap`. */
interface Lookup<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

export function getOrAdd<Key, Value>(map: Lookup<Key, Value>, key: Key, make: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = make();
    map.set(key, value);
  }
  return value;
}

/** Removes what the good news names, and nothing else. */
export function clear(marks: { delete(id: string): unknown }, clears: readonly string[]): void {
  for (const id of clears) marks.delete(id);
}

export function unique<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

/** For rules that run at most events: it does not copy the whole map first. */
export function valuesWhere<Value>(
  map: ReadonlyMap<unknown, Value>,
  test: (value: Value) => boolean,
): Value[] {
  const values: Value[] = [];
  for (const value of map.values()) if (test(value)) values.push(value);
  return values;
}

export function areSame(one: readonly unknown[], other: readonly unknown[]): boolean {
  if (one.length !== other.length) return false;
  for (let at = 0; at < one.length; at++) if (one[at] !== other[at]) return false;
  return true;
}

export function ids(items: readonly { id: string }[]): string[] {
  return items.map((item) => item.id);
}

export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) getOrAdd(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** The item with the lowest score; the first of them on a tie. */
export function least<Item>(items: Iterable<Item>, score: (item: Item) => number): Item | undefined {
  let best: Item | undefined;
  for (const item of items) if (best === undefined || score(item) < score(best)) best = item;
  return best;
}
