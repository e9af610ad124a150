"""Which alarms stand, by the record's reading of the log, so that push has no rules of its own for that."""

import json

from sqlalchemy import and_, or_, select

from mayday.database import db
from mayday.events import EVENT_TYPES
from mayday.events._traits import has_trait
from mayday.log_tables import Incident, LogEntry
from mayday.records import reading, store
from mayday.records.reading.facts import UNREADABLE
from mayday.sync import news
from mayday.sync.hashes import Json
from mayday.sync.log import Commit

MAYDAY, EVACUATE = "MAYDAY", "EVACUATE"
ENDINGS = ("mayday.ended", "evacuation.lifted")

#: For each alarm, the types of event that can bring it back after its ending.
REVIVING = {MAYDAY: {"action.undone", *news.TYPES}, EVACUATE: {"action.undone"}}

# The reading runs beside the sockets, so it is given only the events that bear on an alarm.
# tests/push/test_standing.py fails if the rules come to need another type.
_BEARING = {
    *("incident.opened", "incident.closed", "evacuation.ordered"),
    *("people.exited", "people.released", "par.answered"),
    *(name for name in EVENT_TYPES if has_trait(name, "identifying")),
    *ENDINGS,
    *REVIVING[MAYDAY],
}


def any_may_have_ended(incident_id: str) -> bool:
    """A quick test that spares most alarms the reading. A joined incident's log may hold the ending."""
    ours = select(Incident.department_id).where(Incident.id == incident_id).scalar_subquery()
    ending = and_(LogEntry.incident_id == incident_id, LogEntry.type.in_(ENDINGS))
    join = and_(LogEntry.type == "incidents.joined", LogEntry.body.contains(incident_id, autoescape=True))
    logs = select(Incident.id).where(Incident.department_id == ours)
    query = select(LogEntry.seq).where(LogEntry.incident_id.in_(logs), or_(ending, join)).limit(1)
    return db.session.scalar(query) is not None


def now(incident_id: str, title: str) -> set[str]:
    """The ids of the calls and reopenings of each open Mayday, or of the evacuation orders not lifted."""
    incident = reading.read(incident_id, _logs(incident_id))
    # An alarm in a later version's format cannot be known to have ended.
    return _standing(incident, title) | {fact.id for fact in incident.all(UNREADABLE)}


def revived_by(commit: Commit, title: str) -> set[str]:
    """Those that stood just after the commit, and not just before it."""
    logs = _logs(commit.incident_id)

    def up_to(seq: int) -> set[str]:
        own = [event for event in logs[commit.incident_id] if event["seq"] <= seq]
        return _standing(reading.read(commit.incident_id, logs | {commit.incident_id: own}), title)

    return up_to(commit.events[-1]["seq"]) - up_to(commit.events[0]["seq"] - 1)


def _standing(incident: reading.Incident, title: str) -> set[str]:
    if title == EVACUATE:
        return set(incident.evacuation_orders)
    return {call for mayday in incident.maydays if mayday.open for call in mayday.calls}


def _logs(incident_id: str) -> dict[str, list[Json]]:
    query = select(LogEntry.body).where(LogEntry.type.in_(_BEARING)).order_by(LogEntry.seq)
    return {
        each: [json.loads(body) for body in db.session.scalars(query.where(LogEntry.incident_id == each))]
        for each in store._ever_linked(db.session.get_one(Incident, incident_id))
    }
