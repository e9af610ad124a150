/** Set by `make test FULL=1`. tests/matrix.py is the same switch for Python. */
const FULL = !["", "0"].includes(import.meta.env.FULL ?? "");

/** Of random cases. A plain run tries a fifth. */
export function howMany(inFull: number): number {
  return FULL ? inFull : Math.ceil(inFull / 5);
}
