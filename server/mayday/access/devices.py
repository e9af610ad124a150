"""Devices and their tokens. A token is shown once, and only its hash is kept."""

import hashlib
import logging
import secrets
from dataclasses import dataclass

from blinker import Signal
from sqlalchemy import select

from mayday.access.models import Device, JoinCode, Role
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
    joined_ms: int


def admit(grant: JoinCode, name: str) -> tuple[Device, str]:
    token = secrets.token_urlsafe(32)
    device = Device(
        department_id=grant.department_id,
        role=grant.role,
        incident_id=grant.incident_id,
        home_department=grant.home_department,
        name=name,
        token_hash=_hash(token),
    )
    with writing():
        db.session.add(device)
    return device, token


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
        joined_ms=device.joined_ms,
    )


def of_department(department_id: str) -> list[Device]:
    """Those that have not been revoked, newest first."""
    query = select(Device).where(Device.department_id == department_id, Device.revoked_ms.is_(None))
    return list(db.session.scalars(query.order_by(Device.joined_ms.desc(), Device.id)))


def has_admin(department_id: str) -> bool:
    return any(device.role == "admin" for device in of_department(department_id))


def _hash(token: str) -> str:
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()
