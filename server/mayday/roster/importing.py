"""Brings a roster file into the database."""

from collections.abc import Callable
from typing import Any

from sqlalchemy import insert, update

from mayday.database import db, new_id, writing
from mayday.errors import Refusal
from mayday.roster import columns, store, units
from mayday.roster.matching import Plan, Roster
from mayday.roster.models import Person, Unit
from mayday.roster.reading import Entry
from mayday.roster.sheets import unreadable

#: Makes the plan for a file from the roster and the names of its units.
Planner = Callable[[Roster, list[str]], Plan]


def current(department_id: str) -> tuple[Roster, list[str]]:
    unit_names = {unit.id: unit.name for unit in store.units_of(department_id)}
    roster = {
        each.id: Entry(
            0, each.first_name, each.last_name, each.rank, unit_names.get(each.unit_id or "", ""), each.badge
        )
        for each in store.people_of(department_id)
    }
    return roster, list(unit_names.values())


def require_people(plan: Plan) -> None:
    if not columns.has_name(plan.reading.columns):
        raise unreadable(
            'No column of names was found. Head one "Name", or two "First Name" and "Last Name".'
        )
    if not plan.changes:
        raise unreadable("The file has headings but no people. Give one with a row for each person.")


def run(department_id: str, planner: Planner) -> Plan:
    """All of the file or none. Planning is slow, so it is done before the database is locked."""
    before = current(department_id)
    plan = planner(*before)
    require_people(plan)
    with writing():
        if current(department_id) != before:
            message = "The roster was changed meanwhile, so nothing was imported. Try again."
            raise Refusal(message, status=409, code="roster_changed")
        _save(department_id, plan)
    return plan


def _save(department_id: str, plan: Plan) -> None:
    unit_ids = {unit.name: unit.id for unit in store.units_of(department_id)}
    for name in {change.person.unit for change in plan.changes} - {"", *unit_ids}:
        unit_ids[name] = new_id()
        db.session.add(Unit(id=unit_ids[name], department_id=department_id, name=name, key=units.key(name)))
    db.session.flush()

    def values(kind: str) -> list[dict[str, Any]]:
        return [
            {key: getattr(change.person, key) for key in ("first_name", "last_name", "rank", "badge")}
            | {"id": change.id or new_id(), "department_id": department_id}
            | {"unit_id": unit_ids.get(change.person.unit)}
            for change in plan.changes
            if change.kind == kind
        ]

    if added := values("added"):
        db.session.connection().execute(insert(Person), added)
    if updated := values("updated"):
        db.session.execute(update(Person), updated)
