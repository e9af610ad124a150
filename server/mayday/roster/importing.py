"""Brings a roster file into the database."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

from sqlalchemy import insert, update

from mayday.apart import giving_way
from mayday.database import db, new_id, release_connection, writing
from mayday.errors import Refusal
from mayday.roster import columns, store, units
from mayday.roster.matching import Plan, Roster
from mayday.roster.models import Person, Unit
from mayday.roster.reading import Entry
from mayday.roster.sheets import unreadable

#: Makes the plan for a file from the roster and the names of its units.
Planner = Callable[[Roster, list[str]], Plan]
Row = dict[str, Any]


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
    """All of the file or none. No Mayday is committed while it is saved, so all else is done beforehand."""
    before = current(department_id)
    plan = planner(*before)
    require_people(plan)
    unit_ids = _unit_ids(department_id)
    new_units = {name: new_id() for name in {each.person.unit for each in plan.changes} - {"", *unit_ids}}
    release_connection()
    people = _rows(department_id, plan, unit_ids | new_units)
    with writing():
        if current(department_id) != before or _unit_ids(department_id) != unit_ids:
            message = "The roster was changed meanwhile, so nothing was imported. Try again."
            raise Refusal(message, status=409, code="roster_changed")
        _save(department_id, new_units, people)
    return plan


def _unit_ids(department_id: str) -> dict[str, str]:
    return {unit.name: unit.id for unit in store.units_of(department_id)}


def _rows(department_id: str, plan: Plan, unit_ids: dict[str, str]) -> dict[str, list[Row]]:
    """By the kind of change."""
    rows: dict[str, list[Row]] = defaultdict(list)
    for change in giving_way(plan.changes, every=200):
        rows[change.kind].append(
            {key: getattr(change.person, key) for key in ("first_name", "last_name", "rank", "badge")}
            | {"id": change.id or new_id(), "department_id": department_id}
            | {"unit_id": unit_ids.get(change.person.unit)}
        )
    return rows


def _save(department_id: str, new_units: dict[str, str], people: dict[str, list[Row]]) -> None:
    added_units = [
        {"id": id_, "department_id": department_id, "name": name, "key": units.key(name)}
        for name, id_ in new_units.items()
    ]
    for table, rows in ((Unit, added_units), (Person, people["added"])):
        if rows:
            db.session.connection().execute(insert(table), rows)
    if people["updated"]:
        db.session.execute(update(Person), people["updated"])
