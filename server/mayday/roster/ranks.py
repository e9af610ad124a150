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
    "Engineer": "eng, engr, fire engineer",
    "Driver": "driver/operator, drv, chauffeur",
    "Firefighter/Paramedic": "ff/pm, ff/p, ffpm, ff/paramedic, ff/medic",
    "Firefighter/EMT": "ff/emt, ffemt",
    "Firefighter": "ff, f/f, fire fighter, fireman, fireftr, firefgtr, ffr",
    "Paramedic": "pm, medic, emt-p",
    "EMT": "emt-b",
    "Probationary Firefighter": "probie, probationary, prob ff, pff",
    "Junior Firefighter": "jr ff, jr firefighter",
    "Cadet": "",
    "Chaplain": "",
}
_LONGEST_WORDS = 3
# What a payroll adds to a rank: a grade, the hours of a pay period, or a medical license beside an officer's.
_GRADE = re.compile(r"^(\d\w*|first|second|acting)\s|\s(\d+|I+)$", re.IGNORECASE)
_ADDED = re.compile(r"\b(fire(?!\s*f)|\d+\s*(hrs?|hours?)|paramedic|medic|a?emt)\b", re.IGNORECASE)
_ALSO_SURNAMES = ("driver", "sergeant", "cap", "eng", "chaplain", "medic", "cadet")
_ALSO_FIRST_NAMES = ("ac", "bc", "dc", "pm", "eng")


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
    return _ORDER.get(_in_title(_GRADE.sub("", rank)) or "", _ORDER["Firefighter"])


def _in_title(title: str) -> str | None:
    """The rank in "CAPTAIN-EMT" or "Fire Capt-90 Hrs". It must come first: an ex-chief is no chief."""
    if whole := known(title):
        return whole
    parts = [part.strip() for part in re.split(r"[-–/()]", title)]
    leading = (known(" ".join(parts[:count])) for count in range(len(parts) - 1, 1, -1))
    each = [known(part) or known(_GRADE.sub("", _ADDED.sub("", part).strip())) for part in parts]
    found = [rank for rank in (*leading, *each) if rank]
    # "Captain II" is a rank of its own, and keeps its grade.
    is_only_graded = len(parts) == 1 and not _ADDED.search(title)
    return min(found, key=_ORDER.__getitem__) if each[0] and not is_only_graded else None


def from_cell(cell: str) -> str:
    """A cell may list several roles. The most senior rank among them stands, or else the cell as it is."""
    found = [rank for part in (cell, *re.split(r"[,;|\n]", cell)) if (rank := _in_title(part))]
    return min(found, key=seniority) if found else cell.split("\n")[0]


def take_from_name(name: str) -> tuple[str, str]:
    """Splits "Lt. Dana Okafor", "Okafor, Dana (Lt)" and the like into the name and the rank."""
    for aside in re.finditer(r"\s*(?:\(([^()]*)\)|\[([^\[\]]*)\]|\s[-–]\s([^,]*)$)", name):
        if rank := known(aside[1] or aside[2] or aside[3] or ""):
            return name[: aside.start()] + name[aside.end() :], rank
    parts = [part.split() for part in name.split(",")]
    for index, words in enumerate(parts):
        for count in range(min(_LONGEST_WORDS, len(words)), 0, -1):
            for taken, left, leads in (
                (words[:count], words[count:], True),
                (words[-count:], words[:-count], False),
            ):
                rest = [*parts[:index], left, *parts[index + 1 :]]
                rank = known(" ".join(taken))
                if rank and _leaves_a_name(rest, _key("".join(taken)), is_surname_place=not (leads or index)):
                    return ", ".join(" ".join(part) for part in rest if part), rank
    return name, ""


def _leaves_a_name(parts: list[list[str]], taken: str, *, is_surname_place: bool) -> bool:
    """Jo Driver and DC Moss are whole names; Chief Moss is not."""
    if not parts[0] or (is_surname_place and taken in _ALSO_SURNAMES):
        return False
    return sum(map(len, parts)) > 1 or not (is_surname_place or taken in _ALSO_FIRST_NAMES)
