"""The signed token (VAPID, RFC 8292) that tells a push service who is sending."""

import threading
from typing import Any

from mayday.clock import HOUR_MS, now_ms

# Apple asks for a new token no more than once an hour, and refuses one that lasts over a day.
_REUSED_MS = 6 * HOUR_MS
_VALID_MS = 12 * HOUR_MS

_lock = threading.Lock()
_signed: dict[tuple[bytes, str, str], tuple[int, dict[str, str]]] = {}


def authorization(signer: Any, origin: str, contact: str) -> dict[str, str]:
    """The header for one service. Every message to it carries the same one for some hours."""
    key = (signer.public_pem(), origin, contact)
    with _lock:
        time_ms = now_ms()
        # One made "in the future" dates from before the clock was put right.
        for stale in [each for each, (at_ms, _) in _signed.items() if not 0 <= time_ms - at_ms < _REUSED_MS]:
            del _signed[stale]
        if key not in _signed:
            claims = {"sub": contact, "aud": origin, "exp": (time_ms + _VALID_MS) // 1000}
            _signed[key] = time_ms, signer.sign(claims)
        return _signed[key][1]
