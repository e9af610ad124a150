"""The page around a record: what it is, whether it is a drill, and which page of how many."""

import io
from collections.abc import Callable, Iterable
from dataclasses import replace

from reportlab.lib.colors import white
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import BaseDocTemplate, CondPageBreak, Flowable, Frame, PageTemplate, Spacer

from mayday import pdf
from mayday.records.paper import text
from mayday.records.paper.table import WIDTH_PT, table
from mayday.records.paper.text import SMALL, STRONG, Text
from mayday.records.source import Source
from mayday.records.words import clipped

_PAGE_WIDTH_PT, _PAGE_HEIGHT_PT = pdf.PAPER
_LEFT_PT = (_PAGE_WIDTH_PT - WIDTH_PT) / 2
_BOTTOM_PT = 52
HEIGHT_PT = _PAGE_HEIGHT_PT - _BOTTOM_PT - 62


def paragraph(*parts: Text) -> Flowable:
    return table([1], [[list(parts)]], lines="none")


def heading(title: str, size_pt: float = 13, *, room_pt: float = 110) -> list[Flowable]:
    """It moves to the next page unless there is that much room."""
    return [
        CondPageBreak(room_pt),
        Spacer(0, size_pt * 0.8),
        paragraph(replace(STRONG, size_pt=size_pt)(title)),
    ]


def render(source: Source, kind: str, content: Callable[[Source], Iterable[Flowable]]) -> bytes:
    pdf.load_fonts()
    file = io.BytesIO()
    incident = source.incident
    frame = Frame(_LEFT_PT, _BOTTOM_PT, WIDTH_PT, HEIGHT_PT, 0, 0, 0, 0)
    document = BaseDocTemplate(
        file,
        pagesize=pdf.PAPER,
        pageTemplates=[PageTemplate(frames=[frame], onPage=lambda page, _: _margins(page, source, kind))],
        title=f"{'DRILL: ' if incident.drill else ''}{kind}: {clipped(incident.name, 100)}",
        author=source.department,
        subject=kind,
        creator="Mayday Board",
        lang="en-US",
    )
    document.build(list(content(source)), canvasmaker=_CountingCanvas)
    return file.getvalue()


class _CountingCanvas(Canvas):
    """Each page refers to a form that holds the number of pages, which is known only at the end."""

    def save(self) -> None:
        pages = self.getPageNumber() - 1
        self.beginForm("pages", lowery=-12)
        text.draw(self, SMALL(str(pages)), 0, 0)
        self.endForm()
        super().save()


def _margins(page: Canvas, source: Source, kind: str) -> None:
    left_pt, right_pt, top_pt = _LEFT_PT + 4, _LEFT_PT + WIDTH_PT, _PAGE_HEIGHT_PT - 38
    room_pt = WIDTH_PT - 8.0
    if source.incident.drill:
        flag = replace(STRONG, size_pt=10, color=white)("DRILL · not a real incident")
        flag_pt = flag.style.width_pt(flag.text) + 16
        page.setFillColor(text.BLUE)
        page.rect(right_pt - flag_pt, top_pt - 12, flag_pt, 19, stroke=0, fill=1)
        text.draw(page, flag, right_pt - flag_pt + 8, top_pt + 4)
        room_pt -= flag_pt
    running = f"{source.department} · {kind} · {source.times.date(source.start_ms)} · {source.incident.name}"
    text.draw(page, text.one_line(SMALL(running), room_pt), left_pt, top_pt)
    text.rule(page, _LEFT_PT, top_pt - 15, WIDTH_PT)

    made = f"Made {source.times.full(source.made_ms)} by Mayday Board, from what was entered on its devices."
    text.draw(page, SMALL(made), left_pt, 42)
    number, end_pt = f"Page {page.getPageNumber()} of ", right_pt - 18
    text.draw(page, SMALL(number), end_pt - SMALL.width_pt(number), 42)
    page.saveState()
    page.translate(end_pt, 42)
    page.doForm("pages")
    page.restoreState()
