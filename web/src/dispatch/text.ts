// A pasted page as plain text. The server has the same steps in `_dispatch/text.py`, and takes mail apart too.

const LONGEST_TEXT = 8000;
export const SUBJECT = "Subject:";

const HTML = /<(?:html|body|table|div|p|br|span|font|pre|b)(?:\s[^<>]*)?\/?>/i;
const UNSEEN = /<(style|script|head)\b.*?(?:<\/\1>|$)|<!--.*?(?:-->|$)/gis;
const BLOCK = /<(?:br|tr|div|p|li)\b/i;
const CELL = /<t[dh]\b[^<>]*>((?:(?!<\/?t(?:[dhr]|able)\b).)*)<\/t[dh]>/gis;
const LINE_END = /<br\b[^<>]*>|<\/(?:tr|div|p|li|h\d|table|pre)>/gi;
const TAG = /<[/!?]?[A-Za-z][^<>]*>/g;
const ENTITY = /&(?:#(\d{1,7})|#x([0-9a-f]{1,6})|([a-z]{2,8}));/gi;
const NAMED = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " }));
const INVISIBLE = /(?![\t\n])[\p{Cc}\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]/gu;
const FORWARDED = /^From:.*\n(?:(?:Date|Sent|To|Cc|Reply-To|Subject):.*\n){2,5}/gm;
const SUBJECT_LINE = /^Subject: *(?:(?:fwd?|re): *)*(.*)/im;

/** A table's cells are parted by tabs. A forwarded mail's subject becomes the first line, after `SUBJECT`. */
export function plain(page: string): string {
  const source = page.replace(/\r\n?|[\u2028\u2029]/g, "\n");
  const text = tidy(HTML.test(source) ? withoutMarkup(source) : source)
    .slice(0, 2 * LONGEST_TEXT)
    .replace(/^(?: *>)* *| +$/gm, "");
  const heading = [...text.matchAll(FORWARDED)].findLast(([block]) => block.includes(SUBJECT));
  const rest = heading ? text.slice(heading.index + heading[0].length) : text;
  const body = rest.replace(/\n{3,}/g, "\n\n").replace(/^\n+|\n+$/g, "");
  const title = heading?.[0].match(SUBJECT_LINE)?.[1] ?? "";
  return (title && body ? `${SUBJECT} ${title}\n${body}` : body || title).slice(0, LONGEST_TEXT);
}

function tidy(text: string): string {
  return text
    .replace(ENTITY, (entity, decimal, hex, name) => {
      if (name) return NAMED.get(name) ?? entity;
      const point = decimal ? Number(decimal) : Number.parseInt(hex, 16);
      return point <= 0x10ffff ? String.fromCodePoint(point) : "\ufffd";
    })
    .replace(INVISIBLE, "")
    .replace(/\p{Zs}/gu, " ")
    .normalize("NFC");
}

function withoutMarkup(page: string): string {
  let text = page.replace(UNSEEN, "");
  // Where tags break the lines, the source's own line ends mean nothing.
  if (BLOCK.test(text) && !/<pre/i.test(text)) text = text.replace(/[ \t\n]+/g, " ");
  return text
    .replace(CELL, (_, cell: string) => `${cell.replace(LINE_END, " ").replace(TAG, "").trim()}\t`)
    .replace(LINE_END, "\n")
    .replace(TAG, "")
    .replaceAll("\t ", "\t")
    .split("\n")
    .map((line) => line.replace(/\t? *$/, ""))
    .join("\n");
}
