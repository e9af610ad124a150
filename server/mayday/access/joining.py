"""Turns a code into a device's access."""

import logging
from contextlib import suppress

from mayday.access import codes, devices, visits, wrong_codes
from mayday.access.models import Device, JoinCode, outranks
from mayday.database import db, writing
from mayday.errors import Refusal

log = logging.getLogger(__name__)


def join(code: str, name: str, held_token: str | None, address: str) -> tuple[Device, str]:
    """A device that scans a code of its own department stays the same device, and loses no access."""
    grant = codes.find(code)
    if grant is None:
        raise wrong_codes.refusal_for(address)
    held = _own_device(held_token, grant)
    if held and held_token and not outranks(grant.role, held.role) and held.role != "guest":
        return held, held_token
    if visits.has_ended(grant):
        raise Refusal("That incident is over. Ask command for a new code.", status=403, code="incident_over")
    with writing():
        if not codes.spend(grant):
            raise wrong_codes.refusal_for(address)
        if held and held_token and (held.role != "guest" or held.incident_id == grant.incident_id):
            device, token = devices.regrant(held, grant), held_token
        else:
            device, token = devices.admit(grant, name)
    log.info("Device %s joined as %s", device.id, device.role)
    return device, token


def _own_device(token: str | None, grant: JoinCode) -> Device | None:
    with suppress(Refusal):
        holder = devices.authenticate(token or "")
        if holder.department_id == grant.department_id:
            return db.session.get(Device, holder.device_id)
    return None
