"""What the log and its devices make of the markers that purges leave."""

from typing import Any, NamedTuple

from sqlalchemy import Connection, Row, bindparam, select

from mayday.access.devices import Caller
from mayday.clock import DAY_MS, now_ms
from mayday.database import db, new_id
from mayday.log_tables import _PurgedLog
from mayday.sync.hashes import Json
from mayday.sync.pages import Cursor

DELETED = "An admin deleted this entry, with its incident."

_IDS_PER_QUERY = 500
_SINCE = select(_PurgedLog.incident_id, _PurgedLog.purged_ms).where(
    _PurgedLog.purged_ms > bindparam("since_ms")
)


class Purge(NamedTuple):
    incident_id: str
    purged_ms: int


def marker_of(connection: Connection, incident_id: str) -> Row[*tuple[Any, ...]]:
    return connection.execute(select(_PurgedLog.__table__).where(_PurgedLog.incident_id == incident_id)).one()


def since(since_ms: int) -> set[Purge]:
    return {Purge(*row) for row in db.session.connection().execute(_SINCE, {"since_ms": since_ms})}


def copies(caller: Caller, cursors: dict[str, Cursor]) -> dict[str, Cursor]:
    """The cursors that point into a purged log.

    A copy with any other cursor may hold events that this server never had.
    """
    ids = [incident_id for incident_id, held in cursors.items() if held.seq]
    ours = select(_PurgedLog.incident_id, _PurgedLog.hashes).where(
        _PurgedLog.department_id == caller.department_id
    )
    return {
        incident_id: cursors[incident_id]
        for first in range(0, len(ids), _IDS_PER_QUERY)
        for incident_id, hashes in db.session.execute(
            ours.where(_PurgedLog.incident_id.in_(ids[first : first + _IDS_PER_QUERY]))
        )
        if _lies_in(cursors[incident_id], hashes)
    }


def _lies_in(held: Cursor, hashes: list[str]) -> bool:
    return held.seq <= len(hashes) if held.hash is None else held.hash in hashes


def long_kept(incident_id: str, log_hash: str) -> Json:
    """A `kept` that is dated a year ahead.

    An app that does not know of purges then takes the log for over 30 days old, and drops it.
    """
    return {"type": "kept", "incident": incident_id, "hash": log_hash, "now_ms": now_ms() + 365 * DAY_MS}


def drill_opening(first: Json) -> Json:
    """Goes before a late event of a purged drill. With no opening, its Mayday would pass for real."""
    return {
        "id": new_id(),
        "type": "incident.opened",
        "device": new_id(),
        "at": first["at"],
        "offset_ms": first.get("offset_ms", 0),
        "clock": 0,
        "data": {"name": "Deleted drill", "drill": True},
    }
