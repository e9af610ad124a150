/** "1:05", or "1:01:05" from an hour on. Never negative, whatever a clock says. */
export function duration(ms: number): string {
  const seconds = Math.max(0, Math.floor(ms / 1000));
  const [h, m, s] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const pad = (part: number) => String(part).padStart(2, "0");
  return h ? `${h}:${pad(m)}:${pad(s)}` : `${m}:${pad(s)}`;
}

export function count(number: number, one: string, many = `${one}s`): string {
  return `${number} ${number === 1 ? one : many}`;
}

/** The parts that are known, joined. */
export function joined(parts: readonly (string | undefined | false | 0)[], separator = " · "): string {
  return parts.filter(Boolean).join(separator);
}

/** "Side A" as it reads inside a sentence. */
export function midSentence(text: string): string {
  return text.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
}

/** Several choices as one answer: "Air, wall breach". */
export function phrase(choices: readonly string[]): string {
  return choices.map((choice, at) => (at > 0 ? midSentence(choice) : choice)).join(", ");
}

/** A key under which spellings of one name meet. */
export function nameKey(name: string): string {
  return name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().trim().replace(/\s+/g, " ");
}

/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN_LETTERS: Record<string, string> = {
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  ħ: "h",
  ı: "i",
  ß: "ss",
  æ: "ae",
  œ: "oe",
  þ: "th",
};

/** A name as anyone might type it: "odell" for O’Dell, "moller" for Møller. Ids are made by `nameKey`, never by this. */
export function searchKey(name: string): string {
  return nameKey(name).replace(/[^a-z0-9]/gu, (letter) =>
    /[\p{Lu}\p{Ll}\p{Lo}\p{N}]/u.test(letter) ? (PLAIN_LETTERS[letter] ?? letter) : "",
  );
}

/** Whether each word that was typed is somewhere in the text. */
export function matchesSearch(text: string, typed: string): boolean {
  const key = searchKey(text);
  return typed.split(/\s+/).every((word) => key.includes(searchKey(word)));
}

/** "4,500". Setting up `Intl` for it would slow the app's start. */
export function figure(number: number): string {
  return String(Math.round(number * 1000) / 1000).replace(/\d+/, (whole) =>
    whole.replace(/\B(?=(\d{3})+$)/g, ","),
  );
}
