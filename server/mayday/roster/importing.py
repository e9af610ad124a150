"""Brings a roster file into the database."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import Any

from sqlalchemy import bindparam, insert, select, update

from mayday._prepared import Prepared
from mayday.apart import _give_way, giving_way
from mayday.database import db, new_id, release_connection, writing
from mayday.errors import Refusal
from mayday.roster import _seats, columns, sheets, store, units
from mayday.roster.matching import Plan, Roster
from mayday.roster.models import Person, Unit
from mayday.roster.reading import Entry

#: Makes the plan for a file from the roster and the names of its units.
Planner = Callable[[Roster, list[str]], Plan]
Row = dict[str, Any]

_DETAILS = ("first_name", "last_name", "rank", "badge", "radio", "unit_id", "exterior_only", "retired")
_PEOPLE = Prepared(
    select(Person.id, *(getattr(Person, column) for column in _DETAILS)).where(
        Person.department_id == bindparam("department_id")
    )
)
_ADD = Prepared(insert(Person), ("id", "department_id", *_DETAILS))
_ONE_PERSON = update(Person).where(Person.id == bindparam("person_id"))
_UPDATE, _RETIRE = Prepared(_ONE_PERSON, _DETAILS), Prepared(_ONE_PERSON, ["retired"])


def current(department_id: str) -> tuple[Roster, list[str]]:
    roster, unit_names = _with_retired(department_id)
    return {id_: each for id_, each in roster.items() if not each.retired}, unit_names


def _with_retired(department_id: str) -> tuple[Roster, list[str]]:
    """A file is held against these too, so that someone who returns keeps their id and printed tag."""
    return _as_roster(_stored_people(department_id), _unit_ids(department_id))


def _stored_people(department_id: str) -> Sequence[Sequence[Any]]:
    return _PEOPLE.read(db.session.connection(), {"department_id": department_id})


def _as_roster(people: Sequence[Sequence[Any]], unit_ids: dict[str, str]) -> tuple[Roster, list[str]]:
    unit_names = {id_: name for name, id_ in unit_ids.items()}
    roster = {
        id_: Entry(
            0,
            first,
            last,
            rank,
            unit_names.get(unit_id, ""),
            badge,
            radio,
            bool(exterior) or None,
            bool(retired),
        )
        for id_, first, last, rank, badge, radio, unit_id, exterior, retired in giving_way(people, every=500)
    }
    in_order = sorted(
        roster, key=lambda id_: (roster[id_].last_name.casefold(), roster[id_].first_name.casefold(), id_)
    )
    return {id_: roster[id_] for id_ in in_order}, list(unit_ids)


def require_people(plan: Plan) -> None:
    """Refuses a file that has neither people nor units."""
    if plan.changes or plan.retiring or plan.reading.unit_rows:
        return
    sheet = ["sheet"] if len(plan.reading.sheets) > 1 else []
    if not columns.has_name(plan.reading.columns):
        message = 'No column of names was found. Head one "Name", or two "First Name" and "Last Name".'
        raise sheets._correctable(message, "columns", "header_row", *sheet)
    message = "The file has headings but no people who are active. Give one with a row for each person."
    raise sheets._correctable(message, "header_row", *sheet)


def run(department_id: str, planner: Planner) -> Plan:
    """Imports all of the file or none.

    Saving blocks every other write, a Mayday too, so the plan is made first.
    """
    before, unit_ids = _stored_people(department_id), _unit_ids(department_id)
    release_connection()
    plan = planner(*_as_roster(before, unit_ids))
    require_people(plan)
    named = {each.person.unit for each in plan.changes} | {each.unit for each in plan.reading.unit_rows}
    new_units = {name: new_id() for name in named - {"", *unit_ids}}
    release_connection()
    people = _rows(department_id, plan, unit_ids | new_units)
    _give_way()
    with writing():
        if not _are_same(_stored_people(department_id), before) or _unit_ids(department_id) != unit_ids:
            message = "The roster was changed meanwhile, so nothing was imported. Try again."
            raise Refusal(message, status=409, code="roster_changed")
        _save(department_id, new_units, people)
        _save_seat_radios(department_id, plan)
    _give_way()  # To the writes that have waited.
    return plan


def _are_same(people: Sequence[Sequence[Any]], before: Sequence[Sequence[Any]]) -> bool:
    """The rows nearly always come in the same order, which is quicker to compare."""
    return people == before or set(map(tuple, people)) == set(map(tuple, before))


def _unit_ids(department_id: str) -> dict[str, str]:
    return {unit.name: unit.id for unit in store.units_of(department_id)}


def _rows(department_id: str, plan: Plan, unit_ids: dict[str, str]) -> dict[str, list[Row]]:
    """By the kind of change."""
    rows: dict[str, list[Row]] = defaultdict(list)
    for change in giving_way(plan.changes, every=200):
        rows[change.kind].append(
            {
                key: getattr(change.person, key)
                for key in ("first_name", "last_name", "rank", "badge", "radio")
            }
            | {"exterior_only": bool(change.person.exterior_only), "retired": False}
            | ({"person_id": change.id} if change.id else {"id": new_id(), "department_id": department_id})
            | {"unit_id": unit_ids.get(change.person.unit)}
        )
    rows["added"].sort(key=itemgetter("id"))  # An index takes them faster in order.
    rows["retired"] = [{"person_id": id_, "retired": True} for id_ in plan.retiring]
    return rows


def _save(department_id: str, new_units: dict[str, str], people: dict[str, list[Row]]) -> None:
    added_units = [
        {"id": id_, "department_id": department_id, "name": name, "key": units.key(name)}
        for name, id_ in new_units.items()
    ]
    connection = db.session.connection()
    if added_units:
        connection.execute(insert(Unit), added_units)
    for statement, kind in ((_ADD, "added"), (_UPDATE, "updated"), (_RETIRE, "retired")):
        statement.write(connection, people[kind])


def _save_seat_radios(department_id: str, plan: Plan) -> None:
    rows = [row for row in plan.reading.unit_rows if row.radio]
    if not rows:
        return
    seats = _seats.names_of(department_id)
    by_name = {unit.name: unit for unit in store.units_of(department_id)}
    for name, seat, radio in rows:
        unit, place = by_name[name], _seats.place_of(seat, seats)
        radios = unit.radios + [""] * (place + 1 - len(unit.radios))
        unit.radios = [*radios[:place], radio, *radios[place + 1 :]]
    _seats.save_names(department_id, seats)
