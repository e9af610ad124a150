"""An event, once it has been read."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from mayday.events import EVENT_TYPES
from mayday.events.versions import is_readable
from mayday.records.reading import shapes
from mayday.sync.hashes import Json

Logs = Mapping[str, Iterable[Json]]
"""The events of each incident, by its id."""

UNREADABLE = "unreadable"
EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_NOTABLE_SKEW_MS = 2 * 60_000
_PROMPT_MS = 3000


@dataclass(frozen=True)
class _Delivery:
    at_ms: int
    by: str | None


@dataclass(eq=False, slots=True)
class Fact:
    event: Json
    """As the log holds it."""
    incident: str
    id: str
    type: str
    data: Json
    rank: int
    """Its logical clock, raised above that of every event that it names."""
    written_ms: int
    """By its device's clock, corrected towards the server's."""
    received_ms: int | None
    backdated_ms: int
    time_ms: int = 0
    """When it is taken to have happened."""
    doubtful: bool = False
    """Its device's time was impossible, and has been replaced."""
    undone: bool = False

    @property
    def device(self) -> str:
        return str(self.event["device"])

    @property
    def author(self) -> str:
        return str(self.event.get("author", ""))

    @property
    def role(self) -> str:
        return str(self.event.get("role", ""))

    @property
    def clock(self) -> int:
        """Its own logical clock, before it was raised to its rank."""
        return int(self.event.get("clock", self.written_ms))

    @property
    def critical(self) -> bool:
        """So marked, or of a known type and damaged."""
        damaged = self.type == UNREADABLE and is_readable(self.event) and self.event["type"] in EVENT_TYPES
        return damaged or self.event.get("critical") is True

    @property
    def skewed(self) -> bool:
        return bool(abs(self.event.get("offset_ms", 0)) > _NOTABLE_SKEW_MS)

    @property
    def _late(self) -> _Delivery | None:
        """How it reached the server, if it had to wait for signal. Only these types' rules use that."""
        is_old_exit = self.type == "people.exited" and "doubts" not in self.data
        matters = is_old_exit or self.type in ("people.regrouped", "rescue.assigned")
        if not matters or self.received_ms is None or self.received_ms <= self.written_ms + _PROMPT_MS:
            return None
        return _Delivery(self.received_ms, self.event.get("delivered_by"))


def fact_of(incident: str, event: Json) -> Fact:
    data = shapes.data_of(event)
    written_ms = _parse_ms(event["at"]) + event.get("offset_ms", 0)
    return Fact(
        event=event,
        incident=incident,
        id=event["id"],
        type=UNREADABLE if data is None else event["type"],
        data=data or {},
        rank=event.get("clock", written_ms),
        written_ms=written_ms,
        received_ms=_parse_ms(event["received_at"]) if "received_at" in event else None,
        backdated_ms=max(0, written_ms - _parse_ms(event["happened_at"])) if "happened_at" in event else 0,
    )


def _parse_ms(time: str) -> int:
    return (datetime.fromisoformat(time.upper()) - EPOCH) // timedelta(milliseconds=1)
