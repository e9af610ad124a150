"""Unit names: "E42", "Eng 42" and "ENGINE 42" are one unit."""

import re

# T alone could be a truck, tower or tanker, and S or B as many things, so those stay as they are written.
_SHORT_FORMS = {
    "Engine": "e en eng",
    "Ladder": "l lad ldr",
    "Truck": "tk trk",
    "Tower": "tw twr",
    "Tanker": "tkr tnk",
    "Tender": "",
    "Quint": "q",
    "Rescue": "r res rsq",
    "Squad": "sq sqd",
    "Medic": "m med",
    "Ambulance": "a amb",
    "Brush": "br",
    "Battalion": "bc bn bat batt",
    "Utility": "u util",
    "Chief": "",
    "Car": "",
    "Station": "sta stn",
}
_KINDS = {short: kind for kind, shorts in _SHORT_FORMS.items() for short in (kind.lower(), *shorts.split())}
_KIND_AND_NUMBER = re.compile(
    r"([^\W\d_]+)[\s.#_-]*(?:co(?:mpany)?\b[\s.]*)?(?:no\b[\s.]*)?#?0*(\d.*)", re.IGNORECASE
)


def _split(written: str) -> tuple[str | None, str]:
    parts = _KIND_AND_NUMBER.fullmatch(re.sub(r"\s*[-–—]\s*", "-", written))
    return (_KINDS.get(parts[1].lower()), parts[2]) if parts else (None, "")


def is_unit(written: str) -> bool:
    return _split(written)[0] is not None


def proper_name(written: str) -> str:
    kind, number = _split(written)
    return f"{kind} {number}" if kind else written


def key(written: str) -> str:
    """What sets a unit apart. A mark between digits does: Engine 16-5 need not be Engine 165."""
    marked = re.sub(r"(?<=\d)\W+(?=\d)", "_", proper_name(written).casefold())
    return re.sub(r"\W", "", marked) or written


def in_order(name: str) -> list[str]:
    """Sorts Engine 9 before Engine 10."""
    return [part.zfill(20) if part.isdecimal() else part for part in re.split(r"(\d+)", name.casefold())]
