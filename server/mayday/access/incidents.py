"""The one rule for who may read or write an incident.

`owner` is the id of the incident's department, or None if the server has not heard of the incident.
"""

from collections.abc import Callable

from mayday.access import visits
from mayday.access.devices import Caller


def reader(caller: Caller) -> Callable[[str, str | None], bool]:
    """`may_read` for many incidents at one moment. A guest's answer costs a few queries, a member's none."""
    visible = visits.readable(caller) if caller.role == "guest" else None
    return lambda incident_id, owner: _is_ours(caller, owner) and (visible is None or incident_id in visible)


def may_read(caller: Caller, incident_id: str, owner: str | None) -> bool:
    return reader(caller)(incident_id, owner)


def may_write(caller: Caller, incident_id: str, owner: str | None) -> bool:
    """A guest may deliver what it recorded even after its visit has ended."""
    return _is_ours(caller, owner) and (caller.role != "guest" or visits.ever_reached(caller, incident_id))


def _is_ours(caller: Caller, owner: str | None) -> bool:
    return owner in (None, caller.department_id)
