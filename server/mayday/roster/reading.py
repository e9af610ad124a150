"""Reads the people out of a roster file. What is doubtful becomes a warning; what is unclear, a refusal."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import chain

from mayday.roster import _apparatus, _clearance, _seats, columns, names, ranks, sheets, units
from mayday.roster.columns import Columns
from mayday.roster.sheets import Row, Sheet, unreadable

LONGEST_TEXT = 100

_FORMER = re.compile(r"(inactive|not active|retired|resigned|terminated|former|deceased|separated)\b", re.I)
_ROSTER_SHEET = re.compile(r"(active |current )?(roster|personnel|members|people|staff)\b", re.IGNORECASE)
_NO = re.compile(r"no?|false|0", re.IGNORECASE)
_BLANK = re.compile(r"\W*(n/?a|none|null|nan|unassigned)?\W*", re.IGNORECASE)
_GROUP = re.compile(r"(.* )?(shift|platoon|officers|members|firefighters|staff)( \w)?:?", re.IGNORECASE)
_FOOTER = re.compile(
    r"\W*((grand |sub)?totals?|count|printed|generated|exported|updated|end of|source|notes?)\b"
    r"|\W*page \d|\d+ \w+|#",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Choices:
    """Corrections to how a file is read. Each is worked out from the file unless given."""

    sheet: str | None = None
    code_page: str | None = None
    #: The number of the row of headings; 0 if there is none.
    header_row: int | None = None
    columns: Columns | None = None
    #: The rows of people who only share a name or a badge with someone on the roster.
    new_rows: list[int] = field(default_factory=list)


@dataclass
class Entry:
    row: int
    first_name: str
    last_name: str
    rank: str
    unit: str
    badge: str
    radio: str = ""
    #: Not cleared for interior work. None if the file does not say.
    exterior_only: bool | None = None
    retired: bool = False
    #: The middle initial, which is kept only to tell namesakes apart.
    initial: str = field(default="", compare=False)

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()


@dataclass
class Reading:
    sheet: str
    sheets: list[str]
    code_page: str | None
    header_row: int
    headings: list[str]
    #: A cell from each column.
    examples: list[str]
    columns: Columns
    entries: list[Entry] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    #: Those whom the file marks as no longer active.
    former: list[Entry] = field(default_factory=list)
    #: From a list of apparatus, and from the rows that give a seat its radio.
    unit_rows: list[_apparatus.UnitRow] = field(default_factory=list)


def read(data: bytes, choices: Choices) -> Reading:
    """With no column of names there are no entries, and the columns are still there to be corrected."""
    found = [sheet for sheet in sheets.read(data, choices.code_page) if sheet.rows]
    sheet = _choose_sheet(found, choices.sheet)
    if choices.columns is None and columns.has_several_people_a_row(sheet.rows):
        message = "The rows hold several people side by side. Give each person a row of their own."
        raise sheets._correctable(message, "columns")
    header, body = _split_off_header(sheet.rows, choices.header_row)
    if len(body) > sheets.MOST_ROWS:
        raise sheets.too_many_rows()
    width = max(len(row.cells) for row in (header, *body))
    guessed = columns.from_header(header.cells, body) if header.number else columns.from_cells(body)
    is_strange = header.number and choices.header_row is None and columns.find_header(sheet.rows) is None
    if is_strange and not _apparatus.is_list_of_units(header.cells, guessed, body):
        guessed = columns.from_cells(body)
    if not header.number and guessed == ["first_name", "last_name"] and b", " in data:
        guessed.reverse()  # A pasted list of "Last, First".
    reading = Reading(
        sheet=sheet.name,
        sheets=[each.name for each in found],
        code_page=sheet.code_page,
        header_row=header.number,
        headings=_padded(header.cells, width),
        examples=[_example(body, index) for index in range(width)],
        columns=_padded(guessed if choices.columns is None else choices.columns, width),
    )
    is_told = choices.columns is not None and "unit" in reading.columns
    if columns.has_name(reading.columns):
        reading.entries = list(_entries(body, header, reading))
    elif is_told or _apparatus.is_list_of_units(reading.headings, reading.columns, body):
        reading.unit_rows = list(_unit_rows(body, header, reading))
    if is_strange and choices.columns is None and reading.entries:
        warning = f"Row {header.number} was taken for headings, and the columns were guessed. Check them."
        reading.warnings.insert(0, warning)
    reading.warnings[:0] = _doubts(reading, choices)
    return reading


def _choose_sheet(found: list[Sheet], name: str | None) -> Sheet:
    if not found:
        raise unreadable("The file is empty. Give one with a row for each person.")
    if name is None:
        return max(found, key=_likeness_to_roster)
    for sheet in found:
        if sheet.name == name:
            return sheet
    listed = ", ".join(each.name for each in found)
    raise sheets._correctable(f'There is no sheet "{name}". Choose one of: {listed}.', "sheet")


def _likeness_to_roster(sheet: Sheet) -> tuple[bool, bool, bool]:
    index = columns.find_header(sheet.rows)
    body = [] if index is None else sheet.rows[index + 1 :]
    has_people = bool(body) and columns.has_name(columns.from_header(sheet.rows[index or 0].cells, body))
    return has_people, bool(body and _ROSTER_SHEET.match(sheet.name)), index is not None


def _split_off_header(rows: list[Row], number: int | None) -> tuple[Row, list[Row]]:
    if number is None:
        index = columns.find_header(rows)
        if index is None:
            index = columns._find_faint_header(rows)
        number = 0 if index is None else rows[index].number
    header = next((row for row in rows if row.number == number), Row(number, []))
    return header, [row for row in rows if row.number > number]


def _padded(cells: list[str], width: int) -> list[str]:
    return [*cells, *[""] * width][:width]


def _example(body: list[Row], index: int) -> str:
    cells = (row.cells[index] for row in body[: sheets.TOP_ROWS] if index < len(row.cells))
    return next(filter(None, cells), "")[:LONGEST_TEXT]


def _doubts(reading: Reading, choices: Choices) -> Iterator[str]:
    if reading.code_page and not choices.code_page:
        people = (*reading.entries, *reading.former)
        texts = chain(*((each.name, each.rank, each.unit) for each in people), *reading.unit_rows)
        accented = next((text for text in texts if not text.isascii()), None)
        if accented:
            yield (
                f"The file does not state its encoding, and was read as {reading.code_page}. "
                f'If "{accented}" looks wrong, choose another, or save the file as CSV UTF-8.'
            )
    if len(reading.sheets) > 1 and not choices.sheet:
        yield f'Only the sheet "{reading.sheet}" was read, of: {", ".join(reading.sheets)}.'
    if not reading.header_row and choices.columns is None and reading.entries:
        yield "No row of headings was found, so the columns were guessed from their cells. Check them."
    if words := list(
        dict.fromkeys(row.seat for row in reading.unit_rows if row.seat and not _seats.is_place(row.seat))
    ):
        order = ", ".join(words[: _seats.MOST_SEATS])
        yield f"Seats that have no name yet are named in this order, the officer's first: {order}."
    if "interior" in reading.columns and {each.exterior_only for each in reading.entries} == {False, None}:
        yield 'An empty cell under interior work changes nothing. Write "no" for those who are not cleared.'


def _entries(body: list[Row], header: Row, reading: Reading) -> Iterator[Entry]:
    unit_above = ""
    for row in body:
        filled = [cell for cell in row.cells if cell]
        if len(filled) == 1 and units.is_unit(filled[0]):
            unit_above = filled[0]  # A riding sheet names each unit above its crew.
        elif row.cells != header.cells:
            seat = _unit_row(row, reading.columns, unit_above) if "seat" in reading.columns else None
            if seat and seat.radio:
                reading.unit_rows.append(seat)
            try:
                entry = _entry(row, header, reading.columns, unit_above, reading.warnings)
            except _LeftOutError as reason:
                if not (seat and seat.radio):
                    reading.warnings.append(f"Row {row.number} was left out: {reason}.")
                continue
            if entry.retired:
                reading.former.append(entry)
                reading.warnings.append(f"Row {row.number} was left out: {entry.name} is not active.")
            else:
                yield replace(entry, radio="") if seat and seat.radio else entry


def _unit_rows(body: list[Row], header: Row, reading: Reading) -> Iterator[_apparatus.UnitRow]:
    for row in body:
        if unit_row := row.cells != header.cells and _unit_row(row, reading.columns):
            yield unit_row
        elif row.cells != header.cells:
            reading.warnings.append(f"Row {row.number} was left out: it names no unit in service.")


def _unit_row(row: Row, fields: Columns, unit_above: str = "") -> _apparatus.UnitRow | None:
    cells = {key: _unless_blank(" ".join(cell.split())) for key, cell in zip(fields, row.cells, strict=False)}
    unit, seat, radio = cells.get("unit") or unit_above, cells.get("seat", ""), _badge(cells.get("radio", ""))
    if not unit or _FOOTER.match(unit) or _FORMER.match(cells.get("status", "")):
        return None
    if max(map(len, (unit, seat, radio))) > LONGEST_TEXT:
        return None
    return _apparatus.UnitRow(units.proper_name(unit), *((seat, radio) if seat and radio else ()))


class _LeftOutError(Exception):
    """Says why a row is not a person."""


def _entry(row: Row, header: Row, fields: Columns, unit_above: str, warnings: list[str]) -> Entry:
    written = dict.fromkeys(columns.FIELDS, "") | dict(zip(fields, row.cells, strict=False))
    cells = {key: " ".join(written[key].split()) for key in columns.FIELDS}
    if any(
        len(cells[key]) > LONGEST_TEXT for key in cells if key not in ("rank", "interior", "exterior_only")
    ):
        raise _LeftOutError(f"a cell has over {LONGEST_TEXT} characters")
    if "\n" in written["name"] and " " in (top_line := written["name"].split("\n")[0]):
        cells["name"] = top_line
        warnings.append(f'Row {row.number} has more lines under the name. Only "{top_line}" was read.')
    if len(header.cells) == 1 and len(row.cells) == 2 and fields[0] == "name" and not fields[1]:
        cells["name"] = ", ".join(row.cells)  # A list of "Last, First" with no quotes.
    elif header.cells and len(row.cells) > len(header.cells) and not any(fields[len(header.cells) :]):
        _refuse_if_shifted(row, cells)

    name = _name(cells, sum(map(bool, row.cells)))
    status = cells["status"]
    asks_if_active = status and "active" in "".join(header.cells[fields.index("status") :][:1]).lower()
    retired = bool(_FORMER.match(status) or (asks_if_active and _NO.fullmatch(status)))
    for key in ("interior", "exterior_only"):
        cells[key] = cells[key] if cells[key] in "✓✔☑" else _unless_blank(cells[key])
        if _clearance.is_unclear(cells[key]):
            warnings.append(
                f"Row {row.number} has no plain yes or no for interior work, so it counts as not cleared."
            )
    title = "" if names.is_courtesy(cells["rank"]) else _unless_blank(written["rank"])
    rank = ranks.from_cell(_clearance.without_medical_note(title))[:LONGEST_TEXT] or name.rank
    unit = units.proper_name(_unless_blank(cells["unit"]) or unit_above)
    badge, radio = (_badge(_unless_blank(cells[key])) for key in ("badge", "radio"))
    middle = _unless_blank(cells["middle_name"])[:1].upper()
    initial = middle if middle.isalpha() else names._initial(cells["first_name"] or cells["name"], name)
    exterior_only = _clearance.exterior_only(cells)
    return Entry(row.number, name.first, name.last, rank, unit, badge, radio, exterior_only, retired, initial)


def _refuse_if_shifted(row: Row, cells: dict[str, str]) -> None:
    """A note to the right of the table is harmless. A comma inside a name pushes every later cell along."""
    half_a_name = cells["name"] and " " not in cells["name"]
    if (
        half_a_name
        or units.is_unit(cells["badge"])
        or any(ranks.known(cells[key]) for key in ("badge", "unit"))
    ):
        raise sheets._correctable(
            f"Row {row.number} has more cells than there are headings. "
            "Put quotes around a cell with a comma.",
            "columns",
        )


def _name(cells: dict[str, str], filled: int) -> names.Name:
    first, last, whole = (names.without_clutter(cells[key]) for key in ("first_name", "last_name", "name"))
    whole = f"{first} {last}".strip() if last and (first or not whole) else whole or first
    if not whole:
        raise _LeftOutError("it has no name")
    is_caption = (_FOOTER.match(whole) and filled < 3) or (_GROUP.fullmatch(whole) and filled == 1)
    if is_caption or names.is_nobody(whole):
        raise _LeftOutError(f'"{whole}" is not a person')
    if first and last:
        return names.from_parts(first, last, cells["suffix"])
    if last == whole and "," not in last:
        return names.from_parts("", last, cells["suffix"])
    return names.from_whole(f"{whole} {cells['suffix']}".strip())


def _unless_blank(cell: str) -> str:
    return "" if _BLANK.fullmatch(cell) else cell


def _badge(cell: str) -> str:
    """Takes off what a spreadsheet adds to a number: 2,512 or 2512.00."""
    cell = re.sub(r"^#\s*|(?<=\d)[.,]00?$", "", cell)
    return re.sub(r"\D", "", cell) if re.fullmatch(r"[1-9]\d{0,2}([,. '’]\d{3})+", cell) else cell
