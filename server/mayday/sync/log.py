"""The one way to add to an incident's log."""

import json
import logging
from dataclasses import dataclass, field
from datetime import UTC, datetime
from types import SimpleNamespace
from typing import Any

from blinker import Signal
from flask import current_app
from sqlalchemy import Connection, bindparam, delete, exists, insert, select, text, update

from mayday._prepared import Prepared
from mayday.apart import giving_way
from mayday.clock import now_ms
from mayday.database import _appending, _tidy_up, is_sqlite
from mayday.log_tables import Incident, LogEntry, _PurgedLog
from mayday.sync import _purged
from mayday.sync.checking import Checked, Rejected, check
from mayday.sync.hashes import Json, chained, fingerprint
from mayday.sync.pages import Line, Page, cursor_at, paged
from mayday.sync.sharing import SharedCommits

NOT_YOURS = "This device has no access to that incident. Join it with a code from its department."

committed = Signal("Sent in the writing process after the commit, with a Commit as the sender. Do not block.")

logger = logging.getLogger(__name__)

# Built once, and run without the ORM, which would double the cost of a commit.
_WAS_PURGED = exists().where(_PurgedLog.incident_id == Incident.id).label("was_purged")
_LOCKING = select(Incident.__table__, _WAS_PURGED).where(Incident.id == bindparam("id")).with_for_update()
_LOCK, _LOCKED_COLUMNS = Prepared(_LOCKING), _LOCKING.selected_columns.keys()
_BODIES = select(LogEntry.event_id, LogEntry.body).where(LogEntry.incident_id == bindparam("id"))
_HELD = _BODIES.where(LogEntry.event_id.in_(bindparam("event_ids", expanding=True)))
_ONE_HELD = Prepared(_BODIES.where(LogEntry.event_id == bindparam("event_id")))
_OPENING = select(LogEntry.seq).where(
    LogEntry.incident_id == bindparam("id"), LogEntry.type == "incident.opened"
)
_INSERT = Prepared(insert(LogEntry), LogEntry.__table__.columns.keys())
_CHANGING = ("head", "hash", "changed_ms", "closed", "drill", "name", "address")
_ADVANCE = Prepared(update(Incident).where(Incident.id == bindparam("incident_id")), _CHANGING)
_CREATE = text(
    "INSERT INTO incident (id, department_id, head, hash, created_ms, changed_ms, closed, drill) "
    "VALUES (:id, :department_id, 0, '', :now_ms, :now_ms, false, false) ON CONFLICT DO NOTHING"
)


@dataclass(frozen=True)
class Commit:
    department_id: str
    incident_id: str
    drill: bool
    delivered_by: str
    events: list[Json]
    """The newly accepted events, stamped."""
    pages: list[Page]


def append(department_id: str, incident_id: str, offered: list[Any], *, delivered_by: str) -> list[Json]:
    """Returns a verdict for each event, once those accepted are on disk. Call it outside `writing()`."""
    verdicts: dict[int, Json] = {}
    passed: dict[int, Checked] = {}
    for place, event in enumerate(giving_way(offered, every=20)):
        try:
            passed[place] = check(event)
        except Rejected as rejection:
            verdicts[place] = rejected(event, str(rejection))
    if passed:
        delivery = _Delivery(department_id, incident_id, delivered_by, passed)
        if is_sqlite():
            commits = current_app.extensions.setdefault("commits", SharedCommits(_write)).run(delivery)
        else:
            commits = _write([delivery])  # PostgreSQL commits several at once by itself.
        _announce(commits)
        _tidy_up()
        verdicts |= delivery.verdicts
    return [verdicts[place] for place in range(len(offered))]


def rejected(event: Any, reason: str) -> Json:
    event_id = event.get("id") if isinstance(event, dict) else None
    return {"id": event_id if isinstance(event_id, str) else None, "status": "rejected", "reason": reason}


@dataclass
class _Delivery:
    department_id: str
    incident_id: str
    delivered_by: str
    events: dict[int, Checked]
    """By their places in what was offered, as are the verdicts."""
    verdicts: dict[int, Json] = field(default_factory=dict)
    is_done: bool = False


def _write(deliveries: list[_Delivery]) -> list[Commit]:
    with _appending() as connection:
        commits = [_enter(connection, each) for each in deliveries]
    for each in deliveries:
        each.is_done = True
    return [commit for commit in commits if commit]


def _announce(commits: list[Commit]) -> None:
    """They are on disk. A listener that fails must keep no other from hearing of a Mayday."""
    for commit in commits:
        for listener in committed.receivers_for(commit) if not committed.is_muted else ():
            try:
                listener(commit)
            except Exception:
                logger.exception("Could not pass a commit on")


def _enter(connection: Connection, delivery: _Delivery) -> Commit | None:
    incident, events = _locked(connection, delivery.department_id, delivery.incident_id), delivery.events
    if incident.was_purged:
        return _enter_after_purge(connection, delivery, incident)
    if incident.department_id != delivery.department_id:
        delivery.verdicts = {place: rejected(each.event, NOT_YOURS) for place, each in events.items()}
        return None
    writer = _Writer(
        connection, incident, delivery.delivered_by, [each.event["id"] for each in events.values()]
    )
    delivery.verdicts = {place: writer.add(each) for place, each in events.items()}
    return writer.finish()


