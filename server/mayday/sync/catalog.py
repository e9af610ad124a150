"""Which incidents there are, and which of them a device is sent unasked."""

import re
from collections.abc import Iterable

from sqlalchemy import Select, bindparam, or_, select, update

from mayday._prepared import Prepared
from mayday.access.devices import Caller
from mayday.access.incidents import may_read, reader
from mayday.clock import now_ms
from mayday.database import db, writing
from mayday.errors import Refusal
from mayday.log_tables import Incident
from mayday.sync import _dormancy, limits, news
from mayday.sync.pages import Cursor, cursor_at

RECENT_MS = _dormancy.CLOSED_MS
_IDS_PER_QUERY = 500
_OWNER = Prepared(select(Incident.department_id).where(Incident.id == bindparam("id")))


def is_id(text: str) -> bool:
    return re.match(limits.INCIDENT_ID, text) is not None


def find(incident_id: str) -> Incident | None:
    return db.session.get(Incident, incident_id, populate_existing=True) if is_id(incident_id) else None


def every() -> list[Incident]:
    """Of all departments, the oldest first."""
    return _all(select(Incident).order_by(Incident.created_ms, Incident.id))


def owner_of(incident_id: str) -> str | None:
    owner: str | None = _OWNER.scalar(db.session.connection(), {"id": incident_id})
    return owner


def readable(caller: Caller, incident_id: str) -> Incident:
    """Answers alike whether the incident is unknown or another's."""
    incident = find(incident_id)
    if incident is None or not may_read(caller, incident.id, incident.department_id):
        raise Refusal("The server has no such incident for this device.", status=404, code="not_found")
    return incident


def listed(caller: Caller) -> list[Incident]:
    allowed = reader(caller)
    return [each for each in _all(_of(caller)) if allowed(each.id, each.department_id)]


def behind(caller: Caller, cursors: dict[str, Cursor], *, whole_department: bool) -> list[str]:
    """The incidents of which a device with these cursors must be sent something, the latest first."""
    current = or_(
        ~Incident.closed, Incident.changed_ms > now_ms() - RECENT_MS, Incident.id == caller.incident_id
    )
    unasked = _of(caller).where(current) if whole_department else _of(caller).where(current, news.IS_NEWS)
    known = {each.id: each for each in _all(unasked)}
    known |= _by_id(cursors.keys() - known.keys())
    allowed = reader(caller)
    stale = [
        each.id
        for each in known.values()
        if not (each.id in cursors and cursors[each.id].matches(cursor_at(each.head, each.hash)))
        and allowed(each.id, each.department_id)
    ]
    lost = [each for each, held in cursors.items() if held.seq and each not in known]
    return stale + [each for each in lost if allowed(each, None)]


def close(caller: Caller, incident_id: str, held: Cursor) -> bool:
    """Notes that a board shows this very log closed. Says whether it is the log that the server has."""
    incident = _ending_at(caller, incident_id, held)
    if not incident:
        return False
    if not incident.closed:
        with writing(locks_its_rows=True):
            unchanged = update(Incident).where(Incident.id == incident_id, Incident.head == held.seq)
            db.session.execute(unchanged.values(closed=True))
    return True


def _ending_at(caller: Caller, incident_id: str, held: Cursor) -> Incident | None:
    """The incident, if the caller may read it and holds exactly its log."""
    incident = find(incident_id)
    if not incident or not may_read(caller, incident.id, incident.department_id):
        return None
    return incident if held == cursor_at(incident.head, incident.hash) else None


def _of(caller: Caller) -> Select[Incident]:
    query = select(Incident).where(Incident.department_id == caller.department_id)
    return query.order_by(Incident.changed_ms.desc(), Incident.id)


def _all(query: Select[Incident]) -> list[Incident]:
    return list(db.session.scalars(query.execution_options(populate_existing=True)))


def _by_id(wanted: Iterable[str]) -> dict[str, Incident]:
    ids = list(wanted)
    return {
        each.id: each
        for first in range(0, len(ids), _IDS_PER_QUERY)
        for each in _all(select(Incident).where(Incident.id.in_(ids[first : first + _IDS_PER_QUERY])))
    }
