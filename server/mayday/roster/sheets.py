"""Turns a roster file of any kind into rows of text."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mayday import text_files
from mayday.errors import Refusal

LARGEST_FILE_BYTES = 10 * 2**20
LARGEST_UNPACKED_BYTES = 100 * 2**20
MOST_ROWS = 50_000
MOST_COLUMNS = 200
#: Titles and the header are looked for among this many rows, and do not count toward the limit.
TOP_ROWS = 30

_SEPARATORS = "\t;,|"
_UNSEEN = re.compile(r"[\x00-\x08\x0e-\x1f\x7f-\x9f\u00ad\u200b\u200e\u200f\u2060\ufeff\ud800-\udfff]")
_SAVE_AS = "Save it as an Excel workbook (.xlsx) or as CSV."
_CORRECTIONS = {
    "columns": "what each column holds",
    "header_row": "the row of headings",
    "sheet": "the sheet to read",
}


class Row(NamedTuple):
    #: As a spreadsheet numbers it.
    number: int
    cells: list[str]


class Sheet(NamedTuple):
    name: str
    #: Without the empty ones.
    rows: list[Row]
    code_page: str | None = None


def unreadable(message: str) -> Refusal:
    return Refusal(message, status=422, code="unreadable")


def _correctable(message: str, *choices: str) -> Refusal:
    """`errors` names each of the `Choices` that would correct it, with what to give."""
    errors = {choice: [_CORRECTIONS[choice]] for choice in choices}
    return Refusal(message, status=422, code="unreadable", errors=errors)


def too_many_rows() -> Refusal:
    return unreadable(f"The file has over {MOST_ROWS:,} rows. Split it, and import each part.")


def read(data: bytes, code_page: str | None = None) -> list[Sheet]:
    if len(data) > LARGEST_FILE_BYTES:
        raise unreadable(f"The file is over {LARGEST_FILE_BYTES // 2**20} MB. Keep only the roster in it.")
    if data.startswith(b"PK\x03\x04"):
        return _read_workbook(data)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise unreadable(f"This is an old Excel file (.xls), or one with a password. {_SAVE_AS}")
    try:
        text = text_files.decode(data, code_page)
    except text_files.NotTextError:
        raise unreadable(f"This file is not a table. {_SAVE_AS}") from None
    if re.match(r"\s*(%PDF|<[?!]?\w|\{\\rtf|[\[{]\s*[{\"])", text.content):
        raise unreadable(f"This is a document or a web page, not a table. {_SAVE_AS}")
    return [Sheet("", _tidy(_split(text.content)), text.guessed)]


def _split(text: str) -> Iterator[list[str]]:
    if stated := re.match(r'"?sep=(.)"?.*', text, re.IGNORECASE):
        separator, text = stated[1], text[stated.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda each: _evenness(text[:20_000], each))
    lines = [f"{line}\n" for line in text.split("\n")]
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    done = 0
    try:
        for cells in reader:
            if reader.line_num > done + 1:
                # Read leniently, a stray quote would swallow the people in the lines after it.
                next(csv.reader(lines[done : reader.line_num], reader.dialect, strict=True))
            yield cells
            done = reader.line_num
    except csv.Error:
        raise unreadable(f'A quote (") in line {done + 1} is never closed. Remove it, or close it.') from None


def _evenness(text: str, separator: str) -> int:
    """How many rows agree on one width. Python's own sniffer is thrown by title rows."""
    rows = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    return max(Counter(len(cells) for cells in rows if len(cells) > 1).values(), default=0)


def _read_workbook(data: bytes) -> list[Sheet]:
    # Imported late: openpyxl is slow to load, and most rosters are text.
    from mayday.roster import workbooks

    try:
        if workbooks.unpacked_bytes(data) > LARGEST_UNPACKED_BYTES:
            limit = LARGEST_UNPACKED_BYTES // 2**20
            raise unreadable(f"The workbook unpacks to over {limit} MB. Keep only the roster in it.")
        return [Sheet(title, _tidy(rows)) for title, rows in workbooks.visible_sheets(data, MOST_COLUMNS)]
    except Refusal:
        raise
    except Exception as error:  # A damaged workbook fails in any of openpyxl's many parsers.
        raise unreadable(f"This file is damaged, or is not an Excel workbook. {_SAVE_AS}") from error


def _tidy(table: Iterable[list[str]]) -> list[Row]:
    rows = []
    for number, written in enumerate(table, start=1):
        cells = [_clean(cell) if cell else "" for cell in written[:MOST_COLUMNS]]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            rows.append(Row(number, cells))
        if len(rows) > MOST_ROWS + TOP_ROWS:
            raise too_many_rows()
    return rows


def _clean(cell: str) -> str:
    """Trims each line, and takes off what keeps a spreadsheet from reading text as a number or formula."""
    lines = (" ".join(line.split()) for line in _UNSEEN.sub("", cell).splitlines())
    return re.sub(r'^="(.*)"$|^\'(?=[\d=+@-])', r"\1", "\n".join(filter(None, lines)))