def _enter_after_purge(
    connection: Connection, delivery: _Delivery, incident: SimpleNamespace
) -> Commit | None:
    """What was deleted stays out. Anything else starts the log anew, since it may be a Mayday."""
    marker, events = _purged.marker_of(connection, incident.id), delivery.events
    gone = set(marker.event_ids)
    if marker.department_id == delivery.department_id:
        fresh = {place: each for place, each in events.items() if each.event["id"] not in gone}
        refusal = {"reason": _purged.DELETED, "purged": True}
    else:
        fresh, refusal = {}, {}
    delivery.verdicts = {place: rejected(each.event, NOT_YOURS) | refusal for place, each in events.items()}
    writer = _Writer(
        connection, incident, delivery.delivered_by, [each.event["id"] for each in fresh.values()]
    )
    if fresh and marker.drill and not incident.head:
        writer.add(check(_purged.drill_opening(next(iter(fresh.values())).event)))
    delivery.verdicts |= {place: writer.add(each) for place, each in fresh.items()}
    if not incident.head:
        connection.execute(delete(Incident).where(Incident.id == incident.id))
    return writer.finish()


def _locked(connection: Connection, department_id: str, incident_id: str) -> SimpleNamespace:
    """The incident's row is its log's counter. A sequence would leave gaps, and commit out of order."""
    key = {"id": incident_id}
    rows = _LOCK.read(connection, key)
    if not rows:
        connection.execute(_CREATE, {**key, "department_id": department_id, "now_ms": now_ms()})
        rows = _LOCK.read(connection, key)
    incident = SimpleNamespace(**dict(zip(_LOCKED_COLUMNS, rows[0], strict=True)))
    incident.drill = bool(incident.drill)
    return incident


def _held(connection: Connection, incident_id: str, event_ids: list[str]) -> dict[str, str]:
    """The bodies of those of the events that the log holds already, by id."""
    if len(event_ids) == 1:
        rows = _ONE_HELD.read(connection, {"id": incident_id, "event_id": event_ids[0]})
    else:
        rows = connection.execute(_HELD, {"id": incident_id, "event_ids": event_ids}).all()
    return {row[0]: row[1] for row in rows}


class _Writer:
    """Adds events to a log that is locked."""

    def __init__(
        self, connection: Connection, incident: SimpleNamespace, delivered_by: str, event_ids: list[str]
    ) -> None:
        self.connection, self.incident, self.delivered_by = connection, incident, delivered_by
        self.start = cursor_at(incident.head, incident.hash)
        self.received_ms = now_ms()
        received = datetime.fromtimestamp(self.received_ms / 1000, UTC)
        self.received_at = received.isoformat(timespec="milliseconds").replace("+00:00", "Z")
        self.events: list[Json] = []
        self.lines: list[Line] = []
        self.bodies = _held(connection, incident.id, event_ids)

    def add(self, checked: Checked) -> Json:
        event, incident = checked.event, self.incident
        if event["id"] in self.bodies:
            held = json.loads(self.bodies[event["id"]])
            if fingerprint(held) != fingerprint(event):
                return rejected(event, "The log holds an event with this id and other content.")
            return {"id": event["id"], "status": "duplicate", "seq": held["seq"]}
        incident.head += 1
        stamp = {"seq": incident.head, "received_at": self.received_at, "delivered_by": self.delivered_by}
        body = f"{checked.text[:-1]},{json.dumps(stamp, separators=(',', ':'))[1:]}"
        incident.hash = chained(incident.hash, body)
        self.bodies[event["id"]] = body
        if event["type"] == "incident.opened":
            # A drill only while every opening says so, since a drill's Mayday wakes nobody.
            incident.drill = event["data"].get("drill") is True and (incident.drill or not self._is_opened())
        self.events.append(event | stamp)
        self.lines.append(Line(incident.head, body, incident.hash))
        _describe(incident, event)
        return {"id": event["id"], "status": "accepted", "seq": incident.head}

    def _is_opened(self) -> bool:
        if any(each["type"] == "incident.opened" for each in self.events):
            return True
        return self.connection.execute(_OPENING, {"id": self.incident.id}).first() is not None

    def finish(self) -> Commit | None:
        if not self.events:
            return None
        incident = self.incident
        incident.changed_ms, incident.closed = self.received_ms, False
        shared = {
            "incident_id": incident.id,
            "received_ms": self.received_ms,
            "delivered_by": self.delivered_by,
        }
        rows = [
            {**shared, **line._asdict(), "event_id": event["id"], "type": event["type"]}
            for event, line in zip(self.events, self.lines, strict=True)
        ]
        changes = {column: getattr(incident, column) for column in _CHANGING}
        _INSERT.write(self.connection, rows)
        _ADVANCE.write(self.connection, [{"incident_id": incident.id, **changes}])
        pages = list(paged(incident.id, self.start, self.lines, incident.head))
        return Commit(
            incident.department_id, incident.id, incident.drill, self.delivered_by, self.events, pages
        )


def _describe(incident: SimpleNamespace, event: Json) -> None:
    """Keeps what a list of incidents shows."""
    opening = event["type"] == "incident.opened"
    for key in ("name", "address") if opening or event["type"] == "incident.described" else ():
        value = event["data"].get(key)
        if isinstance(value, str) and not (opening and getattr(incident, key)):
            setattr(incident, key, value)
