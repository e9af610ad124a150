"""Reads an Excel workbook's cells as Excel shows them."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

import openpyxl

_MERGED_DOWN = re.compile(rb'mergeCell ref="(([A-Z]+)\d+):\2(\d+)"')


def unpacked_bytes(data: bytes) -> int:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return sum(part.file_size for part in archive.infolist())


def visible_sheets(data: bytes, most_columns: int) -> Iterator[tuple[str, Iterator[list[str]]]]:
    # The warnings are about styles and validations, which a roster does without.
    with warnings.catch_warnings(action="ignore"):
        for sheet in openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
            if sheet.sheet_state == "visible":
                yield sheet.title, _rows(sheet, most_columns)


def _rows(sheet: Any, most_columns: int) -> Iterator[list[str]]:
    """A cell that is merged down, as a unit's name beside its crew, counts in each of its rows."""
    # The mode that copes with large files has no public way to tell of merged cells.
    with sheet._get_source() as source:
        last_rows = {top.decode(): int(last) for top, _, last in _MERGED_DOWN.findall(source.read())}
    carried: dict[int, tuple[str, int]] = {}
    # Some programs state a wrong size, which would cut the roster short.
    sheet.reset_dimensions()
    for number, cells in enumerate(sheet.iter_rows(), start=1):
        texts = [_as_shown(cell) for cell in cells[:most_columns]]
        for index, text in enumerate(texts):
            if text and cells[index].coordinate in last_rows:
                carried[index] = (text, last_rows[cells[index].coordinate])
        for index, (text, last_row) in carried.items() if any(texts) else ():
            if number <= last_row:
                texts += [""] * (index + 1 - len(texts))
                texts[index] = text
        yield texts


def _as_shown(cell: Any) -> str:
    if cell.value is None or cell.data_type == "e":
        return ""
    if cell.data_type == "n" and cell.value == int(cell.value):
        zeros = cell.number_format if re.fullmatch("0+", cell.number_format or "") else ""
        return str(int(cell.value)).zfill(len(zeros))
    return str(cell.value)
