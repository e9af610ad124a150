"""Join codes: 60 random bits that a person can read out and type."""

import hashlib
import secrets
from dataclasses import dataclass

from sqlalchemy import delete

from mayday.access.devices import Caller
from mayday.access.models import JoinCode, Role
from mayday.clock import DAY_MS, HOUR_MS, MINUTE_MS, now_ms
from mayday.database import db, writing

# Crockford's base 32: no I, L, O or U, so that no two characters look alike.
ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
LOOKALIKES = str.maketrans("OIL", "011")
LIFETIME_MS: dict[Role, int] = {"admin": DAY_MS, "member": 7 * DAY_MS, "guest": 12 * HOUR_MS}
COPY_LIFETIME_MS = 15 * MINUTE_MS
LONGEST_VISIT_MS = 3 * DAY_MS


@dataclass(frozen=True)
class Invitation:
    code: str
    role: Role
    expires_ms: int

    def link(self, origin: str) -> str:
        """The code follows `#`, so that it reaches no proxy's log."""
        return f"{origin.rstrip('/')}/#join={self.code}"


def issue(
    department_id: str, role: Role, *, issuer_id: str | None = None, incident_id: str | None = None
) -> Invitation:
    """An admin's code works once. The others join any number of devices until they expire."""
    return _store(
        JoinCode(
            department_id=department_id,
            role=role,
            issuer_id=issuer_id,
            incident_id=incident_id,
            until_ms=now_ms() + LONGEST_VISIT_MS if role == "guest" else None,
            single_use=role == "admin",
            expires_ms=now_ms() + LIFETIME_MS[role],
        )
    )


def issue_for_setup(department_id: str) -> Invitation:
    """For a department's first admin. Each start prints another, so using one cancels the rest."""
    expires_ms = now_ms() + LIFETIME_MS["admin"]
    return _store(
        JoinCode(
            department_id=department_id, role="admin", single_use=True, for_setup=True, expires_ms=expires_ms
        )
    )


def issue_copy_of(holder: Caller) -> Invitation:
    """Gives one more device the same access: an iPhone's installed app cannot see Safari's storage."""
    return _store(
        JoinCode(
            department_id=holder.department_id,
            role=holder.role,
            issuer_id=holder.device_id,
            incident_id=holder.incident_id,
            until_ms=holder.until_ms,
            home_department=holder.home_department,
            single_use=True,
            expires_ms=now_ms() + COPY_LIFETIME_MS,
        )
    )


def _store(grant: JoinCode) -> Invitation:
    code = "-".join("".join(secrets.choice(ALPHABET) for _ in range(4)) for _ in range(3))
    grant.code_hash = _hash(code)
    with writing():
        db.session.execute(delete(JoinCode).where(JoinCode.expires_ms <= now_ms()))
        db.session.add(grant)
    return Invitation(code, grant.role, grant.expires_ms)


def find(typed: str) -> JoinCode | None:
    grant = db.session.get(JoinCode, _hash(typed))
    return grant if grant and grant.expires_ms > now_ms() else None


def spend(grant: JoinCode) -> bool:
    """False if another device has just used up the code."""
    if not grant.single_use:
        return True
    spent = JoinCode.code_hash == grant.code_hash
    if grant.for_setup:
        spent = JoinCode.for_setup & (JoinCode.department_id == grant.department_id)
    return (
        grant.code_hash
        in db.session.scalars(delete(JoinCode).where(spent).returning(JoinCode.code_hash)).all()
    )


def _hash(typed: str) -> str:
    """Forgives case, spaces, dashes and look-alike letters."""
    plain = "".join(filter(str.isalnum, typed)).upper().translate(LOOKALIKES)
    return hashlib.sha256(plain.encode()).hexdigest()
