/** What a printed tag says. The server's roster/tags.py writes it. */
export type TagCode =
  | { kind: "person"; id: string; first_name: string; last_name: string; rank: string }
  | { kind: "unit"; id: string; name: string; department: string };

export const CODE_START = /^MB1[PU]/i;
const CODE = /^mb1([pu])([\da-f]{8})([\da-f]{4})([\da-f]{4})([\da-f]{4})([\da-f]{12})((?:[\da-f]{2})+)$/;

/** Nothing for any other code, or for one that a scanner has cut short. */
export function readTagCode(text: string): TagCode | undefined {
  const [, kind, ...parts] = CODE.exec(text.trim().toLowerCase()) ?? [];
  const bytes = Uint8Array.from(parts.pop()?.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
  const [first = "", second, third] = new TextDecoder().decode(bytes).split("\t");
  const id = parts.join("-");
  if (second === undefined || [...bytes].some((byte) => byte < 32 && byte !== 9)) return undefined;
  if (kind === "u") return { kind: "unit", id, name: first, department: second };
  return third === undefined
    ? undefined
    : { kind: "person", id, first_name: first, last_name: second, rank: third };
}
