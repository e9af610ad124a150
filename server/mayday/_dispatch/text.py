"""A page as plain text. The app has the same steps in `web/src/dispatch/text.ts`."""

import html
import re
import unicodedata

#: What a page says comes first. The rest of a long one is notes and disclaimers.
LONGEST_TEXT = 8000
SUBJECT = "Subject:"

_HTML = re.compile(r"<(?:html|body|table|div|p|br|span|font|pre|b)(?:\s[^<>]*)?/?>", re.I)
_UNSEEN = re.compile(r"<(style|script|head)\b.*?(?:</\1>|\Z)|<!--.*?(?:-->|\Z)", re.I | re.S)
_BLOCK = re.compile(r"<(?:br|tr|div|p|li)\b", re.I)
_CELL = re.compile(r"<t[dh]\b[^<>]*>((?:(?!</?t(?:[dhr]|able)\b).)*)</t[dh]>", re.I | re.S)
_LINE_END = re.compile(r"<br\b[^<>]*>|</(?:tr|div|p|li|h\d|table|pre)>", re.I)
_TAG = re.compile(r"<[/!?]?[A-Za-z][^<>]*>")
_ENTITY = re.compile(r"&(?:#\d{1,7}|#x[0-9a-f]{1,6}|[a-z]{2,8});", re.I)
_INVISIBLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]")
_ODD_SPACE = re.compile(r"[\xa0\u1680\u2000-\u200a\u202f\u205f\u3000]")
_FORWARDED = re.compile(r"^From:.*\n(?:(?:Date|Sent|To|Cc|Reply-To|Subject):.*\n){2,5}", re.M)
_SUBJECT_LINE = re.compile(r"^Subject: *(?:(?:fwd?|re): *)*(.*)", re.M | re.I)


def plain(page: str, subject: str = "") -> str:
    """A table's cells are parted by tabs. A subject becomes the first line, after `SUBJECT`."""
    text = re.sub(r"\r\n?|[\u2028\u2029]", "\n", page)
    text = tidy(_without_markup(text) if _HTML.search(text) else text)[: 2 * LONGEST_TEXT]
    text = "\n".join(re.sub(r"^(?: *>)+", "", line).strip(" ") for line in text.split("\n"))
    heading = f"{SUBJECT} {' '.join(tidy(subject).split())}"
    for block in _FORWARDED.finditer(text):
        if SUBJECT in block[0]:
            heading, body_at = block[0], block.end()
            text = block.string[body_at:]
    said = _SUBJECT_LINE.search(heading)
    body = re.sub(r"\n{3,}", "\n\n", text).strip("\n ")
    title = said[1].strip(" ") if said else ""
    return (f"{SUBJECT} {title}\n{body}" if title and body else body or title)[:LONGEST_TEXT]


def tidy(text: str) -> str:
    """Dispatch systems leave entities in plain text too."""
    text = _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)
    return unicodedata.normalize("NFC", _ODD_SPACE.sub(" ", _INVISIBLE.sub("", text)))


def _without_markup(page: str) -> str:
    text = _UNSEEN.sub("", page)
    # Where tags break the lines, the source's own line ends mean nothing.
    if _BLOCK.search(text) and "<pre" not in text.lower():
        text = re.sub(r"[ \t\n]+", " ", text)
    text = _CELL.sub(lambda cell: _TAG.sub("", _LINE_END.sub(" ", cell[1])).strip(" \t\n") + "\t", text)
    text = _TAG.sub("", _LINE_END.sub("\n", text)).replace("\t ", "\t")
    return "\n".join(line.rstrip(" ").removesuffix("\t") for line in text.split("\n"))
