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
# Before a drill's id, it names the one real incident that a guest at that drill may open.
_REAL_PREFIX = "real-"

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
    """Its incident, the real one beside a drill, and those joined to either, until the visit ends."""
    if now_ms() >= (guest.until_ms or 0):
        return set()
    invited, is_over = _fire(guest, str(guest.incident_id))
    real_id, is_begun = _real_beside_drill(guest)
    real, real_is_over = _fire(guest, real_id) if real_id else (set(), True)
    if not is_over:
        return invited | real
    return real if is_begun and not real_is_over else set()


def has_ended(holder: Grant) -> bool:
    return holder.role == "guest" and not readable(holder)


def ever_reached(guest: Caller, incident_id: str) -> bool:
    def leads_there(first: str | None) -> bool:
        return first is not None and (
            incident_id == first or incident_id in _reached(first, _linked_logs(guest, first))
        )

    return leads_there(guest.incident_id) or leads_there(_real_beside_drill(guest)[0])


def _real_beside_drill(guest: Caller | Grant) -> tuple[str | None, bool]:
    """The id of the incident that takes a real Mayday at the guest's drill, and whether it has a log yet.

    It is refused only to a guest whose incident is known to be real, since a drill's opening may be late.
    """
    real_id = f"{_REAL_PREFIX}{guest.incident_id}"
    is_begun, is_at_a_real_one = db.session.execute(
        select(
            exists().where(Incident.id == real_id, Incident.department_id == guest.department_id),
            exists().where(
                Incident.id == guest.incident_id,
                ~Incident.drill,
                LogEntry.incident_id == Incident.id,
                LogEntry.type == "incident.opened",
            ),
        )
    ).one()
    return real_id if is_begun or not is_at_a_real_one else None, bool(is_begun)


def _fire(guest: Caller | Grant, first: str) -> tuple[set[str], bool]:
    """An incident with those joined to it, and whether the work there is over."""
    standing = _standing(_linked_logs(guest, first))
    reached = _reached(first, standing)
    closings = [each for each in standing if each.type == "incident.closed" and each.incident_id in reached]
    if not closings:
        return reached, False
    return reached, now_ms() - max(closings[0].received_ms, _last_written_ms(reached)) >= QUIET_MS


def _linked_logs(guest: Caller | Grant, first: str) -> list[_Entry]:
    """The entries that matter here, oldest first, from each log that a member's link leads to."""
    entries: list[_Entry] = []
    seen: set[str] = set()
    wanted = {first}
    while wanted:
        seen |= wanted
        entries += _entries(guest, first, wanted)
        wanted = {end for each in entries for end in _ends(each)} - seen
    return sorted(entries, key=lambda each: each.received_ms)


def _entries(guest: Caller | Grant, first: str, incident_ids: Collection[str]) -> list[_Entry]:
    # A drill never joins a real incident.
    at_a_drill = select(Incident.drill).where(Incident.id == first).correlate(None)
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


def _reached(first: str, entries: list[_Entry]) -> set[str]:
    """A log is reached only by a link of its own, where the guest could not have written it. A link in the
    guest's log is not enough: a member's device delivers other people's events when it refills a server."""
    reached = {first}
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
