/** A random UUID. `crypto.randomUUID` would do, but a page on plain HTTP does not have it. */
export function newId(): string {
  return "10000000-1000-4000-8000-100000000000".replace(/[018]/g, (digit) => {
    const random = crypto.getRandomValues(new Uint8Array(1))[0] as number;
    return (digit === "8" ? 8 + (random & 3) : random & 15).toString(16);
  });
}
