"""Works out which column of a roster holds what."""

import re

from mayday.roster import names, ranks, units
from mayday.roster.sheets import TOP_ROWS, Row

# For each field, the headings that mean it, the surest first.
_HEADINGS = {
    "first_name": "firstname first fname givenname given forename firstnm fn nombre prenom",
    "last_name": "lastname last lname surname familyname lastnm ln apellido",
    "name": "fullname name names lastfirst namelastfirst lastnamefirstname firstlast namefirstlast "
    "firstandlastname firstlastname rankandname displayname member employee personnel firefighter "
    "person staff volunteer responder members",
    "suffix": "suffix namesuffix sfx",
    "rank": "rank ranktitle rankposition title jobtitle position job classification role roles grade type",
    "unit": "unit apparatus rig company engine truck vehicle crew assignment",
    "badge": "badge shield accountability tag agencypersonnel id agency payroll callsign",
    "status": "status active isactive employmentstatus membershipstatus",
    "middle_name": "middlename middle middleinitial mi mname middlenameinitial",
    "radio": "radio portable portableradio radioalias",
    "seat": "seat ridingposition seatposition",
    "interior": "interior interiorwork interiorcleared interiorqualified interiorcertified interiorstatus "
    "clearedforinterior clearedforinteriorwork interiorexterior",
    "exterior_only": "exterioronly exterior nointerior notclearedforinterior notclearedforinteriorwork "
    "lightduty",
}
FIELDS = tuple(_HEADINGS)
#: A field, or "" for a column that is left out.
Columns = list[str]

_MEANINGS = {
    heading: (field, doubt) for field, each in _HEADINGS.items() for doubt, heading in enumerate(each.split())
}
_WHOSE = re.compile(
    r"^(member|employee|emspersonnel|emp|personnel|staff|firefighter|ff|volunteer|legal|current|primary)s?"
)
_FILLER = re.compile(r"^(assigned|home|department|dept|fd)|(number|num|no|nr|id|name|assignment|assigned)$")
# TeleStaff's columns have their table before them and their type after, as in RscMaster_Name_Ch.
_TELESTAFF = re.compile(r"(?:rscmaster|rsc|pos|p(?=unit))?(.+?)(?:abrv)?ch")
_AN_EMPLOYER = re.compile(r"\b(department|dept|bureau|district|division)\W*$", re.IGNORECASE)
_VEHICLES = ("pumper", "aerial", "engine", "ladder", "tanker", "tender", "rescue", "ambulance", "brush")
# These headings say too little: they are ranks or units only if their cells are.
_VAGUE = ("role", "roles", "grade", "type", "assignment", "crew")
_LESS_LIKELY = 40
_LAST_RESORT = 100
_SAMPLE_ROWS = 200


def has_name(columns: Columns) -> bool:
    return "name" in columns or "last_name" in columns


def find_header(rows: list[Row]) -> int | None:
    """The index of the row of headings, below any titles."""
    scores = [_likeness_to_header(row.cells) for row in rows[:TOP_ROWS]]
    return scores.index(max(scores)) if any(scores) else None


def _likeness_to_header(cells: list[str]) -> int:
    columns = from_header(cells, [])
    found = sum(map(bool, columns))
    # "Firefighter" alone heads a column of names, but beside other cells it is more likely someone's rank.
    is_someone = any(units.is_unit(cell) for cell in cells) or any(ranks.known(cell) for cell in cells[1:])
    if found == 1 and (is_someone or not has_name(columns)):
        return 0
    return found + has_name(columns)


def from_header(headings: list[str], body: list[Row]) -> Columns:
    best: dict[str, tuple[float, int]] = {}
    for index, heading in enumerate(headings):
        word, (field, doubt) = _meaning(heading)
        by_cells = _field_of_cells(_cells(body, index))
        if by_cells == "rank" and not field:
            field, doubt = "rank", _LAST_RESORT
        elif field == "rank" and any(map(names.is_courtesy, _cells(body, index))):
            doubt += _LAST_RESORT  # This "Title" holds Mr. and Ms.
        elif field == "rank" and _is_employer(_cells(body, index)):
            field = ""
        elif field == "rank" and (by_cells != "rank" or word in _VAGUE):
            doubt += _LESS_LIKELY  # Of two columns of titles, the one with known ranks in it stands.
        elif field in ("name", "unit") and by_cells == "unit":
            field, doubt = "unit", doubt - 1
        elif word == "agency" and by_cells != "badge":
            field = ""
        if field and (word not in _VAGUE or by_cells == field):
            best[field] = min(best.get(field, (doubt, index)), (doubt, index))
    # Beside a column for one part of the name, "Name" holds either the other part or the whole.
    for part, other in (("first_name", "last_name"), ("last_name", "first_name")):
        alone = part in best and "name" in best and other not in best
        if alone and not _holds_whole_names(body, best["name"][1], best[part][1]):
            best[other] = best.pop("name")
    if best.keys() == {"unit", "rank", "radio"}:
        best["seat"] = best.pop("rank")  # With nobody named, a "Position" is a seat.
    at = {index: field for field, (_, index) in best.items()}
    return [at.get(index, "") for index in range(len(headings))]


