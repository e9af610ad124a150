"""The after-action record: a page of summary, and then all that it rests on."""

from collections.abc import Iterator

from reportlab.platypus import Flowable, PageBreak

from mayday.records.after_action import entries, inside, maydays, pars, summary
from mayday.records.paper.document import render
from mayday.records.source import Source
from mayday.records.timeline import lines_of


def make(source: Source) -> bytes:
    return render(source, "After-action record", _content)


def _content(source: Source) -> Iterator[Flowable]:
    lines = lines_of(source)
    yield summary.page(source, lines)
    yield PageBreak()
    yield from maydays.sections(source)
    yield from pars.section(source)
    yield from inside.section(source)
    yield from entries.timeline(source, lines)
    yield from entries.provenance(source, lines)
