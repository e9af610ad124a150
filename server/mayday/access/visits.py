"""How far a guest's visit reaches, and when it ends.

Both are read from the log. Only what the department's own devices delivered can widen or lengthen a visit.
"""

import json
from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement, exists, select

from mayday.access.devices import Caller
from mayday.access.models import Device, Grant
from mayday.clock import MINUTE_MS, now_ms
from mayday.database import db
from mayday.events.versions import is_readable
from mayday.log_tables import Incident, LogEntry

# Long enough for a guest to be sent the closing, and to hear of a reopening during pick-up.
QUIET_MS = 30 * MINUTE_MS

_BY_A_MEMBER: ColumnElement[bool] = ~exists().where(
    Device.id == LogEntry.delivered_by, Device.role == "guest"
)


@dataclass(frozen=True)
class _Entry:
    incident_id: str
    id: str
    type: str
    data: dict[str, Any]
    received_ms: int
    by_a_member: bool


def readable(guest: Caller | Grant) -> set[str]:
    """Its incident and those joined to it. Nothing, once the visit has ended."""
    if now_ms() >= (guest.until_ms or 0):
        return set()
    entries = _linked_logs(guest)
    standing = _standing(entries)
    reached = _reached(guest, standing)
    closings = [each for each in standing if each.type == "incident.closed" and each.incident_id in reached]
    if closings and now_ms() - max(closings[0].received_ms, _last_written_ms(reached)) >= QUIET_MS:
        return set()
    return reached


def has_ended(holder: Grant) -> bool:
    return holder.role == "guest" and not readable(holder)


def ever_reached(guest: Caller, incident_id: str) -> bool:
    return incident_id == guest.incident_id or incident_id in _reached(guest, _linked_logs(guest))


def _linked_logs(guest: Caller | Grant) -> list[_Entry]:
    """The entries that matter here, oldest first, from each log that a member's link leads to."""
    entries: list[_Entry] = []
    seen: set[str] = set()
    wanted = {str(guest.incident_id)}
    while wanted:
        seen |= wanted
        entries += _entries(guest, wanted)
        wanted = {end for each in entries for end in _ends(each)} - seen
    return sorted(entries, key=lambda each: each.received_ms)


def _entries(guest: Caller | Grant, incident_ids: Collection[str]) -> list[_Entry]:
    # A drill never joins a real incident.
    at_a_drill = select(Incident.drill).where(Incident.id == guest.incident_id).correlate(None)
    query = (
        select(LogEntry.incident_id, LogEntry.body, LogEntry.received_ms, _BY_A_MEMBER)
        .join(Incident)
        .where(
            LogEntry.incident_id.in_(incident_ids),
            LogEntry.type.in_(("incidents.joined", "incident.closed", "incident.reopened", "action.undone")),
            Incident.department_id == guest.department_id,
            Incident.drill == at_a_drill.scalar_subquery(),
        )
        .order_by(LogEntry.seq)
    )
    return [
        _Entry(incident_id, event["id"], event["type"], event["data"], received_ms, bool(by_a_member))
        for incident_id, body, received_ms, by_a_member in db.session.execute(query)
        if is_readable(event := json.loads(body))
    ]


def _standing(entries: list[_Entry]) -> list[_Entry]:
    """Without those that a member took back. An undo can itself be undone."""
    gone: set[str] = set()
    for each in reversed(entries):
        if each.by_a_member and each.id not in gone:
            named = {"action.undone": "events", "incident.reopened": "closings"}.get(each.type)
            gone.update(each.data[named] if named else ())
    return [each for each in entries if each.id not in gone]


def _reached(guest: Caller | Grant, entries: list[_Entry]) -> set[str]:
    """A log is reached only by a link of its own, where the guest could not have written it. A link in the
    guest's log is not enough: a member's device delivers other people's events when it refills a server."""
    reached = {str(guest.incident_id)}
    while more := {
        each.incident_id
        for each in entries
        if each.incident_id in _ends(each) - reached and _ends(each) & reached
    }:
        reached |= more
    return reached


def _ends(entry: _Entry) -> set[str]:
    is_link = entry.type == "incidents.joined" and entry.by_a_member
    return {entry.data["incident"], entry.data["into"]} if is_link else set()


def _last_written_ms(incident_ids: set[str]) -> int:
    """By a member. While they write, the fire is not over, whatever a closing says."""
    latest = select(LogEntry.received_ms).where(_BY_A_MEMBER).order_by(LogEntry.seq.desc()).limit(1)
    return max(db.session.scalar(latest.where(LogEntry.incident_id == each)) or 0 for each in incident_ids)
