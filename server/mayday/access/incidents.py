"""The one rule for who may read or write an incident.

`owner` is the id of the incident's department, or None if the server has not heard of the incident.
"""

from mayday.access.devices import Caller
from mayday.access.models import Grant
from mayday.clock import now_ms


def has_ended(grant: Grant) -> bool:
    return grant.until_ms is not None and now_ms() >= grant.until_ms


def may_read(caller: Caller, incident_id: str, owner: str | None) -> bool:
    return may_write(caller, incident_id, owner)


def may_write(caller: Caller, incident_id: str, owner: str | None) -> bool:
    if owner not in (None, caller.department_id):
        return False
    return caller.role != "guest" or incident_id == caller.incident_id
