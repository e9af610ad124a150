"""Each PAR, and who did not answer it."""

from collections import Counter
from collections.abc import Iterator

from reportlab.platypus import Flowable

from mayday.records.lines import par_reason
from mayday.records.paper.document import heading, paragraph
from mayday.records.paper.table import Cell, table
from mayday.records.paper.text import BODY, GRAVE, QUIET, SMALL, WARNING
from mayday.records.reading import Incident
from mayday.records.reading.pars import Par
from mayday.records.source import Source
from mayday.records.words import duration, listed, names

_OUTCOMES = {"complete": "complete", "short": "short", "abandoned": "given up"}


def summary(incident: Incident) -> str:
    outcomes = Counter(map(_outcome, incident.pars))
    return listed((f"{times} {outcome}" for outcome, times in outcomes.items()), "; ") or "None recorded"


def section(source: Source) -> Iterator[Flowable]:
    yield from heading("Personnel accountability reports (PARs)")
    if not source.incident.pars:
        yield paragraph(QUIET("No PAR was recorded."))
        return
    rows = (_row(source, par) for par in source.incident.pars)
    yield table(
        [4.5, 2.5, 5.5, 4, 13],
        rows,
        headings=["Started", "Took", "Result", "Accounted for", "Not accounted for"],
    )


def _outcome(par: Par) -> str:
    outcome = _OUTCOMES[par.result.outcome] if par.result else "not finished"
    return f"short, {outcome}" if par.reported_short and outcome not in ("complete", "short") else outcome


def _row(source: Source, par: Par) -> list[Cell]:
    tally = par.result.tally if par.result else par.tally(source.incident.calls.in_trouble())
    found = [person for person in par.reported_short if person in tally.present]
    outcome = _outcome(par)
    return [
        [BODY(source.times.brief(par.start.time_ms)), SMALL(par_reason(par.start.data))],
        duration(par.result.time_ms - par.start.time_ms) if par.result else "",
        (BODY if outcome == "complete" else WARNING)(outcome.capitalize()),
        f"{len(tally.present) - par._unnamed} of {tally.total}",
        [
            style(f"{label}: {names(people)}")
            for style, label, people in (
                (GRAVE, "Missing", tally.missing),
                (GRAVE, "Reported missing", [each for each in tally.waiting if each in par.missed]),
                (BODY, "No answer", [each for each in tally.waiting if each not in par.missed]),
                (QUIET, "Reported missing, then accounted for", found),
            )
            if people
        ],
    ]
