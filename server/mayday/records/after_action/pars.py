"""Each PAR, and who did not answer it."""

from collections import Counter
from collections.abc import Iterator
from math import inf

from reportlab.platypus import Flowable

from mayday.records import _guesses
from mayday.records.lines import par_reason
from mayday.records.paper.document import heading, paragraph
from mayday.records.paper.table import Cell, table
from mayday.records.paper.text import BODY, GRAVE, QUIET, SMALL, WARNING
from mayday.records.reading import Incident
from mayday.records.reading.maydays import Victim
from mayday.records.reading.pars import Par
from mayday.records.reading.tags import Person
from mayday.records.source import Source
from mayday.records.words import duration, listed, names

_OUTCOMES = {"complete": "complete", "short": "short", "abandoned": "given up"}


def summary(incident: Incident) -> str:
    outcomes = Counter(_outcome(incident, par) for par in incident.pars)
    return listed((f"{times} {outcome}" for outcome, times in outcomes.items()), "; ") or "None recorded"


def section(source: Source) -> Iterator[Flowable]:
    yield from heading("Personnel accountability reports (PARs)")
    if not source.incident.pars:
        yield paragraph(QUIET("No PAR was recorded."))
        return
    guesses = _guesses.in_trouble(source.incident)
    rows = (_row(source, par, guesses) for par in source.incident.pars)
    yield table(
        [4.5, 2.5, 5.5, 4, 13],
        rows,
        headings=["Started", "Took", "Result", "Accounted for", "Not accounted for"],
    )


def _unidentified(incident: Incident, par: Par) -> int:
    """How many were in trouble under no name when it ended. No roll call can have accounted for them."""
    if not par.result:
        return len(incident.unnamed)
    end_ms = par.result.time_ms

    def was_known_or_out(victim: Victim) -> bool:
        return any(fact and fact.time_ms <= end_ms for fact in (*victim.namings, victim.reached("out")))

    going_on = (each for each in incident.maydays if each.time_ms <= end_ms < (each.ended_ms or inf))
    return sum(not v.additional and not was_known_or_out(v) for each in going_on for v in each.victims)


def _outcome(incident: Incident, par: Par) -> str:
    outcome = _OUTCOMES[par.result.outcome] if par.result else "not finished"
    if outcome == "complete" and _unidentified(incident, par):
        return "all answered, with a Mayday unidentified"
    return f"short, {outcome}" if par.reported_short and outcome not in ("complete", "short") else outcome


def _row(source: Source, par: Par, guesses: dict[Person, str]) -> list[Cell]:
    tally = par.result.tally if par.result else par.tally(source.incident.calls.in_trouble())
    found = [person for person in par.reported_short if person in tally.present]
    outcome, unidentified = _outcome(source.incident, par), _unidentified(source.incident, par)
    return [
        [BODY(source.times.brief(par.start.time_ms)), SMALL(par_reason(par.start.data))],
        duration(par.result.time_ms - par.start.time_ms) if par.result else "",
        (BODY if outcome == "complete" else WARNING)(outcome[0].upper() + outcome[1:]),
        f"{len(tally.present) - par._unnamed} of {tally.total}",
        [
            style(f"{label}: {names(people, guesses)}")
            for style, label, people in (
                (GRAVE, "Missing", tally.missing),
                (GRAVE, "Reported missing", [each for each in tally.waiting if each in par.missed]),
                (BODY, "No answer", [each for each in tally.waiting if each not in par.missed]),
                (QUIET, "Reported missing, then accounted for", found),
            )
            if people
        ]
        + [GRAVE(f"In trouble, and not identified: {unidentified}" if unidentified else "")],
    ]
