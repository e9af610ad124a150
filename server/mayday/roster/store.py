"""Keeps a department's people and units."""

from typing import Any, NamedTuple, TypeVar

from sqlalchemy import Row, select, update

from mayday.database import db, writing
from mayday.errors import Refusal
from mayday.roster import units
from mayday.roster.models import Person, Unit

Listed = TypeVar("Listed", Person, Unit)


class Member(NamedTuple):
    """A person as a plain row, which loads many times faster than a model."""

    id: str
    first_name: str
    last_name: str
    rank: str
    badge: str
    unit_id: str | None


def units_of(department_id: str) -> list[Unit]:
    query = select(Unit).filter_by(department_id=department_id).execution_options(populate_existing=True)
    return sorted(db.session.scalars(query), key=lambda unit: units.in_order(unit.name))


def people_of(department_id: str) -> list[Member]:
    """Without those who have retired."""
    return [_as_member(row) for row in _rows_of(department_id) if not row.retired]


def _as_member(row: Row[*tuple[Any, ...]]) -> Member:
    return Member._make(row[: len(Member._fields)])


def _rows_of(department_id: str) -> list[Row[*tuple[Any, ...]]]:
    """Everyone, with all that is kept of them."""
    columns = (*Member._fields, "radio", "exterior_only", "retired")
    query = select(*(getattr(Person, column) for column in columns)).filter_by(department_id=department_id)
    found = db.session.execute(query)
    return sorted(found, key=lambda each: (each.last_name.casefold(), each.first_name.casefold(), each.id))


def find(kind: type[Listed], department_id: str, listed_id: str) -> Listed:
    found = db.session.get(kind, listed_id)
    if found is None or found.department_id != department_id:
        message = f"That {kind.__tablename__} is not on the roster. Someone may just have removed it."
        raise Refusal(message, status=404, code="not_found")
    return found


def save_unit(department_id: str, unit_id: str | None, name: str, radios: list[str] | None = None) -> None:
    """Without `radios`, its seats keep those that they have."""
    with writing():
        key = units.key(name)
        same = db.session.scalar(select(Unit).filter_by(department_id=department_id, key=key))
        unit = find(Unit, department_id, unit_id) if unit_id else Unit(department_id=department_id)
        if same and same is not unit:
            raise Refusal(
                f"{same.name} is on the roster already. Give another name.", status=409, code="name_taken"
            )
        unit.name, unit.key = units.proper_name(name), key
        if radios is not None:
            unit.radios = radios
        db.session.add(unit)


def remove_unit(department_id: str, unit_id: str) -> None:
    """Its people stay, with no unit."""
    with writing():
        unit = find(Unit, department_id, unit_id)
        db.session.execute(update(Person).filter_by(unit_id=unit.id).values(unit_id=None))
        db.session.delete(unit)


def save_person(department_id: str, person_id: str | None, details: dict[str, Any]) -> None:
    with writing():
        person = find(Person, department_id, person_id) if person_id else Person(department_id=department_id)
        person.unit_id = find(Unit, department_id, details["unit"]).id if details.get("unit") else None
        for key in ("first_name", "last_name", "rank", "badge"):
            setattr(person, key, details.get(key, ""))
        # The first release's app does not know these, and must not empty them by correcting a name.
        for key in details.keys() & {"radio", "exterior_only"}:
            setattr(person, key, details[key])
        db.session.add(person)


def remove_person(department_id: str, person_id: str) -> None:
    with writing():
        db.session.delete(find(Person, department_id, person_id))
