"""Each place where a victim was said to be."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from mayday.records.reading.facts import Fact
from mayday.records.reading.maydays import Victim

_PARTS = ("place", "side", "room")


class Sighting(NamedTuple):
    text: str
    place: str | None
    """The floor or area alone."""
    time_ms: int | None
    """None for what the tag board said."""


def trail_of(victim: Victim) -> list[Sighting]:
    """Oldest first, beginning with the tag board's."""
    known = victim.last_known or victim.mayday.origin
    trail = [Sighting(known.place, known.place, None)] if known and known.place else []
    reports: list[Fact] = []
    told: Sighting | None = None
    for fact in victim.mayday.facts:
        data = fact.data
        if fact in victim.moves:
            trail.append(Sighting(data["place"], data["place"], fact.time_ms))
            reports, told = [], None
        elif fact.type == "mayday.reported" and data["field"] in _PARTS and not victim.additional:
            reports = [*(each for each in reports if each.id not in data["clears"]), fact]
            # More detail of the same place, or a part taken back, is no move.
            if told and (_said(reports, "place")[:1] in ([], [told.place]) or not data["values"]):
                trail.pop()
            if told := _sighting(reports, trail[-1].place if trail else None, fact.time_ms):
                trail.append(told)
    return trail


def _said(reports: Iterable[Fact], part: str) -> list[str]:
    values = (value for fact in reports if fact.data["field"] == part for value in fact.data["values"])
    return list(dict.fromkeys(values))


def _sighting(reports: list[Fact], before: str | None, time_ms: int) -> Sighting | None:
    place, *details = (" or ".join(_said(reports, part)) for part in _PARTS)
    if not place and not any(details):
        return None
    details = [re.sub(r"^[A-Z](?=[a-z])", lambda letter: letter[0].lower(), each) for each in details]
    text = ", ".join(filter(None, [place or before, *details]))
    return Sighting(text, next(iter(_said(reports, "place")), before), time_ms)
