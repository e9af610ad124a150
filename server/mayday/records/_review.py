"""Lists the incidents that were left open, so that a device can tell of them without holding their logs."""

import threading
from dataclasses import dataclass, field
from typing import Any, cast

from flask import current_app
from flask_smorest import Blueprint
from marshmallow import Schema, fields

from mayday.access.guard import allow, caller
from mayday.apart import run_apart
from mayday.database import db, release_connection
from mayday.events.base import described
from mayday.log_tables import Incident
from mayday.records import _open_maydays, store
from mayday.sync import _dormancy, catalog
from mayday.sync.messages import count, incident_id

blueprint = Blueprint("review", __name__, description="Incidents that nobody closed.")

# So many logs are held in memory at once.
_READ_TOGETHER = 25

# The id and hash of each log of one fire.
_State = tuple[tuple[str, str], ...]


@dataclass
class _Counts:
    """One department's open Maydays. Every phone asks, and a log is read again only when it has grown."""

    by_state: dict[_State, int] = field(default_factory=dict)
    lock: threading.Lock = field(default_factory=threading.Lock)


class _LeftOpen(Schema):
    id = incident_id()
    incidents = fields.List(fields.String(), required=True, metadata=described("It and those joined to it."))
    name = fields.String(required=True, allow_none=True)
    address = fields.String(required=True, allow_none=True)
    drill = fields.Boolean(required=True)
    worked_ms = count("When the server last received anything but a closing for it.")
    open_maydays = count("How many of its Maydays were never ended.")


class _LeftOpenList(Schema):
    incidents = fields.List(fields.Nested(_LeftOpen), required=True)


@blueprint.get("/left-open")
@allow("member")
@blueprint.response(200, _LeftOpenList)
def left_open() -> dict[str, Any]:
    """List the dormant incidents, the one last worked first."""
    department_id = caller().department_id
    fires = [each for each in _dormancy.fires(department_id) if not each.closed]
    known = catalog._by_id(each for fire in fires for each in fire.incident_ids)
    listed, with_maydays = [], {}
    for fire in sorted(fires, key=lambda each: -each.worked_ms):
        logs = sorted((known[each] for each in fire.incident_ids), key=lambda log: (log.created_ms, log.id))
        listed.append(_summary(fire, logs))
        if fire.had_a_mayday:
            with_maydays[tuple((log.id, log.hash) for log in logs)] = listed[-1]
    for state, number in _counted(department_id, list(with_maydays)).items():
        with_maydays[state]["open_maydays"] = number
    return {"incidents": listed}


def _summary(fire: _dormancy.Fire, logs: list[Incident]) -> dict[str, Any]:
    return {
        "id": logs[0].id,
        "incidents": [log.id for log in logs],
        "name": next((log.name for log in logs if log.name), None),
        "address": next((log.address for log in logs if log.address), None),
        "drill": all(log.drill for log in logs),
        "worked_ms": fire.worked_ms,
        "open_maydays": 0,
    }


def _counted(department_id: str, states: list[_State]) -> dict[_State, int]:
    counts = cast(_Counts, current_app.extensions.setdefault(f"open maydays {department_id}", _Counts()))
    release_connection()
    with counts.lock:
        unread = [each for each in states if each not in counts.by_state]
        for first in range(0, len(unread), _READ_TOGETHER):
            some = unread[first : first + _READ_TOGETHER]
            sources = [store.source_of(db.session.get_one(Incident, state[0][0])) for state in some]
            release_connection()
            counts.by_state |= zip(some, run_apart(_open_maydays.count_each, sources), strict=True)
        counts.by_state = {each: counts.by_state[each] for each in states}
        return dict(counts.by_state)
