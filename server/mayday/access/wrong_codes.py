"""Limits wrong codes by address. Right ones are never limited: a whole station shares one address."""

from sqlalchemy import delete, func, select

from mayday.access.models import WrongCode
from mayday.clock import MINUTE_MS, now_ms
from mayday.database import db, writing
from mayday.errors import Refusal

LIMIT = 10
WINDOW_MS = 10 * MINUTE_MS


def refusal_for(address: str) -> Refusal:
    """Counts a wrong code. Past the limit nothing is written, so guessing cannot hold up an incident."""
    if _is_over_limit(address) or not _count(address):
        return Refusal(
            "Too many wrong codes from this address. The right code still works: ask for a new one.",
            status=429,
            code="too_many_wrong_codes",
        )
    return Refusal(
        "That code is wrong, used or expired. Check it, or ask for a new one.", status=403, code="wrong_code"
    )


def _count(address: str) -> bool:
    """False if another process has just counted the last one allowed."""
    with writing():
        if _is_over_limit(address):
            return False
        db.session.execute(delete(WrongCode).where(WrongCode.tried_ms <= now_ms() - WINDOW_MS))
        db.session.add(WrongCode(address=address, tried_ms=now_ms()))
    return True


def _is_over_limit(address: str) -> bool:
    recent = select(func.count()).where(WrongCode.tried_ms > now_ms() - WINDOW_MS)
    return db.session.execute(recent.where(WrongCode.address == address)).scalar_one() >= LIMIT
