"""What the parts of a page look like. The app has the same in `web/src/dispatch/looks.ts`."""

import re

from mayday._dispatch.layout import Part

LABEL = re.compile(r"(?<![A-Za-z])[A-Za-z][A-Za-z_-]{0,24}[0-9]? {0,24}[:=](?!//)")
WHEN = re.compile(r"\b\d{1,2}:\d\d(?::\d\d)?|\b\d{1,4}[/.-]\d\d?[/.-]\d{2,4}(?![\d-])", re.ASCII)
#: Where one part follows another with only a space between.
WORD_STARTS = {"<number>": r" (?=[0-9])", "<unit>": r" (?=[A-Za-z]+[0-9])"}

_HOUSE = re.compile(r"[NSEW]?\d[\dNSEW/-]{0,10}[A-Z]? +(?!BLK|BLOCK)(?:1/2 )?\d*[A-ZÀ-ž]", re.I | re.ASCII)
_CORNER = re.compile(r"[A-Z0-9.] ?(?:[/&@]| AND ) ?\d*[A-Z]|\b(?:BLK|BLOCK|MM|EXIT) ", re.I | re.ASCII)
_LETTER = re.compile(r"[^\W\d_]")


def likeness(part: Part, text: str) -> int:
    """How much `text` looks like that part: 0 is not at all."""
    if not text or WHEN.match(text):
        return 0
    house, digit = bool(_HOUSE.match(text)), has_digit(text)
    if part == "address":
        return 3 if house else 2 * bool(_CORNER.search(text))
    if part == "nature":
        return int(not house and bool(_LETTER.search(text)))
    if part == "units":
        codes = unit_codes(text)
        return 2 * (2 * sum(map(has_digit, codes)) > len(codes))
    return int(digit and not house)


def has_digit(text: str) -> bool:
    return bool(re.search("[0-9]", text))


def unit_codes(text: str) -> list[str]:
    """`E1,L2` and `E1 L2` are two units; `Engine 1` is one."""
    codes = []
    for listed in re.split(r"[,;/+&|]", text):
        words: list[str] = []
        for word in listed.split():
            if words and has_digit(word) and not has_digit(word[0]):
                codes.append(" ".join(words))
                words = []
            words.append(word)
            if has_digit(word):
                codes.append(" ".join(words))
                words = []
        codes.append(" ".join(words))
    return list(dict.fromkeys(filter(None, codes)))


def stamp_of(text: str) -> str:
    """The page's first time of day, which tells two calls to one address apart."""
    return next((when for when in WHEN.findall(text) if ":" in when), "")
