"""What a department calls the seats of a unit, and which of them a roster file means."""

from string import ascii_uppercase

from mayday.database import db
from mayday.roster import names
from mayday.roster.models import _Seating
from mayday.roster.sheets import unreadable

MOST_SEATS = 12
_LETTERS = list(ascii_uppercase[:MOST_SEATS])


def names_of(department_id: str) -> list[str]:
    """The officer's first. With none, they are A, B, C and so on."""
    seating = db.session.get(_Seating, department_id, populate_existing=True)
    return list(seating.names) if seating else []


def save_names(department_id: str, seats: list[str]) -> None:
    db.session.merge(_Seating(department_id=department_id, names=seats))


def is_place(written: str) -> bool:
    """A letter or a number, which says by itself where on the list a seat comes."""
    return _place(written) is not None


def _place(written: str) -> int | None:
    if written.upper() in _LETTERS:
        return _LETTERS.index(written.upper())
    return int(written) - 1 if written.isdecimal() and 0 < int(written) <= MOST_SEATS else None


def place_of(written: str, seats: list[str]) -> int:
    """Where this seat comes on a crew's list. A new name is added to the end of `seats`."""
    known = [names.key(seat) for seat in seats]
    if names.key(written) in known:
        return known.index(names.key(written))
    if (place := _place(written)) is not None:
        return place
    if len(seats) == MOST_SEATS:
        raise unreadable(f'With "{written}" there are over {MOST_SEATS} seats. Spell each seat one way.')
    seats.append(written)
    return len(seats) - 1
