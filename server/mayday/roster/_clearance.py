"""Reads whether someone is cleared for interior work. Only that is kept, and never the reason."""

import re

from mayday.roster import ranks

_YES = re.compile(r"y(es)?|true|1|x|[✓✔☑]", re.IGNORECASE)
_NO = re.compile(r"no?|false|0", re.IGNORECASE)
_CLEARED = re.compile(
    r"(interior|cleared|qualified|certified|full duty|ok)( (firefighter|ff))?", re.IGNORECASE
)
_NOT_CLEARED = re.compile(r"\bexterior\b|\b(no|not|non)[ -](interior|cleared)\b", re.IGNORECASE)
_MEDICAL = re.compile(
    r"\b((light|limited|modified|restricted) duty|injur(ed|y)|medical leave)\b", re.IGNORECASE
)


def exterior_only(cells: dict[str, str]) -> bool | None:
    """None if the row does not say. Any words that are not a plain clearance count as not cleared."""
    if any(pattern.search(cells[key]) for key in ("rank", "status") for pattern in (_NOT_CLEARED, _MEDICAL)):
        return True
    answers = [
        not (clears.fullmatch(cells[key]) or _CLEARED.fullmatch(cells[key]))
        for key, clears in (("interior", _YES), ("exterior_only", _NO))
        if cells[key]
    ]
    return any(answers) if answers else None


def is_unclear(cell: str) -> bool:
    is_plain = any(pattern.fullmatch(cell) for pattern in (_YES, _NO, _CLEARED))
    return bool(cell) and not (is_plain or _NOT_CLEARED.search(cell) or _MEDICAL.search(cell))


def without_medical_note(rank: str) -> str:
    """A rank goes on the tag and into the log, which guests read."""
    note = _MEDICAL.search(rank)
    if not note:
        return rank
    title, *aside = re.split(r"[(\[,;]|\s[-–]\s", rank[: note.start()])
    return title.strip() if aside else ranks.known(title) or ""
