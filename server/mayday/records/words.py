"""Small pieces of wording that the records share."""

from collections.abc import Iterable, Mapping
from itertools import groupby

from mayday.records.reading.tags import Person

# No real name is as long. A pasted page must not push the other names out of sight.
_LONGEST_NAME = 120


def duration(span_ms: int) -> str:
    """As the board has it: "1:05", or "1:01:05". A wrong clock can make one negative, and that shows."""
    minutes, seconds = divmod(abs(span_ms) // 1000, 60)
    hours, minutes = divmod(minutes, 60)
    if hours >= 48:
        size = f"{hours // 24:,} days"
    else:
        size = f"{hours}:{minutes:02}:{seconds:02}" if hours else f"{minutes}:{seconds:02}"
    return f"-{size}" if span_ms <= -1000 else size


def count(number: int, one: str, many: str = "") -> str:
    return f"{number:,} {one if number == 1 else many or f'{one}s'}"


def listed(parts: Iterable[object], separator: str = ", ") -> str:
    """The parts that are known, joined."""
    return separator.join(str(part) for part in parts if part)


def names(people: Iterable[Person], instead: Mapping[Person, str] | None = None) -> str:
    """Seats that have no name run together: "Engine 69 seats 1, 2 and 4". `instead` overrules names."""
    parts = []
    for crew, run in groupby(people, lambda person: person.crew if person.seat else None):
        members = list(run)
        if crew and members[1:]:
            seats = [person.seat for person in members]
            parts.append(
                f"{clipped(crew._unit, _LONGEST_NAME)} seats {listed(seats[:-1])} and {seats[-1]}".strip()
            )
        else:
            parts += (clipped((instead or {}).get(person, person.name), _LONGEST_NAME) for person in members)
    return listed(parts)


def clipped(text: str, most: int) -> str:
    text = " ".join(text.split())
    return text if len(text) <= most else f"{text[: most - 1]}…"