def _is_employer(cells: list[str]) -> bool:
    return bool(cells) and all(map(_AN_EMPLOYER.search, cells))


def _find_faint_header(rows: list[Row]) -> int | None:
    """For when `find_header` finds none: a row with a heading for units, or a first row that is no person."""
    with_units = [
        at
        for at, row in enumerate(rows[:TOP_ROWS])
        if any(_meaning(cell)[0] in ("unit", "apparatus", "vehicle", "rig") for cell in row.cells)
    ]
    if with_units:
        return max(with_units, key=lambda at: len(rows[at].cells))
    return 0 if _has_strange_headings(rows) else None


def _has_strange_headings(rows: list[Row]) -> bool:
    """The first row has words where those below have badges or units, so it is no person."""
    first, *body = rows
    if any(units.is_unit(cell) or ranks.known(cell) or cell.isdecimal() for cell in first.cells):
        return False
    return all(first.cells) and any(
        _field_of_cells(_cells(body, index)) in ("badge", "unit") and not names.is_nobody(cell)
        for index, cell in enumerate(first.cells)
    )


def _meaning(heading: str) -> tuple[str, tuple[str, float]]:
    word = names.key(re.sub(r"\((?!last|first).*\)", "", heading, flags=re.IGNORECASE))
    if word not in _MEANINGS and (telestaff := _TELESTAFF.fullmatch(word)):
        word = telestaff[1]
    if heading.strip().endswith("#") and _WHOSE.fullmatch(word):
        word += "id"
    whose = _WHOSE.sub("", word)
    # "Employee ID" is surer than a bare "ID"; a bare "Number" only counts the rows.
    for each, doubt in ((word, 0.0), (whose, -0.5), (_FILLER.sub("", whose), 0.5)):
        each = "id" if word != whose and each in ("no", "num", "nr", "number") else each
        if each in _MEANINGS:
            field, place = _MEANINGS[each]
            return each, (field, place + doubt)
    return word, ("", 0)


def has_several_people_a_row(rows: list[Row]) -> bool:
    """A column for each seat, or two lists side by side: reading one column would lose the others."""
    for at, row in enumerate(rows[:TOP_ROWS]):
        headings = [names.key(cell).rstrip("0123456789") for cell in row.cells]
        seats = [index for index, each in enumerate(headings) if each == "officer" or ranks.known(each)]
        if any(headings.count(each) > 1 for each in ("name", "lastname")):
            return True
        if "name" in headings or "lastname" in headings:
            return False
        if sum(_field_of_cells(_cells(rows[at + 1 :], index)) == "name" for index in seats) > 1:
            return True
    return False


def from_cells(body: list[Row]) -> Columns:
    """For cells pasted without their headings."""
    found = [_field_of_cells(_cells(body, index)) for index in range(max(len(row.cells) for row in body))]
    if "name" not in found and found.count("word") >= 2:
        for field in ("first_name", "last_name"):
            found[found.index("word")] = field
    if "vehicle" in found and not has_name(found):
        found = [field if field == "unit" else "" for field in found]  # A number there is a year.
    return [
        field if field in FIELDS and found.index(field) == index else "" for index, field in enumerate(found)
    ]


def _field_of_cells(cells: list[str]) -> str:
    tests = {
        "rank": lambda cell: ranks.known(ranks.from_cell(cell)),
        "unit": units.is_unit,
        # Longer numbers are phone numbers, which are never kept.
        "badge": lambda cell: re.fullmatch(r"\d{1,6}", cell),
        "vehicle": lambda cell: cell.casefold() in _VEHICLES,
        "name": lambda cell: re.fullmatch(r"[^\d@:/]+[ ,][^\d@:/]+", names.without_clutter(cell)),
        "word": lambda cell: re.fullmatch(r"[^\d@:/]+", cell),
    }
    return next(
        (field for field, fits in tests.items() if 2 * sum(map(bool, map(fits, cells))) > len(cells)), ""
    )


def _cells(body: list[Row], index: int) -> list[str]:
    return [row.cells[index] for row in body[:_SAMPLE_ROWS] if index < len(row.cells) and row.cells[index]]


def _holds_whole_names(body: list[Row], whole: int, part: int) -> bool:
    rows = [row.cells for row in body[:_SAMPLE_ROWS] if len(row.cells) > max(whole, part)]
    return 2 * sum(cells[part] in cells[whole] for cells in rows) > len(rows)
