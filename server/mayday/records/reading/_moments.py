"""Which of two things happened later, and which report takes another's place."""

from typing import NamedTuple

from mayday.records.reading.facts import Fact

_ONE_TAP_MS = 1000


class Moment(NamedTuple):
    clock: int
    time_ms: int
    shifted: bool
    """Its time was set by hand or replaced, so its place in the log does not say when it happened."""

    @classmethod
    def of(cls, fact: Fact) -> "Moment":
        return cls(fact.clock, fact.time_ms, fact.backdated_ms > 0 or fact.doubtful)

    def is_later(self, other: "Moment") -> bool:
        return self.time_ms > other.time_ms if self.shifted or other.shifted else self.clock > other.clock


def happened_after(one: Fact, other: Fact) -> bool:
    return Moment.of(one).is_later(Moment.of(other))


def is_same_tap(one: Fact, other: Fact) -> bool:
    return one.device == other.device and abs(one.written_ms - other.written_ms) <= _ONE_TAP_MS


def replaces(report: Fact, earlier: Fact, facts: list[Fact]) -> bool:
    """A new value does. Only its own device, a withdrawal or a new place can just remove one."""
    data = report.data
    if earlier.id not in data["clears"]:
        return False
    if data.get("withdraws") or report.device == earlier.device:
        return True
    if data["field"] in ("side", "room") and not data["values"]:
        places = (each for each in facts if each.type == "mayday.reported" and each.data["field"] == "place")
        return any(place.clock < report.clock and is_same_tap(place, report) for place in places)
    return data["field"] not in ("problem", "needs") and bool(data["values"])
