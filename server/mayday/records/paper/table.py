"""A table that runs over pages.

ReportLab's own lays out all remaining rows again for each page, which a long timeline cannot afford.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, zip_longest
from typing import NamedTuple

from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable

from mayday.records.paper import text
from mayday.records.paper.text import BODY, LABEL, STRONG, Text

WIDTH_PT = 516
_PAD_PT = 2.5
_GAP_PT = 4
# A longer row is cut into rows of this many lines, so that any row fits on a page.
_MOST_LINES = 12

Cell = str | Text | list[Text]


class Band(NamedTuple):
    """A heading across all columns."""

    text: str


class Row:
    """Cells, wrapped to their columns."""

    def __init__(
        self, cells: Sequence[list[Text]], *, heading: bool = False, continued: bool = False
    ) -> None:
        self.cells, self.heading, self.continued = cells, heading, continued
        lines_pt = max(sum(line.style.leading_pt for line in cell) for cell in cells)
        self.height_pt = max(lines_pt, LABEL.leading_pt) + (0 if continued else 2 * _PAD_PT)

    def decorate(self, canvas: Canvas, top_pt: float) -> None:
        """For a row that has more to it than text."""


class Table(Flowable):
    def __init__(self, widths_pt: Sequence[float], head: list[Row], rows: list[Row], lines: str) -> None:
        super().__init__()
        self.widths_pt, self.head, self.rows, self.lines = widths_pt, head, rows, lines
        self.width = sum(widths_pt)
        self.height = sum(row.height_pt for row in (*head, *rows))

    def wrap(self, _width_pt: float, _height_pt: float) -> tuple[float, float]:
        return self.width, self.height

    def split(self, _width_pt: float, height_pt: float) -> list[Flowable]:
        room_pt = height_pt - sum(row.height_pt for row in self.head)
        ends_pt = accumulate(row.height_pt for row in self.rows)
        fitting = next((at for at, end_pt in enumerate(ends_pt) if end_pt > room_pt), 0)
        while fitting and self.rows[fitting - 1].heading:
            fitting -= 1
        if not fitting:
            return []
        rest = self.rows[fitting:]
        if not rest[0].heading:
            rest[:0] = [row for row in self.rows[:fitting] if row.heading][-1:]
        return [Table(self.widths_pt, self.head, rows, self.lines) for rows in (self.rows[:fitting], rest)]

    def draw(self) -> None:
        top_pt = self.height
        rows = [*self.head, *self.rows]
        for row, below in zip_longest(rows, rows[1:]):
            self._draw_row(self.canv, row, top_pt)
            row.decorate(self.canv, top_pt)
            top_pt -= row.height_pt
            if self.lines != "none" and not (below and below.continued):
                text.rule(self.canv, 0, top_pt, self.width, text.INK if self.lines == "grid" else text.RULE)
        if self.lines == "grid":
            self.canv.rect(0, 0, self.width, self.height)

    def _draw_row(self, canvas: Canvas, row: Row, top_pt: float) -> None:
        if row.heading:
            canvas.setFillColor(text.WASH)
            canvas.rect(0, top_pt - row.height_pt, self.width, row.height_pt - 0.25, stroke=0, fill=1)
        for cell, left_pt in zip(row.cells, accumulate([0, *self.widths_pt]), strict=False):
            if self.lines == "grid":
                canvas.setStrokeColor(text.INK)
                canvas.setLineWidth(0.5)
                canvas.line(left_pt, top_pt, left_pt, top_pt - row.height_pt)
            y_pt = top_pt - (0 if row.continued else _PAD_PT)
            for line in cell:
                text.draw(canvas, line, left_pt + _GAP_PT, y_pt)
                y_pt -= line.style.leading_pt


def table(
    shares: Sequence[float],
    rows: Iterable[Sequence[Cell] | Band],
    *,
    headings: Sequence[str] = (),
    title: str = "",
    lines: str = "rows",
) -> Table:
    """`shares` divide the width. Title and headings repeat on each page. `lines`: rows, grid or none."""
    widths_pt = [WIDTH_PT * share / sum(shares) for share in shares]
    head = [*laid_out(Band(title), widths_pt)] if title else []
    head += laid_out([LABEL(each) for each in headings], widths_pt) if headings else []
    return Table(widths_pt, head, [each for row in rows for each in laid_out(row, widths_pt)], lines)


def laid_out(row: Sequence[Cell] | Band, widths_pt: Sequence[float]) -> Iterator[Row]:
    if isinstance(row, Band):
        yield Row([text.wrapped(STRONG(row.text), WIDTH_PT - 2 * _GAP_PT)[:_MOST_LINES]], heading=True)
        return
    cells = [
        [line for part in _parts(cell) for line in text.wrapped(part, width_pt - 2 * _GAP_PT)]
        for cell, width_pt in zip(row, widths_pt, strict=True)
    ]
    for first in range(0, max(1, *map(len, cells)), _MOST_LINES):
        yield Row([cell[first : first + _MOST_LINES] for cell in cells], continued=first > 0)


def _parts(cell: Cell) -> list[Text]:
    return cell if isinstance(cell, list) else [BODY(cell) if isinstance(cell, str) else cell]
