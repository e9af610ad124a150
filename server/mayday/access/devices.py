"""Devices and their tokens. A token is shown once, and only its hash is kept."""

import hashlib
import logging
import secrets
from dataclasses import dataclass

from blinker import Signal
from sqlalchemy import delete, select

from mayday.access.models import Device, JoinCode, Role
from mayday.clock import now_ms
from mayday.database import db, writing
from mayday.errors import Refusal

revoked = Signal("Sent after the commit, with the device's id as the sender.")

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Caller:
    """Whose token it is. It belongs to no database session, so a socket can keep it."""

    device_id: str
    name: str
    role: Role
    department_id: str
    incident_id: str | None
    home_department: str | None
    until_ms: int | None


def admit(grant: JoinCode, name: str) -> tuple[Device, str]:
    token = secrets.token_urlsafe(32)
    device = Device(name=name, token_hash=_hash(token))
    with writing():
        db.session.add(regrant(device, grant))
    return device, token


def regrant(device: Device, grant: JoinCode) -> Device:
    device.department_id, device.role, device.code_hash = grant.department_id, grant.role, grant.code_hash
    device.incident_id, device.until_ms = grant.incident_id, grant.until_ms
    device.home_department = grant.home_department or device.home_department
    return device


def rename(device_id: str, name: str | None, home_department: str | None) -> Device:
    with writing():
        device = db.session.get_one(Device, device_id)
        device.name = name or device.name
        if device.role == "guest":
            device.home_department = home_department or device.home_department
    return device


def revoke(department_id: str, device_id: str) -> None:
    """The code that it joined with and those that it made go too, or it could simply join again."""
    with writing():
        active = of_department(department_id)
        device = next((each for each in active if each.id == device_id), None)
        if device is None:
            raise Refusal("There is no such device. Reload the list.", status=404, code="not_found")
        if [each for each in active if each.role == "admin"] == [device]:
            raise Refusal("This is the only admin device. Add another first.", status=409, code="last_admin")
        device.revoked_ms = now_ms()
        known = (JoinCode.issuer_id == device.id) | (JoinCode.code_hash == device.code_hash)
        db.session.execute(delete(JoinCode).where(known))
    log.info("Device %s was revoked", device_id)
    revoked.send(device_id)


def authenticate(token: str) -> Caller:
    query = select(Device).where(Device.token_hash == _hash(token))
    device = db.session.scalar(query.execution_options(populate_existing=True))
    if device is None:
        raise Refusal("This device has not joined. Join with a code.", status=401, code="unknown_token")
    if device.revoked_ms is not None:
        raise Refusal("An admin removed this device. Join again with a new code.", status=401, code="revoked")
    return as_caller(device)


def as_caller(device: Device) -> Caller:
    return Caller(
        device_id=device.id,
        name=device.name,
        role=device.role,
        department_id=device.department_id,
        incident_id=device.incident_id,
        home_department=device.home_department,
        until_ms=device.until_ms,
    )


def of_department(department_id: str) -> list[Device]:
    """Those that have not been revoked, newest first."""
    query = select(Device).where(Device.department_id == department_id, Device.revoked_ms.is_(None))
    return list(db.session.scalars(query.order_by(Device.joined_ms.desc(), Device.id)))


def has_admin(department_id: str) -> bool:
    return any(device.role == "admin" for device in of_department(department_id))


def _hash(token: str) -> str:
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()
