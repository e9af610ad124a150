"""The chain that shows an altered log, and the digest that a record prints."""

import hashlib
import json
from collections.abc import Iterable
from typing import Any

Json = dict[str, Any]

STAMP = ("seq", "received_at", "delivered_by")


def chained(previous: str, body: str) -> str:
    return _sha256(previous + body)


def unstamped(event: Json) -> Json:
    """An event as its author wrote it."""
    return {key: value for key, value in event.items() if key not in STAMP}


def fingerprint(event: Json) -> str:
    """The same for the same content, also after a browser has held the event and sent it back."""
    return _sha256(json.dumps(_as_in_a_browser(unstamped(event)), sort_keys=True, separators=(",", ":")))


def digest(events: Iterable[Json]) -> str:
    """Covers what devices wrote, in any order and under any stamps, so it survives a refill."""
    return _sha256("".join(sorted({fingerprint(event) for event in events})))


def _as_in_a_browser(value: Any) -> Any:
    """There every number is a double: 1.0 is 1, and -0 is sent as 0."""
    if isinstance(value, dict):
        return {key: _as_in_a_browser(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return [_as_in_a_browser(inner) for inner in value]
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value) + 0.0
    return value


def _sha256(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()
