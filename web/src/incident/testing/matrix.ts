/** Set by `make test FULL=1`. tests/matrix.py is the same switch for Python. */
export const FULL = !["", "0"].includes(import.meta.env.FULL ?? "");

/** Of planted faults. A plain run tries the first fifth. */
export function someOf<Item>(all: Item[]): Item[] {
  return all.slice(0, howMany(all.length));
}

/** Of random cases. A plain run tries a fifth. */
export function howMany(inFull: number): number {
  return FULL ? inFull : Math.ceil(inFull / 5);
}
