"""A move is one turn of one of the server's parts, and becomes events as a device would write them.

Its key gives those events their ids. So the log itself says which moves have been played, and a second
process that plays the same move has its events turned away.
"""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import NamedTuple
from uuid import UUID, uuid5

from mayday.events._traits import is_critical
from mayday.events.envelope import LARGEST_EXACT_NUMBER
from mayday.sync.hashes import Json

_NAMESPACE = UUID("6f1d3c0e-5b0a-4d55-9a44-0d2f6a7c8e11")
# A call may repeat what the trainee typed, and must not hold the channel for ever.
_LONGEST_CALL = 600


class Part(NamedTuple):
    """Whom the server plays."""

    name: str
    role: str | None = None
    crew_id: str | None = None


INSTRUCTOR = Part("Drill")
DISPATCH = Part("Dispatch", "dispatch")


class Draft(NamedTuple):
    type: str
    data: Json
    by: Part | None = None
    """Default: the part whose move it is."""


@dataclass(frozen=True)
class Move:
    key: str
    due_ms: int
    part: Part = INSTRUCTOR
    say: str = ""
    deeds: list[Draft] = field(default_factory=list)
    """What the part's own device records."""
    cue: str = ""
    """What a person who has taken over the part is told. With none, the move is left to them."""
    mark: Draft | None = None
    """Written whoever has the part."""

    def drafts(self, *, taken_over: bool) -> list[Draft]:
        marks = [self.mark._replace(by=INSTRUCTOR)] if self.mark else []
        if taken_over:
            whose = {"crew": self.part.crew_id} if self.part.crew_id else {}
            cues = [Draft("drill.cued", {**whose, "text": self.cue}, INSTRUCTOR)] if self.cue else []
            return marks + cues
        said = self.say[:_LONGEST_CALL]
        calls = [Draft("radio.called", {"speaker": self.part.name, "text": said})] if said else []
        return marks + calls + self.deeds


def event_id(incident_id: str, key: str, type_name: str = "", count: int = 1) -> str:
    """Of a move's first event, or of its later one of this type."""
    name = f"{key}\n{type_name}\n{count}" if type_name else key
    return str(uuid5(_NAMESPACE, f"{incident_id}\n{name}"))


def seal(incident_id: str, move: Move, drafts: Iterable[Draft], now_ms: int, seen_clock: int) -> list[Json]:
    at = datetime.fromtimestamp(now_ms / 1000, UTC).isoformat(timespec="milliseconds")
    events: list[Json] = []
    counts: Counter[str] = Counter()
    for place, draft in enumerate(drafts):
        counts[draft.type] += 1
        part = draft.by or move.part
        events.append(
            {
                "id": event_id(incident_id, move.key, draft.type if place else "", counts[draft.type]),
                "type": draft.type,
                "at": at,
                "device": event_id(incident_id, f"device of {part.name}"),
                "data": draft.data,
                "incident": incident_id,
                "author": part.name,
                "clock": min(max(now_ms, seen_clock + 1) + place, LARGEST_EXACT_NUMBER),
            }
            | ({"role": part.role} if part.role else {})
            | ({"critical": True} if is_critical(draft.type, draft.data) else {})
        )
    return events
