"""Ranks, however they are written."""

import re

# From the top down, each with its short forms.
_SPELLINGS = {
    "Chief": "fire chief, chf, chief of department",
    "Deputy Chief": "dc, dep chief, deputy, deputy fire chief",
    "Assistant Chief": "ac, asst chief, ass't chief, assistant fire chief",
    "Division Chief": "div chief",
    "District Chief": "dist chief",
    "Battalion Chief": "bc, batt chief, bat chief, bn chief",
    "Captain": "capt, cpt, cap, fire captain",
    "Lieutenant": "lt, lieut, ltn, fire lieutenant",
    "Sergeant": "sgt",
    "Safety Officer": "",
    "Engineer": "eng, engr",
    "Driver": "driver/operator, d/o, drv, chauffeur",
    "Firefighter/Paramedic": "ff/pm, ff/p, ffpm, ff/paramedic, ff/medic",
    "Firefighter/EMT": "ff/emt, ffemt",
    "Firefighter": "ff, f/f, fire fighter, fireman",
    "Paramedic": "pm, medic, emt-p",
    "EMT": "emt-b",
    "Probationary Firefighter": "probie, probationary, prob ff, pff",
    "Junior Firefighter": "jr ff, jr firefighter",
    "Cadet": "",
    "Chaplain": "",
}
_LONGEST_WORDS = 3


def _key(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())


_BY_KEY = {
    _key(spelling): rank
    for rank, spellings in _SPELLINGS.items()
    for spelling in (rank, *spellings.split(","))
    if spelling
}
_ORDER = {rank: place for place, rank in enumerate(_SPELLINGS)}


def known(text: str) -> str | None:
    return _BY_KEY.get(_key(text))


def seniority(rank: str) -> int:
    """Lower is more senior. A rank of the department's own counts as a firefighter's."""
    return _ORDER.get(known(rank) or "", _ORDER["Firefighter"])


def from_cell(cell: str) -> str:
    """A cell may list several roles. The most senior rank among them stands, or else the cell as it is."""
    found = [rank for part in (cell, *re.split(r"[,;|\n]", cell)) if (rank := known(part))]
    return min(found, key=seniority) if found else cell.split("\n")[0]


def take_from_name(name: str) -> tuple[str, str]:
    """Splits "Lt. Dana Okafor", "Okafor, Dana (Lt)" and the like into the name and the rank."""
    for aside in re.finditer(r"\s*(?:\(([^()]*)\)|\[([^\[\]]*)\]|\s[-–]\s([^,]*)$)", name):
        if rank := known(aside[1] or aside[2] or aside[3] or ""):
            return name[: aside.start()] + name[aside.end() :], rank
    parts = [part.split() for part in name.split(",")]
    for index, words in enumerate(parts):
        # Two words must be left: DC Moss may be initials, and Jo Driver is a name.
        spare = sum(map(len, parts)) - 2
        for count in range(min(_LONGEST_WORDS, len(words), spare), 0, -1):
            if rank := known(" ".join(words[:count])):
                parts[index] = words[count:]
            elif _may_end_in_rank(words[-count:], index) and (rank := known(" ".join(words[-count:]))):
                parts[index] = words[:-count]
            if rank:
                return ", ".join(" ".join(part) for part in parts if part), rank
    first, _, rest = name.partition(" ")
    if rest and not _may_be_initials(first) and (rank := known(first)) and "," not in name:
        return rest, rank
    return name, ""


def _may_end_in_rank(words: list[str], part: int) -> bool:
    """Mary Jo Driver has a surname there; "Okafor, Dana Lieutenant" and "Dana Okafor Lt." have not."""
    return part > 0 or _key(" ".join(words)) not in ("driver", "sergeant", "cap", "eng", "chaplain", "medic")


def _may_be_initials(word: str) -> bool:
    return _key(word) in ("ac", "bc", "dc", "pm", "do")
