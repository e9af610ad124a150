"""Events in the one order in which every device reads them, each with its time and whether it stands."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from mayday.records.reading import shapes
from mayday.sync.hashes import Json

Logs = Mapping[str, Iterable[Json]]
"""The events of each incident, by its id."""

UNREADABLE = "unreadable"

_CLOCK_SLACK_MS = 60_000
_BEFORE_OPENING_MS = 60 * 60_000
_NOTABLE_SKEW_MS = 2 * 60_000
_PERMANENT = {"incident.opened", "mayday.declared", "evacuation.ordered", UNREADABLE}
_NAMING_KEYS = ("mayday", "same_as", "par", "evacuation", "alert", "request", "about")
_LISTING_KEYS = ("clears", "events", "pars", "closings")
_RANKING_PASSES = 8
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


@dataclass(eq=False, slots=True)
class Fact:
    event: Json
    """As the log holds it."""
    incident: str
    id: str
    type: str
    data: Json
    rank: int
    written_ms: int
    """By its device's clock, corrected towards the server's."""
    received_ms: int | None
    backdated_ms: int
    time_ms: int
    """When it is taken to have happened."""
    doubtful: bool = False
    """Its device's time was impossible, and has been replaced."""
    undone: bool = False

    @property
    def skewed(self) -> bool:
        return bool(abs(self.event.get("offset_ms", 0)) > _NOTABLE_SKEW_MS)

    def named(self) -> Iterator[str]:
        """The ids of the events that its author must have seen."""
        yield from (self.data[key] for key in _NAMING_KEYS if self.data.get(key))
        for key in _LISTING_KEYS:
            yield from self.data.get(key, ())


def facts_of(logs: Logs) -> list[Fact]:
    read = {(name, event["id"]): _read(name, event) for name, log in logs.items() for event in log}
    facts = _in_order(list(read.values()))
    _settle_times(facts)
    _mark_undone(facts)
    return facts


def openings_in(facts: Iterable[Fact]) -> dict[str, Fact]:
    """The first opening of each incident."""
    openings: dict[str, Fact] = {}
    for fact in facts:
        if fact.type == "incident.opened":
            openings.setdefault(fact.incident, fact)
    return openings


def parse_ms(time: str) -> int:
    return (datetime.fromisoformat(time.upper()) - _EPOCH) // timedelta(milliseconds=1)


def _read(incident: str, event: Json) -> Fact:
    data = shapes.data_of(event)
    written_ms = parse_ms(event["at"]) + event.get("offset_ms", 0)
    backdated_ms = max(0, written_ms - parse_ms(event["happened_at"])) if "happened_at" in event else 0
    return Fact(
        event=event,
        incident=incident,
        id=event["id"],
        type=UNREADABLE if data is None else event["type"],
        data=data or {},
        rank=event.get("clock", written_ms),
        written_ms=written_ms,
        received_ms=parse_ms(event["received_at"]) if "received_at" in event else None,
        backdated_ms=backdated_ms,
        time_ms=written_ms - backdated_ms,
    )


def _in_order(facts: list[Fact]) -> list[Fact]:
    """Each event is raised above those that it names. Bounded, since a ring would rise for ever."""

    def sort() -> None:
        facts.sort(key=lambda fact: (fact.rank, fact.id, fact.incident))

    sort()
    ranks = {fact.id: fact.rank for fact in facts}
    for _ in range(_RANKING_PASSES):
        raised = False
        for fact in facts:
            rank = max((ranks[name] + 1 for name in fact.named() if name in ranks), default=fact.rank)
            if rank > fact.rank:
                fact.rank = ranks[fact.id] = rank
                raised = True
        if not raised:
            break
        sort()
    return facts


def _settle_times(facts: list[Fact]) -> None:
    openings = openings_in(facts)
    for opening in openings.values():
        _settle_time(opening, None)
    opened_ms = {incident: opening.time_ms for incident, opening in openings.items()}
    for fact in facts:
        _settle_time(fact, opened_ms.get(fact.incident))


def _settle_time(fact: Fact, opened_ms: int | None) -> None:
    """A device's time stands unless it is after the server's receipt, or long before the opening."""
    if fact.received_ms is not None and fact.written_ms > fact.received_ms + _CLOCK_SLACK_MS:
        fixed_ms = fact.received_ms
    elif opened_ms is not None and fact.written_ms < opened_ms - _BEFORE_OPENING_MS:
        fixed_ms = opened_ms if fact.received_ms is None else fact.received_ms
    else:
        return
    fact.time_ms, fact.doubtful = fixed_ms - fact.backdated_ms, True


def _mark_undone(facts: list[Fact]) -> None:
    """An undo can itself be undone."""
    undone: set[str] = set()
    for fact in reversed(facts):
        if fact.type in _PERMANENT:
            undone.discard(fact.id)
        elif fact.type == "action.undone" and fact.id not in undone:
            undone.update(fact.data["events"])
    for fact in facts:
        fact.undone = fact.id in undone
