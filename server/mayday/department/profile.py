"""Reads and changes a department's profile."""

from functools import cache
from typing import Any

from mayday.access.departments import checked_time_zone
from mayday.access.devices import Caller
from mayday.access.models import Department
from mayday.database import db, writing
from mayday.department.models import AdoptedGuideline, Station
from mayday.guidelines import loader
from mayday.roster import _seats, riding, store


@cache
def builtin(name: str) -> dict[str, Any]:
    return loader.parse(loader.builtin_source(name))


def guideline_of(department_id: str) -> AdoptedGuideline:
    adopted = db.session.get(AdoptedGuideline, department_id)
    return adopted or AdoptedGuideline(source=loader.builtin_source("standard"), loaded=builtin("standard"))


def adopt_guideline(department_id: str, source: str, loaded: dict[str, Any]) -> None:
    with writing():
        db.session.merge(AdoptedGuideline(department_id=department_id, source=source, loaded=loaded))


def _station_of(department_id: str) -> Station:
    found = db.session.get(Station, department_id)
    return found or Station(department_id=department_id, channels=[], hospitals=[])


def change(department_id: str, changes: dict[str, Any]) -> None:
    with writing():
        department, station = db.session.get_one(Department, department_id), _station_of(department_id)
        department.name = changes.get("name", department.name)
        department.time_zone = checked_time_zone(changes.get("time_zone", department.time_zone))
        station.channels = list(dict.fromkeys(changes.get("channels", station.channels)))
        station.hospitals = changes.get("hospitals", station.hospitals)
        db.session.add(station)
        if "seats" in changes:
            _seats.save_names(department_id, changes["seats"])


def seen_by(caller: Caller) -> dict[str, Any]:
    """A `DepartmentProfile`."""
    department, station = (
        db.session.get_one(Department, caller.department_id),
        _station_of(caller.department_id),
    )
    return {
        "id": department.id,
        "name": department.name,
        "time_zone": department.time_zone,
        "guideline": guideline_of(department.id).loaded,
        "channels": station.channels,
        "hospitals": station.hospitals,
        **({"seats": seats} if (seats := _seats.names_of(department.id)) else {}),
        **({"units": [], "people": []} if caller.role == "guest" else _roster(department.id)),
    }


def _roster(department_id: str) -> dict[str, Any]:
    people = [row for row in store._rows_of(department_id) if not row.retired]
    return {
        "units": riding.describe(store.units_of(department_id), list(map(store._as_member, people))),
        "people": [
            {"id": id_, "first_name": first_name, "last_name": last_name, "rank": rank, "badge": badge}
            | ({"unit": unit_id} if unit_id else {})
            | ({"radio": radio} if radio else {})
            | ({"exterior_only": True} if exterior_only else {})
            for id_, first_name, last_name, rank, badge, unit_id, radio, exterior_only, _ in people
        ],
    }
