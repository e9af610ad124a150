"""The labels on a page that is being taught."""

import re
from collections.abc import Iterator

from mayday._dispatch import looks, reading
from mayday._dispatch.layout import Part, Rule
from mayday._dispatch.text import SUBJECT

_MOST_LABELS = 40
_COMMON: dict[Part, str] = {
    "number": r"(?:inc(?:ident)?|event|cad|call|run|cfs) ?(?:no\.?|num(?:ber)?|id|#)|id|inc|cfs|run|number",
    "nature": r"(?:(?:call|event|inc(?:ident)?) ?)?type|nature|call|problem|complaint|typ|nat",
    "address": r"add?r(?:ess)?|add|loc(?:ation)?",
    "units": r"(?:assigned |responding )?units?(?: responding| assigned)?|apparatus|resources|trucks",
    "channel": r"tac|(?:radio )?chan(?:nel)?|radio|talk ?group|tg|fireground",
}
_LABEL_END = r"(?: {0,24}[:=]|#|(?<=#)|(?=\t))"
_NOTES = re.compile(r"info|note|comm?ent|cmt|narr|remark|rmk|detail|text|msg", re.I)
_LAST_WORDS = re.compile(r"(?<![A-Za-z])(?:[A-Za-z][A-Za-z./_-]{0,24}\d? ?){1,3}(?:#? {0,24}[:=]|#)?$")
#: Such as "Nature - ". It is a label only if other lines begin in the same way.
_HEADING = re.compile(r"^[^\W\d][^\d\t\n:=>.-]{1,30}?[ .]*( -|>|\.\.) +", re.M)


def is_common(words: str) -> bool:
    return any(re.fullmatch(pattern, words, re.I) for pattern in _COMMON.values())


def all_in(text: str) -> list[str]:
    found = (each for each in looks.LABEL.findall(text) if each != SUBJECT)
    return list(dict.fromkeys(found))[:_MOST_LABELS]


def suggested(text: str) -> dict[Part, tuple[int, int]]:
    """The parts that stand after a label in common use."""
    found: dict[Part, tuple[int, int]] = {}
    for part, pattern in _COMMON.items():
        for label in re.finditer(rf"(?<![A-Za-z])(?:{pattern}){_LABEL_END}", text, re.I):
            start, end = next(reading.stretches(text, {"label": label[0], "runs_on": True}), (0, 0))
            words = re.match(r" *([^;|~^]*[^;|~^ ,])", text[start:end])
            if words and part not in found:
                span = (start + words.start(1), start + words.end(1))
                if not any(span[0] < other[1] and other[0] < span[1] for other in found.values()):
                    found[part] = span
    return found


def rules_for(text: str, start: int, end: int) -> Iterator[Rule]:
    """Rules that may find the part at this place, the likeliest first."""
    line_at = text.rfind("\n", 0, start) + 1
    before = text[line_at:start]
    if not before.strip():
        above = text[: max(line_at - 1, 0)].rpartition("\n")[2].strip()
        if _LAST_WORDS.fullmatch(above) and (above.endswith(":") or is_common(above)):
            yield {"label": above, "opens_line": True, "below": True}
        return
    if heading := _HEADING.fullmatch(before):
        alike = [each for each in _HEADING.finditer(text) if each[1] == heading[1]]
        if len(alike) > 1:
            yield {"label": before.rstrip(), "opens_line": True}
    # The part may be only some of what follows its label, as in "Type: 69D06 - Structure Fire".
    earlier = [each.end() for each in looks.LABEL.finditer(before)][-1:]
    for label_end in (len(before.rstrip()), *earlier):
        if not re.search(r"[;|~^]|\t.*\t", before[label_end:]):
            for label, opens_line in _ending(before[:label_end]):
                yield _rule(text, label, opens_line, line_at, start, end)


def _ending(before: str) -> Iterator[tuple[str, bool]]:
    """The labels that `before` may end with, and whether each opens its line or cell."""
    cell = before.rpartition("\t")[2].lstrip()
    if cell.endswith("@"):
        yield "@", False
    last = _LAST_WORDS.search(cell[-90:])
    if not last:
        return
    is_marked = cell[-1] in ":=#"
    if last[0] == cell and (is_marked or is_common(cell)):
        yield cell, True
    for word in reversed(list(re.finditer(r"(?<![^ ])[A-Za-z]", last[0]))):
        label = last[0][word.start() :]
        if is_marked or is_common(label) or label.lower() in ("at", "on", "for", "to", "respond", "use"):
            yield label, False


def _rule(text: str, label: str, opens_line: bool, line_at: int, start: int, end: int) -> Rule:
    rule: Rule = {"label": label}
    cell_start = max(line_at, text.rfind("\t", 0, start) + 1)
    after = re.split("[\t\n]", text[end:], maxsplit=1)[0]
    following = looks.LABEL.findall(after)
    if opens_line:
        rule["opens_line"] = True
    elif notes := next(filter(_NOTES.match, following), None):
        rule["ahead_of"] = notes
    shares_line = following or len(looks.LABEL.findall(text[cell_start:start])) > 1
    if shares_line and not looks.LABEL.search(text[start:end]):
        rule["runs_on"] = True
    return rule
